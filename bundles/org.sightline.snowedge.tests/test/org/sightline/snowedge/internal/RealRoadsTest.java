package org.sightline.snowedge.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sightline.geometry.Point3;

/** The two labelled frames in the public data. The manual reports what this measures, good or bad. */
class RealRoadsTest {
    private static ByteBuffer bytes(String name) throws IOException {
        Path data = Path.of(System.getProperty("sightline.data"));
        assumeTrue(Files.exists(data), "Skipped: the public data folder " + data + " is absent");
        Path file = data.resolve("road-lidar/" + name);
        assertTrue(Files.exists(file), file + " is missing");
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        return name.endsWith(".npy") ? bytes.position(10 + bytes.getShort(8)) : bytes;
    }

    /**
     * Cuts a scan for every half metre at which the laser could meet the road. Gives the errors of the paper's method
     * on the left and on the right, and then those of the default one.
     */
    private static List<List<Double>> measure(
            String name, LabelledSweep sweep, double height, double yaw, double threshold) {
        Settings paper = Settings.DEFAULT;
        Settings settings =
                new Settings(threshold, paper.medianLength(), paper.tolerance(), paper.searchAngle(), paper.reach());
        List<List<Double>> all = new ArrayList<>();
        for (Detector detector : List.of(new PaperDetector(settings), new RoadTracker(settings))) {
            List<List<Double>> sides = List.of(new ArrayList<>(), new ArrayList<>());
            all.addAll(sides);
            for (double ahead = 7; ahead <= 12; ahead += 0.5) {
                LabelledSweep.Slice slice = sweep.cut(height, Math.atan(height / ahead), yaw);
                Detection found = detector.detect(slice.scan()).found();

                sides.getFirst()
                        .add(found.left().map(edge -> edge.y() - slice.left()).orElse(Double.NaN));
                sides.getLast()
                        .add(found.right().map(edge -> slice.right() - edge.y()).orElse(Double.NaN));
            }
            for (List<Double> side : sides) {
                System.out.printf(
                        "MEASURED %s, %s, %s: %d of %d found, %d within 0.25 m, median error %.2f m%n",
                        name,
                        detector.getClass().getSimpleName(),
                        side == sides.getFirst() ? "left" : "right",
                        side.stream().filter(Double::isFinite).count(),
                        side.size(),
                        side.stream().filter(error -> Math.abs(error) <= 0.25).count(),
                        median(side));
            }
        }
        return all;
    }

    private static void assertSide(List<Double> errors, int found, int near, double median) {
        assertEquals(found, errors.stream().filter(Double::isFinite).count());
        assertEquals(
                near, errors.stream().filter(error -> Math.abs(error) <= 0.25).count());
        assertEquals(median, median(errors), 0.01);
    }

    private static double median(List<Double> errors) {
        double[] found = errors.stream()
                .mapToDouble(Math::abs)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return found.length == 0 ? Double.NaN : found[found.length / 2];
    }

    @Test
    void aSnowyStreetInSnowfall() throws IOException {
        ByteBuffer points = bytes("wads/042223.bin");
        ByteBuffer labels = bytes("wads/042223.label");
        LabelledSweep sweep = new LabelledSweep();
        while (labels.hasRemaining()) {
            int label = labels.getInt() & 0xFFFF;
            sweep.add(
                    new Point3(points.getFloat(), points.getFloat(), points.getFloat()),
                    label == 40
                            ? LabelledSweep.Label.ROAD
                            : label == 110 ? LabelledSweep.Label.FLAKE : LabelledSweep.Label.OTHER);
            points.getFloat();
        }
        List<List<Double>> sides = measure("WADS", sweep, 2.2, 0, 0.1);
        assertSide(sides.get(0), 8, 0, 2.22);
        assertSide(sides.get(1), 10, 6, 0.16);
        assertSide(sides.get(2), 9, 0, 17.22);
        assertSide(sides.get(3), 8, 4, 0.37);
    }

    @Test
    void aStreetBetweenKerbs() throws IOException {
        ByteBuffer points = bytes("semantickitti/000700.points.npy");
        ByteBuffer labels = bytes("semantickitti/000700.labels.npy");
        LabelledSweep sweep = new LabelledSweep();
        while (labels.hasRemaining()) {
            sweep.add(
                    new Point3(points.getFloat(), points.getFloat() + 100, points.getFloat()),
                    labels.getInt() == 9 ? LabelledSweep.Label.ROAD : LabelledSweep.Label.OTHER);
        }
        // The street that the car came along lies behind it, and kerbs are lower than the usual threshold.
        List<List<Double>> sides = measure("SemanticKITTI", sweep, 1.73, Math.toRadians(172), 0.05);
        assertSide(sides.get(0), 11, 6, 0.20);
        assertSide(sides.get(1), 11, 0, 1.58);
        assertSide(sides.get(2), 11, 7, 0.11);
        assertSide(sides.get(3), 11, 10, 0.08);
    }
}
