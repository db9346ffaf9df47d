package org.sightline.ui.design.internal.flash;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.sightline.core.result.Result;
import org.sightline.flash.internal.Design;
import org.sightline.flash.internal.RangePlots;
import org.sightline.model.Flash;
import org.sightline.model.document.Problem;
import org.sightline.model.document.Validation;
import org.sightline.model.internal.flash.BoardRules;
import org.sightline.ui.internal.Latest;
import org.sightline.ui.internal.editor.Edits;
import org.sightline.ui.internal.results.PicturePanel;
import org.sightline.ui.internal.results.SummaryText;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** The range curve and the distance-angle map, which follow every change, each step of a drag among them. */
final class RangePreview {
    private static final Set<String> SHOWN =
            Set.of("near_m", "far_m", "near_limit", "far_limit", "peak_power_nw", "field_near_m", "field_far_m");

    private final Flash flash;

    private final SummaryText summary;

    private final PicturePanel curve;
    private final PicturePanel map;
    private final Latest computer;
    private final List<Design> rivals = new ArrayList<>();
    private boolean isNormalised;

    /** The plots go into one parent, and the figures into another. */
    RangePreview(Composite parent, SummaryText summary, Edits edits) {
        flash = (Flash) edits.document();
        this.summary = summary;
        SashForm plots = new SashForm(parent, SWT.VERTICAL);
        curve = new PicturePanel(plots, false);
        map = new PicturePanel(plots, false);
        plots.setWeights(56, 44);
        computer = new Latest(plots, "Computing the range");
        edits.watch(plots, this::update);
        update();
    }

    void setNormalised(boolean value) {
        isNormalised = value;
        update();
    }

    List<Design> rivals() {
        return List.copyOf(rivals);
    }

    void compareWith(Design rival) {
        rivals.add(rival);
        update();
    }

    void stopComparing(Design rival) {
        rivals.remove(rival);
        update();
    }

    /** The model is read here, on the UI thread; all the arithmetic is done off it. */
    private void update() {
        List<Problem> problems = Validation.problems(flash);
        Result.Builder notes = Result.builder();
        notes.figure(new Quantity("leds", "LEDs"), flash.getLeds().size())
                .figure(new Quantity("power", "Power", Unit.WATT), BoardRules.power(flash));
        problems.stream()
                .sorted(Comparator.comparing(problem -> !problem.isError()))
                .findFirst()
                .ifPresent(first -> notes.warn(
                        first.message() + (problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)." : ".")));
        Optional<Design> design = flash.getLeds().isEmpty() || problems.stream().anyMatch(Problem::isError)
                ? Optional.empty()
                : Optional.of(Design.of(flash));
        List<Design> others = rivals();
        boolean normalised = isNormalised;
        computer.submit(() -> design.map(each -> RangePlots.live(each, others, normalised)), live -> {
            Result.Builder shown = Result.builder();
            live.ifPresent(result -> result.summary().stream()
                    .filter(figure -> SHOWN.contains(figure.quantity().key()))
                    .forEach(figure -> shown.figure(figure.quantity(), figure.value())));
            shown.addAll(notes.build());
            live.stream()
                    .flatMap(result -> result.warnings().stream())
                    .limit(problems.isEmpty() ? 1 : 0)
                    .forEach(shown::warn);
            summary.show(shown.build());
            Stream.of(curve, map).forEach(plot -> plot.control().setVisible(live.isPresent()));
            live.ifPresent(result -> {
                curve.show(result.parts().getFirst());
                map.show(result.parts().getLast());
            });
        });
    }
}
