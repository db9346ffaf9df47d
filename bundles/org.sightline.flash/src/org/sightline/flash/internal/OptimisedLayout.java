package org.sightline.flash.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sightline.core.result.Chart;
import org.sightline.core.result.Chart.Curve;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Pen;
import org.sightline.core.result.Proposal;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.flash.internal.files.LedTable;
import org.sightline.flash.internal.optics.Band;
import org.sightline.flash.internal.optics.UsableRange;
import org.sightline.flash.internal.optimise.LayoutRequirements;
import org.sightline.flash.internal.optimise.LayoutSearch.Found;
import org.sightline.geometry.Point;
import org.sightline.model.Board;
import org.sightline.model.Criterion;
import org.sightline.model.Flash;
import org.sightline.model.Geometry;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** Puts a layout that was found into a result, beside the original and the other points of the trade. */
record OptimisedLayout(Flash original, LayoutRequirements demand, Found chosen, List<Found> trade) {
    private static final Quantity ELECTRICAL = new Quantity("electrical_power", "Electrical power", Unit.WATT);

    Result result() {
        Flash after = EcoreUtil.copy(original);
        apply(after);
        after.setName("Optimised");
        Design proposed = inThePapersTerms(after);
        List<Design> before = original.getLeds().isEmpty() ? List.of() : List.of(inThePapersTerms(original));
        Optional<UsableRange> was = before.stream().findFirst().map(design -> design.rangeOver(demand.halfField()));
        RangePlots plots = new RangePlots(proposed, before, 0, Optional.empty());
        Result.Builder result = Result.builder()
                .figure(RangePlots.NEAR, chosen.band().near())
                .figure(RangePlots.FAR, chosen.band().far())
                .figure(new Quantity("field", "Field, ±", Unit.DEGREE), demand.halfField())
                .figure(RangePlots.PEAK_POWER, chosen.peakPower())
                .figure(RangePlots.LEDS, after.getLeds().size())
                .figure(ELECTRICAL, chosen.layout().power())
                .figure(
                        new Quantity("before_near", "Before, from", Unit.METRE),
                        was.map(range -> range.band().near()).orElse(Double.NaN))
                .figure(
                        new Quantity("before_far", "Before, to", Unit.METRE),
                        was.map(range -> range.band().far()).orElse(Double.NaN))
                .part(tradeChart(was))
                .part(plots.chart(true))
                .part(plots.map(300, 121))
                .part(LedTable.of(after))
                .part(tradeTable())
                .propose(new Proposal("Apply Layout", document -> apply((Flash) document)));
        if (original.getGeometry() != Geometry.PAPER || original.getCriterion() != Criterion.HALF_PEAK) {
            Band own = Design.of(after).rangeOver(demand.halfField()).band();
            result.warn("The layout is optimised in the paper's geometry, by half"
                    + " of the peak. By this flash's own choices, "
                    + (own.exists()
                            ? "its band is " + Unit.METRE.brief(own.near()) + " to " + Unit.METRE.brief(own.far()) + "."
                            : "it has no band."));
        }
        return result.build();
    }

    /** The board changes only where the demand changed it: a new budget, or the made-up board of a table. */
    private void apply(Flash flash) {
        chosen.layout().applyTo(flash);
        Board used = demand.flash().getBoard();
        for (EAttribute attribute : used.eClass().getEAllAttributes()) {
            if (!used.eGet(attribute).equals(original.getBoard().eGet(attribute))) {
                flash.getBoard().eSet(attribute, used.eGet(attribute));
            }
        }
    }

    private static Design inThePapersTerms(Flash flash) {
        Design design = Design.of(flash);
        return new Design(
                design.name(),
                design.optics().withGeometry(false, 0),
                design.groups(),
                Optional.empty(),
                design.halfField());
    }

    private Chart tradeChart(Optional<UsableRange> was) {
        List<Curve> curves = new ArrayList<>();
        curves.add(new Curve(
                "Best found",
                Ink.BLUE,
                Pen.THIN,
                byRange().stream().map(OptimisedLayout::point).toList()));
        curves.add(new Curve("Proposed", Ink.RED, Pen.BOLD, List.of(point(chosen))));
        was.filter(range -> range.band().exists())
                .ifPresent(range -> curves.add(new Curve(
                        "Before",
                        Ink.BLACK,
                        Pen.BOLD,
                        List.of(new Point(range.band().far(), range.peakPower())))));
        return new Chart("range_and_power", "Range against power", RangePlots.FAR, RangePlots.PEAK_POWER, curves);
    }

    private Table tradeTable() {
        List<List<Object>> rows = new ArrayList<>();
        byRange()
                .forEach(found -> rows.add(List.of(
                        found.band().near(),
                        found.band().far(),
                        found.peakPower(),
                        found.layout().emitters().size(),
                        found.layout().power())));
        return new Table(
                "trade",
                "Trade",
                List.of(RangePlots.NEAR, RangePlots.FAR, RangePlots.PEAK_POWER, RangePlots.LEDS, ELECTRICAL),
                rows);
    }

    private List<Found> byRange() {
        return trade.stream()
                .sorted(Comparator.comparingDouble(found -> found.band().far()))
                .toList();
    }

    private static Point point(Found found) {
        return new Point(found.band().far(), found.peakPower());
    }
}
