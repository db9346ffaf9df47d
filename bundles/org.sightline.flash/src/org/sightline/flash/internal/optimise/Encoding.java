package org.sightline.flash.internal.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sightline.flash.internal.optics.Beam;
import org.sightline.flash.internal.optics.Emitter;
import org.sightline.geometry.Point;
import org.sightline.model.LedType;
import org.sightline.model.internal.flash.BoardRules;

/**
 * Turns a vector of numbers from 0 to 1 into a buildable layout. Each type's LEDs form a few groups with a radius and
 * a tilt each, and where LEDs are chosen, a share of the budget. A group's LEDs lean left and right in pairs.
 */
final class Encoding {
    /** More groups would hardly lengthen the band, and would slow the search. */
    private static final int MAX_GROUPS = 15;

    private static final int MAX_CHOSEN = 200;
    private static final double MAX_TILT = Math.toRadians(60);
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private final LayoutRequirements demand;
    private final List<Group> groups = new ArrayList<>();
    private final int variablesPerGroup;

    private record Group(LedType type, Beam beam, int count) {}

    private record WantedLed(Group group, double radius, double azimuth, double tilt) {}

    Encoding(LayoutRequirements demand) {
        this.demand = demand;
        variablesPerGroup = demand.isChosen() ? 3 : 2;
        int total = demand.stock().values().stream().mapToInt(Integer::intValue).sum();
        demand.stock().forEach((type, count) -> {
            Beam beam = Beam.of(type);
            int pairs = count / 2;
            int parts = demand.isChosen()
                    ? Math.max(1, MAX_GROUPS * 2 / 3 / demand.stock().size())
                    : Math.min(pairs, Math.max(1, MAX_GROUPS * count / Math.max(total, 1)));
            for (int part = 0; part < parts; part++) {
                groups.add(new Group(type, beam, 2 * ((pairs + part) / parts)));
            }
            if (!demand.isChosen() && count % 2 == 1) {
                groups.add(new Group(type, beam, 1));
            }
        });
    }

    int dimension() {
        return variablesPerGroup * groups.size();
    }

    /**
     * Dim LEDs inside and bright ones outside, as the fall of the power with distance calls for.
     *
     * @param crowding 1 spreads them over all radii, and more moves them outwards
     */
    double[] guess(double crowding) {
        double[] vector = new double[dimension()];
        Arrays.fill(vector, 0.4);
        List<Integer> order = IntStream.range(0, groups.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> groups.get(i).type.getIntensity()))
                .toList();
        for (int rank = 0; rank < order.size(); rank++) {
            vector[variablesPerGroup * order.get(rank)] = 1 - Math.pow(1 - (double) rank / order.size(), crowding);
        }
        return vector;
    }

    Layout decode(double[] vector) {
        int[] counts = counts(vector);
        List<WantedLed> wantedLeds = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            double radius = demand.minRadius()
                    * Math.pow(demand.maxRadius() / demand.minRadius(), vector[variablesPerGroup * i]);
            // Whole tenths of a degree, which can be written on a drawing.
            double tilt = Math.toRadians(Math.rint(10
                            * Math.toDegrees(
                                    vector[variablesPerGroup * i + 1] * Math.min(MAX_TILT, 2 * demand.halfField())))
                    / 10);
            for (int led = 0; led < counts[i]; led++) {
                double azimuth = i * GOLDEN_ANGLE + Math.PI * (led % 2) + Math.TAU * (led / 2) / counts[i];
                wantedLeds.add(new WantedLed(
                        groups.get(i), radius, azimuth, counts[i] == 1 ? 0 : led % 2 == 0 ? tilt : -tilt));
            }
        }
        wantedLeds.sort(Comparator.comparingDouble(WantedLed::radius));
        Packer packer = new Packer(demand.flash());
        List<LedType> types = new ArrayList<>();
        List<Emitter> emitters = new ArrayList<>();
        for (WantedLed wanted : wantedLeds) {
            LedType type = wanted.group.type;
            Optional<Point> place = packer.nearCircle(
                    wanted.radius, wanted.azimuth, type.getDiameter(), demand.minRadius(), demand.maxRadius());
            if (place.isEmpty()) {
                // The board is full, and searching it again for each of the rest would take long.
                break;
            }
            types.add(type);
            emitters.add(new Emitter(place.get(), wanted.tilt + 0.0, 0, wanted.group.beam, type.getIntensity()));
        }
        return new Layout(types, emitters, demand.isChosen() ? 0 : wantedLeds.size() - emitters.size());
    }

    /**
     * The number of LEDs in each group. Where they are to be chosen, pairs go one by one to the group that is furthest
     * behind its share (a highest-averages apportionment), until the power budget is spent.
     */
    private int[] counts(double[] vector) {
        if (!demand.isChosen()) {
            return groups.stream().mapToInt(Group::count).toArray();
        }
        int[] counts = new int[groups.size()];
        double power = 0;
        for (int total = 0; total < MAX_CHOSEN; total += 2) {
            int next = 0;
            for (int i = 1; i < counts.length; i++) {
                if (vector[variablesPerGroup * i + 2] / (counts[i] + 1)
                        > vector[variablesPerGroup * next + 2] / (counts[next] + 1)) {
                    next = i;
                }
            }
            power += 2 * groups.get(next).type.getPower();
            if (!BoardRules.isWithin(power, demand.budget())) {
                break;
            }
            counts[next] += 2;
        }
        return counts;
    }
}
