package org.sightline.ui.design.internal.flash;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.sightline.flash.internal.Design;
import org.sightline.flash.internal.LedTypes;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;
import org.sightline.model.Flash;
import org.sightline.model.KeepOut;
import org.sightline.model.Led;
import org.sightline.model.LedType;
import org.sightline.model.ModelFactory;
import org.sightline.model.document.DocumentKind;
import org.sightline.model.document.Problem;
import org.sightline.model.document.Validation;
import org.sightline.ui.design.internal.canvas.GraphicalEditor;
import org.sightline.ui.design.internal.canvas.Palette;
import org.sightline.ui.design.internal.canvas.Sketch;
import org.sightline.ui.internal.Ui;
import org.sightline.ui.internal.editor.Edits;
import org.sightline.ui.internal.editor.NearbyDocuments;
import org.sightline.ui.internal.editor.Parts;

/** Edits a flash: LEDs are placed on the board, and the range beside it follows. */
public final class FlashEditor extends GraphicalEditor {
    @Override
    protected void createViews(Composite area, Palette tools, IToolBarManager bar) {
        Edits edits = edits().orElseThrow();
        Flash flash = flash();
        SashForm sash = new SashForm(area, SWT.HORIZONTAL);
        addCanvas(sash, new BoardView(flash));
        RangePreview preview = new RangePreview(sash, summary(), edits);
        sash.setWeights(55, 45);

        LedChooser chooser = new LedChooser(edits, tools);
        tools.offer(
                "Arrange",
                List.of(
                        new Sketch(
                                "Ring",
                                "Drag out a ring around the lens, of the type and count in the tool bar",
                                Ui.icon("ring"),
                                Sketch.Gesture.DRAG,
                                places -> Arrangements.ring(flash, chooser.type(), chooser.count(), places.getLast())),
                        new Sketch(
                                "Row",
                                "Drag from the first LED to the last",
                                Ui.icon("row"),
                                Sketch.Gesture.DRAG,
                                places -> Arrangements.row(
                                        flash, chooser.type(), chooser.count(), places.getFirst(), places.getLast())),
                        new Sketch(
                                "Keep-out",
                                "Drag over where no LED may be",
                                Ui.icon("keep-out"),
                                Sketch.Gesture.DRAG,
                                this::keepOut)));

        bar.add(chooser);
        bar.add(Ui.action("Mirror Left to Right", Ui.icon("mirror-x"), () -> mirror(true)));
        bar.add(Ui.action("Mirror Top to Bottom", Ui.icon("mirror-y"), () -> mirror(false)));
        bar.add(new Separator());
        bar.add(Ui.toggle("Normalise the Curves", Ui.icon("normalise"), false, preview::setNormalised));
        bar.add(menu("Compare", "compare", items -> fillCompareMenu(items, preview)));
        bar.add(menu("Add", "import", this::fillAddMenu));
        bar.add(analysisMenu());
    }

    /** LEDs from another flash bring their types along. */
    @Override
    protected void settle(List<EObject> pasted) {
        for (EObject item : pasted) {
            if (item instanceof Led led && led.getType() != null) {
                led.setType(LedTypes.adopt(flash(), led.getType()));
            }
        }
        super.settle(pasted);
    }

    private Flash flash() {
        return (Flash) edits().orElseThrow().document();
    }

    private List<KeepOut> keepOut(List<Point> corners) {
        Box box = Box.around(corners);
        if (box.width() == 0 || box.height() == 0) {
            return List.of();
        }
        KeepOut zone = Parts.add(flash(), ModelFactory.eINSTANCE.createKeepOut());
        BoardView.span(zone, new Point(box.minX(), box.minY()), new Point(box.maxX(), box.maxY()));
        return List.of(zone);
    }

    private void mirror(boolean isLeftRight) {
        List<Led> leds = new ArrayList<>(selection().objects().stream()
                .filter(Led.class::isInstance)
                .map(Led.class::cast)
                .toList());
        edits().orElseThrow()
                .perform("Mirror", () -> leds.addAll(Arrangements.mirror(flash(), List.copyOf(leds), isLeftRight)));
        if (!leds.isEmpty()) {
            selection().select(leds);
        }
    }

    private void fillCompareMenu(IMenuManager items, RangePreview preview) {
        Consumer<Flash> overlay = other -> preview.compareWith(Design.of(other));
        preview.rivals()
                .forEach(rival ->
                        items.add(Ui.toggle(Ui.literal(rival.name()), null, true, _ -> preview.stopComparing(rival))));
        items.add(new Separator());
        items.add(Ui.action("This Design as It Is Now", null, () -> {
            if (Validation.problems(flash()).stream().noneMatch(Problem::isError)) {
                Flash snapshot = EcoreUtil.copy(flash());
                snapshot.setName("Earlier " + (preview.rivals().size() + 1));
                overlay.accept(snapshot);
            }
        }));
        for (Path file : NearbyDocuments.files(flash(), DocumentKind.FLASH)) {
            if (!file.equals(path())) {
                items.add(Ui.action(
                        Ui.literal(path().getParent().relativize(file).toString()),
                        null,
                        () -> imports().read(file, Flash.class, overlay)));
            }
        }
        items.add(Ui.action(
                "Another Flash or LED Table…",
                null,
                () -> imports().ask("Compare with").ifPresent(file -> imports().read(file, Flash.class, overlay))));
    }

    private void fillAddMenu(IMenuManager items) {
        items.add(Ui.action(
                "LED Type from a Datasheet…",
                null,
                () -> new DatasheetDialog(getSite().getShell()).ask().ifPresent(this::addType)));
        items.add(Ui.action(
                "LED Type from a Beam Table, IES or EULUMDAT File…",
                null,
                () -> imports()
                        .ask("Add an LED Type")
                        .ifPresent(file -> imports().read(file, LedType.class, this::addType))));
        items.add(Ui.action(
                "LEDs from a Table or Another Flash…",
                null,
                () -> imports().ask("Add LEDs").ifPresent(file -> imports().read(file, Flash.class, this::addLeds))));
    }

    public void addType(LedType type) {
        edits().orElseThrow().perform("Add LED Type", () -> LedTypes.adopt(flash(), type));
        reveal(LedTypes.find(flash(), type).orElseThrow());
    }

    public void addLeds(Flash other) {
        List<Led> leds = List.copyOf(other.getLeds());
        edits().orElseThrow().perform("Add LEDs", () -> {
            other.getLedTypes().forEach(type -> LedTypes.adopt(flash(), type));
            leds.forEach(led -> led.setType(LedTypes.adopt(flash(), led.getType())));
            flash().getLeds().addAll(leds);
        });
        selection().select(leds);
    }
}
