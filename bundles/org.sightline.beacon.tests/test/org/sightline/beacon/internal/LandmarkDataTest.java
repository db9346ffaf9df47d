package org.sightline.beacon.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.sightline.beacon.internal.Fixtures.locate;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.beacon.internal.locate.Reflectors;
import org.sightline.core.InputException;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.core.stream.Sighting;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.PointIndex;

/** The locator on public data. The noise figures are the data sets' own where they state any. */
class LandmarkDataTest {
    private static Path shared(String name) {
        Path data = Path.of(System.getProperty("sightline.data"));
        assumeTrue(Files.exists(data), "Skipped: the public data folder " + data + " is absent");
        Path file = data.resolve("landmarks/" + name);
        assertTrue(Files.exists(file), file + " is missing");
        return file;
    }

    private static List<double[]> rows(String name) throws IOException {
        return Files.readAllLines(shared(name)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> Stream.of(line.strip().split("[\\s,]+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    /** An array of the NumPy archive, with its rows one after the other. */
    private static DoubleBinaryOperator array(String name, int rows) throws IOException {
        try (ZipFile zip = new ZipFile(shared("lost-in-the-woods/dataset.npz").toFile())) {
            ByteBuffer bytes = ByteBuffer.wrap(
                            zip.getInputStream(zip.getEntry(name + ".npy")).readAllBytes())
                    .order(ByteOrder.LITTLE_ENDIAN);
            int start = 10 + bytes.getShort(8);
            boolean isByColumn = new String(bytes.array(), 10, start - 10, StandardCharsets.US_ASCII)
                    .contains("'fortran_order': True");
            int columns = (bytes.limit() - start) / 8 / rows;
            return (row, column) ->
                    bytes.getDouble(start + 8 * (int) (isByColumn ? column * rows + row : row * columns + column));
        }
    }

    private static double rms(String what, List<Pose> poses, IntFunction<Point> truth, double leastShare) {
        double[] errors = IntStream.range(0, poses.size())
                .mapToDouble(i -> poses.get(i).position().distance(truth.apply(i)))
                .filter(Double::isFinite)
                .toArray();
        double rms = Math.sqrt(
                Arrays.stream(errors).map(error -> error * error).average().orElseThrow());
        System.out.println(
                "MEASURED " + what + ": " + rms + " m RMS at " + errors.length + " of " + poses.size() + " times");
        assertTrue(errors.length >= leastShare * poses.size());
        return rms;
    }

    /** The limits are the manual's figures, and a millimetre. A textbook EKF gets 0.065 m, or 0.186 m on bearings. */
    @ParameterizedTest
    @CsvSource({"true, true, 0.030", "false, true, 0.039", "true, false, 0.030", "false, false, 0.041"})
    void lostInTheWoods(boolean hasRanges, boolean hasIds, double limit) throws IOException, InputException {
        int steps = 12609;
        Map<String, DoubleBinaryOperator> data = new HashMap<>();
        for (String name : List.of("t", "x_true", "y_true", "v", "om", "r", "b")) {
            data.put(name, array(name, steps));
        }
        DoubleBinaryOperator places = array("l", 17);
        List<Sample> samples = new ArrayList<>();
        List<Point> truths = new ArrayList<>();
        Pose odometry = Pose.ORIGIN;
        for (int step = 0; step < steps; step++) {
            double time = data.get("t").applyAsDouble(step, 0);
            odometry = odometry.then(new Pose(
                    0.1 * data.get("v").applyAsDouble(step, 0),
                    0,
                    0.1 * data.get("om").applyAsDouble(step, 0)));
            samples.add(new Odometry(time, odometry));
            for (int i = 0; i < 17; i++) {
                double range = data.get("r").applyAsDouble(step, i);
                if (range > 0) {
                    samples.add(new Sighting(
                            time,
                            data.get("b").applyAsDouble(step, i),
                            hasRanges ? range : Double.NaN,
                            hasIds ? "" + i : ""));
                }
            }
            if (samples.getLast() instanceof Sighting) {
                truths.add(new Point(
                        data.get("x_true").applyAsDouble(step, 0),
                        data.get("y_true").applyAsDouble(step, 0)));
            }
        }
        List<Point> beacons = IntStream.range(0, 17)
                .mapToObj(i -> new Point(places.applyAsDouble(i, 0), places.applyAsDouble(i, 1)))
                .toList();
        List<Pose> poses = locate(
                samples,
                beacons,
                "mount=" + array("d", 1).applyAsDouble(0, 0) + ",0,0",
                "max-range=6",
                "bearing-noise=" + Math.toDegrees(Math.sqrt(array("b_var", 1).applyAsDouble(0, 0))),
                "range-noise=" + Math.sqrt(array("r_var", 1).applyAsDouble(0, 0)));
        assertTrue(rms("woods, ranges " + hasRanges + ", ids " + hasIds, poses, truths::get, 1) <= limit);
    }

    @Test
    void mrclamWithOtherRobotsInView() throws IOException, InputException {
        Map<Double, Integer> subjects =
                rows("mrclam6/Barcodes.dat").stream().collect(Collectors.toMap(row -> row[1], row -> (int) row[0]));
        List<Sample> samples = new ArrayList<>();
        List<double[]> speeds = rows("mrclam6/Robot1_Odometry.dat");
        Pose odometry = Pose.ORIGIN;
        for (int i = 1; i < speeds.size(); i++) {
            double elapsed = speeds.get(i)[0] - speeds.get(i - 1)[0];
            odometry = odometry.then(new Pose(elapsed * speeds.get(i - 1)[1], 0, elapsed * speeds.get(i - 1)[2]));
            samples.add(new Odometry(speeds.get(i)[0], odometry));
        }
        List<double[]> measured = rows("mrclam6/Robot1_Measurement.dat");
        measured.forEach(row ->
                samples.add(new Sighting(row[0], row[3], row[2], "" + (subjects.getOrDefault(row[1], 0) - 6))));
        NavigableMap<Double, Point> truth = new TreeMap<>();
        rows("mrclam6/Robot1_Groundtruth.dat").forEach(row -> truth.put(row[0], new Point(row[1], row[2])));
        double[] times = measured.stream().mapToDouble(row -> row[0]).distinct().toArray();
        List<Point> beacons = rows("mrclam6/Landmark_Groundtruth.dat").stream()
                .map(row -> new Point(row[1], row[2]))
                .toList();
        assertTrue(rms(
                        "MRCLAM",
                        locate(samples, beacons, "bearing-noise=1", "range-noise=0.15"),
                        i -> truth.floorEntry(times[i]).getValue(),
                        0.99)
                < 0.225);
    }

    @Test
    void rohsRotatingDetector() throws IOException, InputException {
        List<Point> places = Fixtures.line(1.5, 1.5, 1.5, 4.5, 3, 1.5, 3, 3, 4.5, 3, 4.5, 4.5);
        List<Sighting> sightings = new ArrayList<>();
        for (Point place : places) {
            for (double[] row : rows("roh/(X" + place.x() + ",Y" + place.y() + ").csv")) {
                int time = sightings.size() / 4;
                IntStream.range(0, 4)
                        .forEach(i -> sightings.add(new Sighting(time, Math.toRadians(row[i]), Double.NaN, "" + i)));
            }
        }
        List<Point> beacons = rows("roh/landmark.csv").stream()
                .map(row -> new Point(row[0], row[1]))
                .toList();
        assertTrue(rms("Roh", locate(sightings, beacons), i -> places.get(i / 200), 1) < 0.125);
    }

    /** There is no true pose, so the check is that all four reflectors land on the map's. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void reflectorsInRealScansFitTheirMap(int number) throws IOException, InputException {
        List<Scan.Beam> beams = rows("reflector-scans/data_" + number + ".txt").stream()
                .map(row -> new Scan.Beam(Math.toRadians(row[0]), row[1] / 1000, row[2]))
                .toList();
        Scan scan = new Scan(0, 0, Optional.empty(), Double.NaN, beams);
        List<Point> beacons = rows("reflector-scans/reflector_map_cali_scan_map.txt").stream()
                .map(row -> new Point(row[0] / 1000, row[1] / 1000))
                .toList();
        Pose pose = locate(List.of(scan), beacons).getFirst();
        List<Sighting> found = Reflectors.in(scan, Optional.empty());
        assertEquals(4, found.size());
        double worst = found.stream()
                .mapToDouble(each ->
                        new PointIndex(beacons).clearance(pose.toWorld(Point.polar(each.range(), each.bearing()))))
                .max()
                .orElseThrow();
        System.out.println("MEASURED reflectors " + number + ": " + worst);
        assertTrue(worst < 0.02);
    }
}
