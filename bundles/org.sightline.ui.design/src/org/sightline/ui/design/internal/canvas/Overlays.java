package org.sightline.ui.design.internal.canvas;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.analysis.ArgumentException;
import org.sightline.core.analysis.Run;
import org.sightline.core.internal.ValidDocuments;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Plan;
import org.sightline.core.result.Result;
import org.sightline.model.Document;
import org.sightline.model.document.Documents;
import org.sightline.runner.internal.Catalogue;
import org.sightline.runner.internal.plugins.PluginSensors;
import org.sightline.ui.internal.Latest;
import org.sightline.ui.internal.Ui;
import org.sightline.ui.internal.analysis.Choices;
import org.sightline.ui.internal.files.WorkspaceFiles;

/**
 * Draws analyses on an editor's canvases, and runs them again in the background after each change. Any analysis that
 * applies to the document and gives a plan will do. It has the parameters that its form last had for this file.
 */
public final class Overlays {
    /** A run that has been overtaken may still finish within this time, so that a quick one keeps up with a drag. */
    private static final long GRACE_NANOS = 300_000_000;

    private final GraphicalEditor editor;
    private final Control owner;
    private final Rules rules;
    private final Map<Analysis, Overlay> shown = new LinkedHashMap<>();
    private List<Layer> backdrop = List.of();

    /** What an editor decides about its overlays. */
    public interface Rules {
        /** Arguments that go before the form's; nothing where the analysis has nothing to work on. */
        Optional<Map<String, String>> arguments(Analysis analysis);

        /** Whether a layer adds to what the editor draws itself. */
        boolean shows(Layer layer);
    }

    private final class Overlay {
        private final Latest runner = new Latest(owner, "Drawing an analysis");

        /** Whether the document has changed since the last run began, or the overlay is gone. */
        private volatile boolean isStale = true;

        private boolean isRunning;
        private Result result = Result.builder().build();
        private int plan;

        List<Plan> plans() {
            return result.parts().stream()
                    .filter(Plan.class::isInstance)
                    .map(Plan.class::cast)
                    .toList();
        }
    }

    /** After the editor's canvases are there. With several, each shows the analysis's plan of the same position. */
    public Overlays(GraphicalEditor editor, Rules rules, String... shownAtFirst) {
        this.editor = editor;
        this.rules = rules;
        owner = editor.canvases().getFirst().control();
        Stream.of(shownAtFirst)
                .flatMap(id -> Catalogue.installed().analysis(id).stream())
                .forEach(analysis -> shown.put(analysis, new Overlay()));
        editor.edits().orElseThrow().watch(owner, this::update);
        // A site depends on its vehicle, and that on its flash, as they are on disk.
        WorkspaceFiles.onDocumentChange(owner, this::update);
        owner.addListener(SWT.Dispose, _ -> shown.values().forEach(overlay -> overlay.isStale = true));
        update();
    }

    /** Layers that lie under all analyses. */
    public void setBackdrop(List<Layer> layers) {
        backdrop = layers;
        draw();
    }

    public void fillMenu(IMenuManager menu) {
        for (Analysis analysis : editor.analyses()) {
            menu.add(Ui.toggle(
                    Ui.literal(analysis.name()), null, shown.containsKey(analysis), isOn -> show(analysis, isOn)));
            Optional.ofNullable(shown.get(analysis))
                    .filter(overlay ->
                            overlay.plans().size() > editor.canvases().size())
                    .ifPresent(overlay -> {
                        for (int i = 0; i < overlay.plans().size(); i++) {
                            int index = i;
                            menu.add(Ui.toggle(
                                    "      " + Ui.literal(overlay.plans().get(i).title()),
                                    null,
                                    i == overlay.plan,
                                    _ -> {
                                        overlay.plan = index;
                                        draw();
                                    }));
                        }
                    });
        }
    }

    public void show(Analysis analysis, boolean isOn) {
        Optional.ofNullable(shown.remove(analysis)).ifPresent(overlay -> overlay.isStale = true);
        if (isOn) {
            shown.put(analysis, new Overlay());
        }
        draw();
        update();
    }

