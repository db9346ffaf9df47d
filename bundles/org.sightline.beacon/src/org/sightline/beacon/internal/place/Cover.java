package org.sightline.beacon.internal.place;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.beacon.internal.sight.Information;

/**
 * A choice among candidate beacons, and by how much it falls short at each viewpoint. It changes one beacon at a
 * time.
 */
public final class Cover {
    /** The shortfall of a viewpoint that is not fixed at all, beside that of each missing beacon, which is 1. */
    private static final double WORST = 2;

    private final Need need;
    private final List<Viewpoint> viewpoints = new ArrayList<>();
    private final List<List<View>> viewsByCandidate = new ArrayList<>();
    private final BitSet chosen = new BitSet();
    private final Information sum = new Information();
    private final Information rest = new Information();

    /**
     * What must hold at every viewpoint, with three beacons or more.
     *
     * @param allowsBlocked whether it must hold with any one beacon blocked
     */
    public record Need(double accuracy, double headingAccuracy, boolean allowsBlocked) {}

    /** What one candidate tells at one viewpoint. */
    record View(int candidate, Viewpoint viewpoint, Information share) {}

    /** A place and a heading. Its weight grows while a search fails to satisfy it. */
    static final class Viewpoint {
        private final List<View> views = new ArrayList<>();
        private final List<View> active = new ArrayList<>();
        private final Information total = new Information();
        private double shortfall;
        private double weight = 1;
    }

    public Cover(int candidates, Need need) {
        this.need = need;
        IntStream.range(0, candidates).forEach(_ -> viewsByCandidate.add(new ArrayList<>()));
    }

    /** Adds a viewpoint with what each candidate tells there, unless even all of them together fall short. */
    public boolean require(Map<Integer, Information> shares) {
        Viewpoint viewpoint = new Viewpoint();
        shares.forEach((candidate, share) -> viewpoint.views.add(new View(candidate, viewpoint, share)));
        viewpoint.active.addAll(viewpoint.views);
        update(viewpoint);
        if (viewpoint.shortfall > 0) {
            return false;
        }
        viewpoint.active.clear();
        update(viewpoint);
        viewpoint.views.forEach(view -> viewsByCandidate.get(view.candidate).add(view));
        return viewpoints.add(viewpoint);
    }

    public int candidates() {
        return viewsByCandidate.size();
    }

    /** Whether any viewpoint sees a candidate. */
    public boolean isUseful(int candidate) {
        return !viewsByCandidate.get(candidate).isEmpty();
    }

    public BitSet chosen() {
        return (BitSet) chosen.clone();
    }

    /** Each set of chosen candidates that some viewpoint sees, once. */
    Stream<List<Integer>> constellations() {
        return viewpoints.stream()
                .map(viewpoint ->
                        viewpoint.active.stream().map(View::candidate).sorted().toList())
                .distinct();
    }

    public boolean isMet() {
        return viewpoints.stream().allMatch(viewpoint -> viewpoint.shortfall == 0);
    }

    public void choose(BitSet wanted) {
        BitSet changes = chosen();
        changes.xor(wanted);
        changes.stream().forEach(this::flip);
    }

    void flip(int candidate) {
        chosen.flip(candidate);
        for (View view : viewsByCandidate.get(candidate)) {
            if (chosen.get(candidate)) {
                view.viewpoint.active.add(view);
            } else {
                view.viewpoint.active.removeIf(each -> each == view);
            }
            update(view.viewpoint);
        }
    }

    /** By how much each candidate that is not chosen would lessen the weighted shortfall, judged on a sample. */
    double[] gains(int sampleSize, Random random) {
        List<Viewpoint> lacking = new ArrayList<>(
                viewpoints.stream().filter(viewpoint -> viewpoint.shortfall > 0).toList());
        Collections.shuffle(lacking, random);
        double[] gains = new double[candidates()];
        for (Viewpoint viewpoint : lacking.subList(0, Math.min(sampleSize, lacking.size()))) {
            for (View view : viewpoint.views) {
                if (!chosen.get(view.candidate)) {
                    gains[view.candidate] += viewpoint.weight * (viewpoint.shortfall - shortfall(viewpoint, view, 1));
                }
            }
        }
        return gains;
    }

    /** By how much the weighted shortfall would grow without a chosen candidate. */
    double loss(int candidate) {
        double loss = 0;
        for (View view : viewsByCandidate.get(candidate)) {
            loss += view.viewpoint.weight * (shortfall(view.viewpoint, view, -1) - view.viewpoint.shortfall);
        }
        return loss;
    }

    void stressLacking() {
        viewpoints.stream().filter(viewpoint -> viewpoint.shortfall > 0).forEach(viewpoint -> viewpoint.weight++);
    }

    /** Summed anew, so that rounding does not gather over thousands of changes. */
    private void update(Viewpoint viewpoint) {
        viewpoint.total.clear();
        viewpoint.active.forEach(view -> viewpoint.total.set(viewpoint.total, 1, view.share, 1));
        viewpoint.shortfall = viewpoint.views.isEmpty() ? WORST : shortfall(viewpoint, viewpoint.views.getFirst(), 0);
    }

    /** With one view added (1), taken away (-1) or neither (0). */
    private double shortfall(Viewpoint viewpoint, View changed, int sign) {
        sum.set(viewpoint.total, 1, changed.share, sign);
        if (!need.allowsBlocked) {
            return shortfall(sum);
        }
        double worst = sum.count() == 0 ? shortfall(sum) + 1 : 0;
        for (View blocked : viewpoint.active) {
            if (sign >= 0 || blocked != changed) {
                rest.set(sum, 1, blocked.share, -1);
                worst = Math.max(worst, shortfall(rest));
            }
        }
        return sign > 0 ? Math.max(worst, shortfall(viewpoint.total)) : worst;
    }

    /** 0 where the need is met. Otherwise it rises with the error, from a step that makes meeting it worth the most. */
    private double shortfall(Information information) {
        if (information.count() < 3) {
            return WORST + 3 - information.count();
        }
        double excess = information.positionError() / need.accuracy;
        if (need.headingAccuracy < Double.POSITIVE_INFINITY) {
            excess = Math.max(excess, information.headingError() / need.headingAccuracy);
        }
        return excess <= 1 ? 0 : WORST - (WORST - 0.3) / excess;
    }
}
