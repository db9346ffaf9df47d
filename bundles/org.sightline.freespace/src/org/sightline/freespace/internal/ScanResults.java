package org.sightline.freespace.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.result.Frames;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Pen;
import org.sightline.core.result.Plan;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.Scan;
import org.sightline.freespace.internal.cse.FreeSpace;
import org.sightline.freespace.internal.cse.ScanView;
import org.sightline.freespace.internal.cse.Sector;
import org.sightline.freespace.internal.cse.SeenArea;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;
import org.sightline.streams.internal.scans.LaserPose;
import org.sightline.streams.internal.scans.Scans;
import org.sightline.streams.internal.scans.ThinnedPoints;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/**
 * The results of the expansion on scans. Each scan stands alone, and starts at its laser.
 *
 * @param marksFrontiers whether unseen space stops the expansion
 */
record ScanResults(CseSettings method, double floorHeight, boolean marksFrontiers) {
    private static final String NO_ROOM = "a return within a millimetre of the laser leaves no room for a circle";

    /** A scanner whose beams span more than this counts as seeing all around. The value is heuristic. */
    private static final double ALL_AROUND = Math.toRadians(340);

    /** What one scan adds to the result of all. */
    private record Summary(
            List<Object> row, boolean hasRoom, Optional<Pose> pose, List<Point> points, List<Point> centres) {}

    Result one(Scan scan) {
        Result.Builder result =
                Result.builder().figure(Scans.NUMBER, scan.number()).figure(Scans.TIME, scan.time());
        ScanView view = view(scan);
        expand(scan, view)
                .ifPresentOrElse(
                        space -> new FreeSpaceResult(space, method.target(), view.floor()).addTo(result),
                        () -> result.warn("In scan " + scan.number() + ", " + NO_ROOM + "."));
        return result.build();
    }

    Result all(SampleSource source, Monitor monitor) throws InputException {
        List<List<Object>> rows = new ArrayList<>();
        ThinnedPoints<Point> points = ThinnedPoints.plain();
        ThinnedPoints<Point> centres = ThinnedPoints.plain();
        List<Point> track = new ArrayList<>();
        Frames frames = Scans.forEachAtOnce(
                source,
                monitor,
                this::summarise,
                summary -> {
                    rows.add(summary.row);
                    if (!summary.hasRoom) {
                        monitor.warn("In some scans, " + NO_ROOM + ". Their figures are missing.");
                    } else if (summary.pose.isPresent()) {
                        track.add(summary.pose.get().position());
                        summary.points.forEach(points::add);
                        summary.centres.forEach(centres::add);
                    }
                },
                (scan, _) -> one(scan));

        List<Quantity> columns = new ArrayList<>(
                List.of(Scans.NUMBER, Scans.TIME, FreeSpaceResult.X, FreeSpaceResult.Y, FreeSpaceResult.HEADING));
        columns.addAll(FreeSpaceResult.FIGURES);
        Table table = new Table("scans", "All scans", columns, rows);
        Result.Builder result = Result.builder()
                .figure(Scans.COUNT, frames.count())
                .figure(new Quantity("mean_sectors", "Mean sectors"), Scans.mean(table, FreeSpaceResult.SECTORS))
                .figure(
                        new Quantity("mean_path_length", "Mean path length", Unit.METRE),
                        Scans.mean(table, FreeSpaceResult.PATH_LENGTH))
                .frames(frames);
        if (!track.isEmpty()) {
            List<Layer> layers = List.of(
                    new Layer.Dots("Centres of free circles", Ink.SKY, centres.points()),
                    new Layer.Dots("Points", Ink.BLACK, points.points()),
                    new Layer.Lines("Track", Ink.RED, Pen.THIN, List.of(track)));
            result.part(new Plan("overview", "Overview", layers, List.of()));
        }
        Quantity length = new Quantity("length", "Length", Unit.METRE);
        return result.part(Scans.chart(
                        "paths", "Path by scan", length, table, FreeSpaceResult.PATH_LENGTH, FreeSpaceResult.CLEARANCE))
                .part(table)
                .build();
    }

    private Summary summarise(Scan scan) {
        ScanView view = view(scan);
        Optional<FreeSpace> space = expand(scan, view);
        Pose pose = scan.pose().orElse(new Pose(Double.NaN, Double.NaN, Double.NaN));
        List<Object> row =
                new ArrayList<>(List.of(scan.number(), scan.time(), pose.x(), pose.y(), Angles.wrap(pose.heading())));
        row.addAll(space.map(FreeSpaceResult::figures)
                .orElse(Collections.nCopies(FreeSpaceResult.FIGURES.size(), Double.NaN)));
        List<Point> centres = space.stream()
                .flatMap(each -> each.expansion().sectors().stream())
                .map(Sector::centre)
                .toList();
        return new Summary(row, space.isPresent(), scan.pose(), view.obstacles(), centres);
    }

    private ScanView view(Scan scan) {
        LaserPose placement = LaserPose.of(scan);
        return new ScanView(scan, placement.sensor(), placement.mount(), floorHeight);
    }

    private Optional<FreeSpace> expand(Scan scan, ScanView view) {
        return method.apply(view.obstacles(), marksFrontiers ? view : SeenArea.EVERYTHING, start(scan), () -> {});
    }

    /** A scanner that sees all around may be mounted any way round, so the start faces as the vehicle does. */
    private static Pose start(Scan scan) {
        LaserPose laser = LaserPose.of(scan);
        List<Scan.Beam> beams = scan.beams();
        boolean seesAround =
                !beams.isEmpty() && beams.getLast().bearing() - beams.getFirst().bearing() > ALL_AROUND;
        return seesAround ? laser.sensor().then(new Pose(0, 0, -laser.mount().yaw())) : laser.sensor();
    }
}
