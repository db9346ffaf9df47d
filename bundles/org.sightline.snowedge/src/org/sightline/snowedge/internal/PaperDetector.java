package org.sightline.snowedge.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sightline.core.stream.Scan;
import org.sightline.core.stream.Scan.Beam;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;

/** The paper's figure 4 for one scan: filter, find the roadline, take pitch and roll from it, transform, threshold. */
record SnowEdgeDetector(Settings settings) {
    /** Where beams that returned nothing hide more road than this, an edge among them is not placed. */
    private static final double MAX_HIDDEN = 0.5;

    /**
     * What is known beforehand.
     *
     * @param nominal the mount at rest
     * @param threshold the height above the road at which snow starts
     * @param tolerance how far the pitch may be from the nominal, and the roll from level
     * @param searchAngle to each side of straight ahead, within which beams vote for the Houghline
     * @param reach to each side, within which the road and its edges are looked for
     */
    record Settings(
            Mount nominal, double threshold, int medianLength, double tolerance, double searchAngle, double reach) {}

    /**
     * What one scan gave.
     *
     * @param filtered in the laser's frame
     * @param mount with the pitch and roll that the road gives, if there is one
     * @param left in the vehicle's frame, like the right edge
     */
    record Detection(
            List<Point> filtered,
            Optional<RoadFinder.Road> road,
            Mount mount,
            Optional<Point> left,
            Optional<Point> right) {
        /** Section 4: midway between the edges. */
        Optional<Point> aim() {
            return left.flatMap(one -> right.map(other -> one.towards(other, 0.5)));
        }
    }

    Detection detect(Scan scan) {
        List<Beam> beams = scan.beams();
        double[] measured =
                RangeFilters.bridge(beams.stream().mapToDouble(Beam::range).toArray(), settings.medianLength / 2);
        double[] ranges = RangeFilters.guardedMean(RangeFilters.median(measured, settings.medianLength));
        int[] returned = IntStream.range(0, ranges.length)
                .filter(i -> Double.isFinite(ranges[i]))
                .toArray();
        List<Point> points = Arrays.stream(returned)
                .mapToObj(i -> Point.polar(ranges[i], beams.get(i).bearing()))
                .toList();

        Optional<RoadFinder.Road> road = new RoadFinder(settings, points).find();
        if (road.isEmpty()) {
            return new Detection(points, road, settings.nominal, Optional.empty(), Optional.empty());
        }
        double height = settings.nominal.position().z();
        Roadline line = road.get().line();
        Mount mount = settings.nominal.tilted(line.roll(height), line.pitch(height));
        List<Point3> profile = points.stream().map(mount::toVehicle).toList();
        int centre = road.get().centre();
        return new Detection(
                points, road, mount, edge(profile, returned, centre, 1), edge(profile, returned, centre, -1));
    }

    /** Section 2.6: the first place, outwards from the road's centre, where the profile crosses the threshold. */
    private Optional<Point> edge(List<Point3> profile, int[] beamOf, int centre, int direction) {
        for (int i = centre + direction; i >= 0 && i < profile.size(); i += direction) {
            Point3 low = profile.get(i - direction);
            Point3 high = profile.get(i);
            if (high.z() > settings.threshold) {
                Point crossing = low.plan().towards(high.plan(), (settings.threshold - low.z()) / (high.z() - low.z()));
                boolean isHidden =
                        Math.abs(beamOf[i] - beamOf[i - direction]) > 1 && Math.abs(high.y() - low.y()) > MAX_HIDDEN;
                return isHidden || Math.abs(crossing.y()) > settings.reach ? Optional.empty() : Optional.of(crossing);
            }
        }
        return Optional.empty();
    }
}
