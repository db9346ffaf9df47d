package org.sightline.ui.design.internal.flash;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.ControlContribution;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sightline.core.result.Ink;
import org.sightline.flash.internal.LedTypes;
import org.sightline.flash.internal.optics.Beam;
import org.sightline.model.Flash;
import org.sightline.model.LedType;
import org.sightline.ui.design.internal.canvas.Palette;
import org.sightline.ui.design.internal.canvas.Sketch;
import org.sightline.ui.internal.Ui;
import org.sightline.ui.internal.editor.Edits;
import org.sightline.units.Unit;

/** The palette's LED types, and the tool bar's choice of the type and the count for rings and rows. */
final class LedChooser extends ControlContribution {
    private static final int MAX_COUNT = 64;

    private final Flash flash;
    private final Edits edits;
    private final Palette palette;
    private final List<LedType> shipped = LedTypes.ofThePaper();
    private List<LedType> types = List.of();
    private List<String> offered = List.of();
    private Optional<LedType> chosen = Optional.empty();
    private int count = 8;

    LedChooser(Edits edits, Palette palette) {
        super("leds");
        this.edits = edits;
        this.palette = palette;
        flash = (Flash) edits.document();
        offerTypes();
    }

    /** A shipped type is found by its name once the flash has its own copy. */
    LedType type() {
        return chosen.filter(types::contains)
                .or(() -> types.stream()
                        .filter(type -> chosen.map(LedTypes::name).equals(Optional.of(LedTypes.name(type))))
                        .findFirst())
                .orElse(types.getFirst());
    }

    int count() {
        return count;
    }

    @Override
    protected Control createControl(Composite parent) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 0).applyTo(row);
        Combo counter = new Combo(row, SWT.READ_ONLY);
        counter.setItems(IntStream.rangeClosed(2, MAX_COUNT)
                .mapToObj(each -> each + " ×")
                .toArray(String[]::new));
        counter.select(count - 2);
        counter.setData("name", "led-count");
        counter.setToolTipText("The number of LEDs in a ring or a row");
        counter.addListener(SWT.Selection, _ -> count = counter.getSelectionIndex() + 2);
        Combo combo = new Combo(row, SWT.READ_ONLY);
        combo.setData("name", "led-type");
        combo.setToolTipText("The type of LED in a ring or a row");
        GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, _ -> chosen = Optional.of(types.get(combo.getSelectionIndex())));
        Runnable follow = () -> {
            offerTypes();
            combo.setItems(types.stream().map(LedTypes::name).toArray(String[]::new));
            combo.select(types.indexOf(type()));
        };
        follow.run();
        edits.listen(row, follow);
        return row;
    }

    /** The flash's own types, then those that are shipped and that it lacks. */
    private void offerTypes() {
        types = Stream.concat(
                        flash.getLedTypes().stream(),
                        shipped.stream()
                                .filter(type -> flash.getLedTypes().stream()
                                        .noneMatch(own -> type.getName().equals(own.getName()))))
                .toList();
        List<String> hints = types.stream()
                .map(type -> LedTypes.name(type) + hint(type) + (type.eContainer() != null))
                .toList();
        if (!hints.equals(offered)) {
            offered = hints;
            palette.offer(
                    "LEDs",
                    IntStream.range(0, types.size()).mapToObj(this::sketch).toList());
        }
    }

    private Sketch sketch(int index) {
        LedType type = types.get(index);
        return new Sketch(
                LedTypes.name(type),
                hint(type),
                Ui.swatch(type.eContainer() == null ? Ink.GREY : LedTypes.ink(type)),
                Sketch.Gesture.CLICK,
                places -> {
                    chosen = Optional.of(types.get(index));
                    return List.of(LedTypes.place(flash, types.get(index), places.getFirst(), 0));
                });
    }

    private static String hint(LedType type) {
        return Unit.MILLIWATT_PER_STERADIAN.brief(type.getIntensity()) + ", half of it at ±"
                + Unit.DEGREE.brief(type.getGaussianAngle() * Beam.HALF_INTENSITY_SHARE) + ". Click to place one.";
    }
}
