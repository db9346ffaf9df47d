package org.sightline.snowedge.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.core.stream.Scan;
import org.sightline.core.stream.Scan.Beam;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;

/** The paper's figure 4 for one scan: filter, find the roadline, take pitch and roll from it, transform, threshold. */
public record PaperDetector(Settings settings) implements Detector {
    /** In metres. Where beams without a return hide more road than this, no edge is placed among them. */
    private static final double MAX_HIDDEN = 0.5;

    @Override
    public Step detect(Scan scan) {
        return new Step(find(scan, scan.mount().orElseThrow()), this);
    }

    private Detection find(Scan scan, Mount nominal) {
        List<Beam> beams = scan.beams();
        double[] measured =
                RangeFilters.bridge(beams.stream().mapToDouble(Beam::range).toArray(), settings.medianLength() / 2);
        double[] ranges = RangeFilters.guardedMean(RangeFilters.median(measured, settings.medianLength()));
        int[] returned = IntStream.range(0, ranges.length)
                .filter(i -> Double.isFinite(ranges[i]))
                .toArray();
        List<Point> points = Arrays.stream(returned)
                .mapToObj(i -> Point.polar(ranges[i], beams.get(i).bearing()))
                .toList();

        Optional<RoadFinder.Road> road = new RoadFinder(settings, nominal, points).find();
        if (road.isEmpty()) {
            return Detection.missing(points, nominal);
        }
        double height = nominal.position().z();
        Roadline line = road.get().line();
        Mount mount = nominal.tilted(line.roll(height), line.pitch(height));
        List<Point3> profile = points.stream().map(mount::toVehicle).toList();
        int centre = road.get().centre();
        List<Point> ends = Stream.of(
                        road.get().support().getFirst(), road.get().support().getLast())
                .map(end -> RoadSurface.flat(line).at(end.y()))
                .toList();
        return new Detection(
                points,
                Detection.State.MEASURED,
                mount,
                ends,
                edge(profile, returned, centre, 1),
                edge(profile, returned, centre, -1),
                Double.NaN);
    }

    /** Section 2.6: the first place, outwards from the road's centre, where the profile crosses the threshold. */
    private Optional<Detection.Edge> edge(List<Point3> profile, int[] beamOf, int centre, int direction) {
        for (int i = centre + direction; i >= 0 && i < profile.size(); i += direction) {
            Point3 low = profile.get(i - direction);
            Point3 high = profile.get(i);
            if (high.z() > settings.threshold()) {
                Point crossing =
                        low.plan().towards(high.plan(), (settings.threshold() - low.z()) / (high.z() - low.z()));
                boolean isHidden =
                        Math.abs(beamOf[i] - beamOf[i - direction]) > 1 && Math.abs(high.y() - low.y()) > MAX_HIDDEN;
                return isHidden || Math.abs(crossing.y()) > settings.reach()
                        ? Optional.empty()
                        : Optional.of(new Detection.Edge(crossing, Double.NaN));
            }
        }
        return Optional.empty();
    }
}
