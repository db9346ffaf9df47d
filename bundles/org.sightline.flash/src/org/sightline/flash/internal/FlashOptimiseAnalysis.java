package org.sightline.flash.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.ArgumentException;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.internal.Seeds;
import org.sightline.core.result.Result;
import org.sightline.flash.internal.optimise.BindingConstraints;
import org.sightline.flash.internal.optimise.Layout;
import org.sightline.flash.internal.optimise.LayoutRequirements;
import org.sightline.flash.internal.optimise.LayoutSearch;
import org.sightline.flash.internal.optimise.LayoutSearch.Found;
import org.sightline.model.Board;
import org.sightline.model.Flash;
import org.sightline.model.LedType;
import org.sightline.model.internal.flash.BoardRules;
import org.sightline.units.Decimals;
import org.sightline.units.Unit;

/** {@code flash-optimise} */
public final class FlashOptimiseAnalysis extends FlashAnalysis {
    private static final Parameter<Double> NEAR = Parameter.number("near", "Near", Unit.METRE, 0.05, 1000)
            .withDefault("1")
            .withHelp("The band must start here or nearer.");
    private static final Parameter<Double> FAR = Parameter.number("far", "Wanted range", Unit.METRE, 0.05, 1000)
            .withHelp("Finds the brightest layout that reaches this far. Without it, the one that reaches farthest.");
    private static final Parameter<Double> MIN_RADIUS = Parameter.number(
                    "min-radius", "Smallest radius", Unit.MILLIMETRE, 0.1, 5000)
            .withHelp("From the optical axis to an LED's middle. Without it, just clear of the lens.");
    private static final Parameter<Double> MAX_RADIUS = Parameter.number(
                    "max-radius", "Largest radius", Unit.MILLIMETRE, 0.1, 5000)
            .withHelp("Without it, as far as the board reaches along its longer side.");
    private static final Parameter<Leds> LEDS = Parameter.choice("leds", "LEDs", Leds.class)
            .withDefault("keep")
            .withHelp("Place the LEDs that the flash has, or choose how many of each of its types to use.");
    private static final Parameter<Double> BUDGET = Parameter.number("budget", "Power budget", Unit.WATT, 0.001, 10_000)
            .withHelp("The electrical power for all LEDs. Without it, the board's.");

    private static final int MAX_LEDS = 400;
    private static final int GENERATIONS = 500;
    private static final int TRADE_GENERATIONS = 90;

    /** The other points of the trade, as shares of the way from the near distance to the longest range. */
    private static final double[] TRADE = {0.85, 0.7, 0.5, 0.3};

    private enum Leds {
        KEEP,
        CHOOSE
    }

    @Override
    public String id() {
        return "flash-optimise";
    }

    @Override
    public String name() {
        return "Optimise the layout";
    }

    @Override
    public String description() {
        return "Finds a buildable layout of LEDs with the longest usable band over"
                + " the whole field, or the brightest for a wanted range.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FIELD, NEAR, FAR, MIN_RADIUS, MAX_RADIUS, LEDS, BUDGET, Seeds.SEED);
    }

    @Override
    public Result run(Run run) throws InputException {
        Flash flash = EcoreUtil.copy((Flash) run.content());
        LayoutRequirements demand = demand(run, flash);
        int seed = run.get(Seeds.SEED);
        Monitor monitor = run.monitor();
        LayoutSearch forLength = new LayoutSearch(demand.withFar(Optional.empty()));
        requireRoom(demand, forLength.tightest());

        Found longest = forLength.run(seed, GENERATIONS, share -> monitor.progress(0.5 * share));
        if (!longest.meetsDemand()
                || demand.far().filter(far -> far > longest.band().far()).isPresent()) {
            String best = longest.band().exists()
                    ? "The best found covers "
                            + span(longest.band().near(), longest.band().far())
                    : "The best found has no band at all";
            throw new InputException("no layout was found that is usable "
                    + (demand.far().isPresent()
                            ? "from " + span(demand.near(), demand.far().get())
                            : "at " + Unit.METRE.brief(demand.near()))
                    + " over ±" + Unit.DEGREE.brief(demand.halfField()) + ". " + best + ". "
                    + BindingConstraints.of(demand, seed, share -> monitor.progress(0.5 + 0.5 * share)));
        }
        List<Found> trade = new ArrayList<>(List.of(longest));
        for (int i = 0; i < TRADE.length; i++) {
            int before = i;
            LayoutRequirements shorter = demand.withFar(
                    Optional.of(demand.near() + TRADE[i] * (longest.band().far() - demand.near())));
            trade.add(new LayoutSearch(shorter)
                    .refine(
                            trade.getLast(),
                            seed,
                            TRADE_GENERATIONS,
                            share -> monitor.progress(0.5 + 0.4 * (before + share) / TRADE.length)));
        }
        trade.removeIf(found -> !found.meetsDemand());
        Found chosen = longest;
        if (demand.far().isPresent()) {
            trade.add(new LayoutSearch(demand)
                    .refine(
                            brightest(trade, demand),
                            seed,
                            2 * TRADE_GENERATIONS,
                            share -> monitor.progress(0.9 + 0.1 * share)));
            trade.removeIf(found -> !found.meetsDemand());
            chosen = brightest(trade, demand);
        }
        return new OptimisedLayout((Flash) run.content(), demand, chosen, trade).result();
    }