    /** Runs each shown analysis on the document as it is now. */
    public void update() {
        shown.values().forEach(overlay -> overlay.isStale = true);
        startIdle();
    }

    /** A snapshot of a large document takes a while, so one is taken only when its analysis is free to start. */
    private void startIdle() {
        shown.forEach((analysis, overlay) -> {
            if (overlay.isStale && !overlay.isRunning && editor.edits().isPresent()) {
                start(analysis, overlay);
            }
        });
    }

    private void start(Analysis analysis, Overlay overlay) {
        overlay.isStale = false;
        overlay.isRunning = true;
        Map<String, String> arguments = new HashMap<>(Ui.adapt(editor.getEditorInput(), IFile.class)
                .map(file -> Choices.arguments(file, analysis))
                .orElse(Map.of()));
        Optional<Document> subject = rules.arguments(analysis).map(own -> {
            arguments.putAll(own);
            return Documents.snapshot(editor.edits().orElseThrow().document());
        });
        overlay.runner.submit(
                () -> subject.isEmpty()
                        ? Optional.of(Result.builder().build())
                        : run(analysis, subject.get(), arguments, () -> overlay.isStale),
                found -> {
                    overlay.isRunning = false;
                    found.ifPresent(result -> {
                        overlay.result = result;
                        draw();
                    });
                    startIdle();
                });
    }

    /** Nothing where it was overtaken. */
    private static Optional<Result> run(
            Analysis analysis, Document document, Map<String, String> arguments, BooleanSupplier isOvertaken) {
        long start = System.nanoTime();
        Result.Builder result = Result.builder();
        Monitor monitor = new Monitor() {
            @Override
            public void progress(double share) {
                if (isOvertaken.getAsBoolean() && System.nanoTime() - start > GRACE_NANOS) {
                    throw new CancellationException();
                }
            }

            @Override
            public void warn(String message) {
                result.warn(message);
            }
        };
        try {
            ValidDocuments.require(document, PluginSensors.problems(document), monitor);
            result.addAll(analysis.run(
                    new Run(document, arguments, monitor, Catalogue.installed().formats())));
        } catch (CancellationException e) {
            return Optional.empty();
        } catch (InputException | ArgumentException e) {
            result.warn(analysis.name() + ": " + e.getMessage() + ".");
        } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
            Ui.log(analysis.id() + " failed", e);
            result.warn(analysis.name() + " failed. The workspace's log has the details.");
        }
        return Optional.of(result.build());
    }

    /** The overlay that was turned on last lies lowest, and gives the figures. */
    private void draw() {
        List<Overlay> overlays = List.copyOf(shown.values()).reversed();
        List<DrawingCanvas> canvases = editor.canvases();
        for (int i = 0; i < canvases.size(); i++) {
            int offset = i;
            List<Layer> layers = overlays.stream()
                    .flatMap(overlay ->
                            overlay.plans().stream().skip(overlay.plan + offset).limit(1))
                    .flatMap(plan -> plan.layers().stream())
                    .filter(rules::shows)
                    .toList();
            // Circles are opaque, so they go lowest, and give way altogether to a map whose colours they would change.
            boolean hasMap =
                    layers.stream().anyMatch(layer -> layer instanceof Layer.Cells || layer instanceof Layer.Field);
            canvases.get(i)
                    .showOverlay(Stream.concat(backdrop.stream(), layers.stream())
                            .filter(layer -> !(hasMap && layer instanceof Layer.Circles))
                            .sorted(Comparator.comparing(layer -> !(layer instanceof Layer.Circles)))
                            .toList());
        }
        Result.Builder summary = Result.builder();
        overlays.stream()
                .limit(1)
                .flatMap(overlay -> overlay.result.summary().stream())
                .forEach(figure -> summary.figure(figure.quantity(), figure.value()));
        overlays.stream()
                .flatMap(overlay -> overlay.result.warnings().stream())
                .limit(1)
                .forEach(summary::warn);
        editor.summary().show(summary.build());
    }
}
