package org.sightline.beacon.internal.sight;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sightline.core.InputException;
import org.sightline.geometry.Point;
import org.sightline.model.Beacon;
import org.sightline.model.BeaconShape;
import org.sightline.model.ModelFactory;
import org.sightline.model.Retroreflector;
import org.sightline.model.Vehicle;
import org.sightline.site.internal.SiteLayers;

/**
 * Beacons among walls, and a vehicle's eyes for them. All its sensors are taken to be at the place that is asked
 * about.
 */
public final class Survey {
    /** Seven, since they fall differently on each side of a head of two, four, six or eight cameras. */
    private static final double[] ALL_ROUND =
            IntStream.range(0, 7).mapToDouble(i -> Math.TAU * i / 7).toArray();

    private final Target[] targets;
    private final boolean isRound;

    /** One beacon as plain values. A cylindrical one has a least cosine under -1. */
    private record Target(
            double x,
            double y,
            double bottom,
            double top,
            Point facing,
            double leastCosine,
            double reach,
            Eye[] eyes,
            Shadows shadows) {}

    public Survey(Vehicle vehicle, List<Beacon> beacons, List<Shadows.Face> faces, Runnable checkpoint)
            throws InputException {
        Map<List<Double>, List<Eye>> eyesByKind = new HashMap<>();
        targets = new Target[beacons.size()];
        for (int i = 0; i < targets.length; i++) {
            checkpoint.run();
            Beacon beacon = beacons.get(i);
            Retroreflector material = beacon.getMaterial();
            List<Double> kind = material == null
                    ? List.of(beacon.getWidth())
                    : List.of(beacon.getWidth(), material.getSpread(), material.getEfficiency());
            if (!eyesByKind.containsKey(kind)) {
                eyesByKind.put(kind, Eye.of(vehicle, beacon));
            }
            targets[i] = target(beacon, eyesByKind.get(kind), faces);
        }
        isRound = eyesByKind.values().stream().flatMap(List::stream).allMatch(Eye::isRound);
    }

    /** The height of a vehicle's lowest eye. */
    public static double eyeHeight(Vehicle vehicle) throws InputException {
        return lowest(Eye.of(vehicle, ModelFactory.eINSTANCE.createBeacon()));
    }

    public int size() {
        return targets.length;
    }

    public Point place(int beacon) {
        return new Point(targets[beacon].x, targets[beacon].y);
    }

    /** The headings to try at a place: the one that is known, or else enough to find the worst. */
    public double[] headings(Optional<Double> known) {
        return known.isPresent() || isRound ? new double[] {known.orElse(0.0)} : ALL_ROUND.clone();
    }

    private static double lowest(List<Eye> eyes) {
        return eyes.stream().mapToDouble(Eye::height).min().orElseThrow();
    }

    private static Target target(Beacon beacon, List<Eye> eyes, List<Shadows.Face> faces) {
        double bottom = beacon.getZ() - beacon.getHeight() / 2;
        double top = beacon.getZ() + beacon.getHeight() / 2;
        double reach = eyes.stream().mapToDouble(Eye::reach).max().orElseThrow();
        double eyeHeight = lowest(eyes);
        Shadows shadows =
                new Shadows(SiteLayers.place(beacon), Math.clamp(eyeHeight, bottom, top), eyeHeight, faces, reach);
        double leastCosine = beacon.getShape() == BeaconShape.FLAT ? Math.cos(beacon.getViewAngle()) : -2;
        return new Target(
                beacon.getX(),
                beacon.getY(),
                bottom,
                top,
                Point.polar(1, beacon.getFacing()),
                leastCosine,
                reach,
                eyes.toArray(Eye[]::new),
                shadows);
    }

    /** Looks from one place after another without allocating. Each thread needs its own. */
    public final class Lookout {
        private final int[] open = new int[targets.length];
        private final double[] distances = new double[targets.length];
        private final double[] directions = new double[targets.length];
        private final int[] seen = new int[targets.length];
        private final Eye[] seenBy = new Eye[targets.length];
        private final Information information = new Information();
        private int openCount;
        private Point place = Point.ORIGIN;

        /** Finds the beacons that face a place with nothing in between. */
        public void standAt(Point next) {
            place = next;
            openCount = 0;
            for (int i = 0; i < targets.length; i++) {
                Target target = targets[i];
                double dx = next.x() - target.x;
                double dy = next.y() - target.y;
                double square = dx * dx + dy * dy;
                if (square <= target.reach * target.reach && square > 0 && target.shadows.isClear(dx, dy, square)) {
                    double distance = Math.sqrt(square);
                    if (dx * target.facing.x() + dy * target.facing.y() >= target.leastCosine * distance) {
                        distances[openCount] = distance;
                        directions[openCount] = isRound ? 0 : Math.atan2(-dy, -dx);
                        open[openCount++] = i;
                    }
                }
            }
        }

        /** What those of them tell that the eyes see with a heading. The next call overwrites it. */
        public Information face(double heading) {
            information.clear();
            for (int i = 0; i < openCount; i++) {
                Target target = targets[open[i]];
                int bin = isRound ? 0 : Eye.bin(directions[i] - heading);
                for (Eye eye : target.eyes) {
                    if (eye.sees(bin, distances[i], target.bottom, target.top)) {
                        seen[information.count()] = open[i];
                        seenBy[information.count()] = eye;
                        eye.inform(information, target.x - place.x(), target.y - place.y());
                        break;
                    }
                }
            }
            return information;
        }

        /** The nth beacon that was seen with the last heading. They ascend. */
        public int seen(int nth) {
            return seen[nth];
        }

        /** What that one beacon tells. */
        public Information share(int nth) {
            Information share = new Information();
            seenBy[nth].inform(share, targets[seen[nth]].x - place.x(), targets[seen[nth]].y - place.y());
            return share;
        }
    }
}