    private static Found brightest(List<Found> trade, LayoutRequirements demand) {
        return trade.stream()
                .filter(found -> found.band().far() >= demand.far().orElseThrow())
                .max(Comparator.comparingDouble(Found::peakPower))
                .orElseThrow();
    }

    private static LayoutRequirements demand(Run run, Flash flash) throws InputException {
        boolean isChosen = run.get(LEDS) == Leds.CHOOSE;
        Map<LedType, Integer> stock = new LinkedHashMap<>();
        flash.getLedTypes()
                .forEach(type -> stock.put(type, (int) flash.getLeds().stream()
                        .filter(led -> led.getType() == type)
                        .count()));
        stock.values().removeIf(count -> count == 0 && !isChosen);
        if (stock.isEmpty()) {
            throw new InputException(
                    isChosen
                            ? "the flash has no LED types to choose from"
                            : "the flash has no LEDs to place; --leds=choose picks some");
        }
        if (!isChosen && flash.getLeds().size() > MAX_LEDS) {
            throw new InputException("the flash has more than the " + MAX_LEDS + " LEDs that can be optimised");
        }
        DoubleSummaryStatistics diameters =
                stock.keySet().stream().mapToDouble(LedType::getDiameter).summaryStatistics();
        Board board = flash.getBoard();
        // A flash from a table has no file and no board of its own, so it gets one that the asked radii fit on.
        if (((Flash) run.content()).eResource() == null) {
            run.find(MIN_RADIUS)
                    .ifPresent(radius -> board.setLensOpening(
                            Math.clamp(2 * radius - diameters.getMax() - 1e-4, 0, board.getLensOpening())));
            run.find(MAX_RADIUS).ifPresent(radius -> {
                board.setWidth(Math.max(board.getWidth(), 2 * radius + 2 * diameters.getMax()));
                board.setHeight(board.getWidth());
            });
        }
        double clearOfLens = (board.getLensOpening() + diameters.getMin()) / 2 + 1e-5;
        double smallest = Math.max(run.find(MIN_RADIUS).orElse(0.0), clearOfLens);
        double largest = Math.min(
                run.find(MAX_RADIUS)
                        .orElse((Math.max(board.getWidth(), board.getHeight()) - diameters.getMax()) / 2 - 1e-5),
                Math.hypot(board.getWidth(), board.getHeight()) / 2);
        if (run.find(MIN_RADIUS).orElse(0.0) > run.find(MAX_RADIUS).orElse(Double.POSITIVE_INFINITY)) {
            throw new ArgumentException("--min-radius is larger than --max-radius");
        }
        if (smallest > largest) {
            throw new InputException("the room on the board binds: no radius lies between the smallest, "
                    + Unit.MILLIMETRE.brief(smallest) + ", and the largest, " + Unit.MILLIMETRE.brief(largest));
        }
        run.find(BUDGET).ifPresent(board::setPowerBudget);
        return new LayoutRequirements(
                flash,
                stock,
                isChosen,
                board.getPowerBudget(),
                run.find(FIELD).orElse(flash.getCamera().getFieldOfView() / 2),
                run.get(NEAR),
                far(run),
                smallest,
                largest);
    }

    private static Optional<Double> far(Run run) {
        if (run.find(FAR).filter(far -> far <= run.get(NEAR)).isPresent()) {
            throw new ArgumentException("--far must lie beyond --near");
        }
        return run.find(FAR);
    }

    private static void requireRoom(LayoutRequirements demand, Layout tightest) throws InputException {
        double needed = demand.isChosen()
                ? 2
                        * demand.stock().keySet().stream()
                                .mapToDouble(LedType::getPower)
                                .min()
                                .orElseThrow()
                : BoardRules.power(demand.flash());
        if (!BoardRules.isWithin(needed, demand.budget())) {
            throw new InputException(
                    "the power budget binds: " + (demand.isChosen() ? "one pair of LEDs takes " : "the LEDs take ")
                            + Unit.WATT.brief(needed) + " of " + Unit.WATT.brief(demand.budget()) + ". Raise --budget"
                            + (demand.isChosen() ? "" : ", or let --leds=choose pick fewer"));
        }
        if (tightest.unplaced() > 0) {
            throw new InputException(
                    "the room on the board binds: only " + tightest.emitters().size() + " of "
                            + demand.flash().getLeds().size() + " LEDs fit between the radii "
                            + Unit.MILLIMETRE.brief(demand.minRadius()) + " and "
                            + Unit.MILLIMETRE.brief(demand.maxRadius()) + " (--min-radius, --max-radius)");
        }
    }

    private static String span(double near, double far) {
        return Decimals.brief(near) + " to " + Unit.METRE.brief(far);
    }
}
