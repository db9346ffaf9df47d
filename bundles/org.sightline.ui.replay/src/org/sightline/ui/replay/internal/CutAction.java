package org.sightline.ui.replay.internal;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Shell;
import org.sightline.core.InputException;
import org.sightline.core.analysis.ArgumentException;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.stream.SampleSource;
import org.sightline.ros.internal.Cut;
import org.sightline.ui.internal.JobMonitor;
import org.sightline.ui.internal.Ui;
import org.sightline.ui.internal.analysis.ParameterDialog;
import org.sightline.ui.internal.files.WorkspaceFiles;
import org.sightline.units.Decimals;

/** Asks which stretch of a recording to save, and saves it in the background. */
final class CutAction {
    private static final Parameter<Path> OUT =
            Parameter.file("out", "Save as").withDefault("cut.mcap").withHelp("A new MCAP file.");

    private CutAction() {}

    static void start(Shell shell, Path file, SampleSource source, double from, double to) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\..*", "");
        List<Parameter<?>> parameters =
                Stream.concat(Cut.PARAMETERS.stream(), Stream.of(OUT)).toList();
        Map<String, String> texts = Map.of(
                "from",
                Decimals.full(Math.floor(100 * from) / 100),
                "to",
                Decimals.full(Math.ceil(100 * to) / 100),
                "out",
                stem + "-cut.mcap");
        ParameterDialog.ask(
                shell,
                "Cut to MCAP",
                file.getParent(),
                parameters,
                texts,
                given -> Job.create("Cutting " + file.getFileName(), (ICoreRunnable) progress -> {
                            Set<String> warnings = new LinkedHashSet<>();
                            Run run = new Run(source, given, new JobMonitor(progress, warnings::add));
                            Path out = file.resolveSibling(run.get(OUT));
                            try {
                                long messages = Cut.of(run).write(source, out, run.monitor());
                                WorkspaceFiles.refresh(out);
                                Ui.later(
                                        shell,
                                        () -> Ui.tell(
                                                shell,
                                                "Cut",
                                                messages + " messages were saved to " + out + ".\n\n"
                                                        + String.join("\n", warnings)));
                            } catch (InputException | ArgumentException e) {
                                Ui.later(shell, () -> Ui.tell(shell, "Not Cut", e.getMessage()));
                            } catch (CancellationException e) {
                                throw new OperationCanceledException();
                            }
                        })
                        .schedule());
    }
}
