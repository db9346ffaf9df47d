package org.sightline.ui.internal.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.sightline.core.internal.Outcome;
import org.sightline.core.result.Attachment;
import org.sightline.core.result.Chart;
import org.sightline.core.result.HeatMap;
import org.sightline.core.result.Plan;
import org.sightline.model.internal.files.FileFaults;
import org.sightline.report.internal.Csv;
import org.sightline.report.internal.Exports;
import org.sightline.report.internal.HtmlReport;
import org.sightline.report.internal.Json;
import org.sightline.ui.internal.Ui;
import org.sightline.ui.internal.files.WorkspaceFiles;
import org.sightline.ui.internal.results.ResultPanel.Shown;

/** The ways to save what a result tab shows. */
public enum Export {
    HTML("Report as HTML…"),
    JSON("Figures and Tables as JSON…"),
    CSV("This Tab as CSV…"),
    PNG("This Tab as PNG…"),
    SVG("This Tab as SVG…"),
    FILE("This Tab's File…"),
    FOLDER("Everything into a Folder…");

    private final String label;

    Export(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    boolean suits(Shown shown) {
        return switch (this) {
            case HTML, JSON, FOLDER -> true;
            case FILE -> shown.part().filter(Attachment.class::isInstance).isPresent();
            case CSV -> shown.part().isPresent() && !FILE.suits(shown);
            case PNG, SVG ->
                shown.part()
                        .filter(part -> part instanceof Plan || part instanceof Chart || part instanceof HeatMap)
                        .isPresent();
        };
    }

    /** Asks the user where it goes. */
    Optional<String> ask(Shell shell, Shown shown) {
        if (this == FOLDER) {
            DirectoryDialog dialog = new DirectoryDialog(shell);
            dialog.setText("Export Everything into a Folder");
            return dialog.openDialog();
        }
        if (this == FILE) {
            return Ui.askWhereToSave(shell, ((Attachment) shown.part().orElseThrow()).fileName());
        }
        String stem = this == HTML
                ? "report"
                : this == JSON ? "result" : shown.part().orElseThrow().name();
        return Ui.askWhereToSave(shell, stem + "." + name().toLowerCase(Locale.ROOT));
    }

    /** Writes what the editor shows now, in the background. */
    public Job start(ResultEditor editor, Path target) {
        Outcome outcome = editor.outcome().orElseThrow();
        Shown shown = editor.shown();
        Shell shell = editor.getSite().getShell();
        IStatusLineManager status = editor.getEditorSite().getActionBars().getStatusLineManager();
        Job job = Job.create("Exporting " + target.getFileName(), (ICoreRunnable) _ -> {
            try {
                write(outcome, shown, target);
                WorkspaceFiles.refresh(target);
                Ui.later(shell, () -> status.setMessage(Ui.literal("Exported " + target)));
            } catch (IOException e) {
                Ui.later(
                        shell,
                        () -> MessageDialog.openError(shell, "Not Exported", target + ": " + FileFaults.cause(e)));
            }
        });
        job.schedule();
        return job;
    }

    private void write(Outcome outcome, Shown shown, Path target) throws IOException {
        Exports.requireNoInput(outcome, target);
        switch (this) {
            case HTML -> Exports.write(target, HtmlReport.of(outcome));
            case JSON -> Exports.write(target, Json.of(shown.result()));
            case CSV -> Exports.write(target, Csv.of(shown.part().orElseThrow()));
            case PNG ->
                Exports.write(
                        target,
                        Exports.png(Exports.picture(shown.part().orElseThrow(), shown.view())
                                .orElseThrow()));
            case SVG ->
                Exports.write(
                        target,
                        Exports.picture(shown.part().orElseThrow(), shown.view())
                                .orElseThrow()
                                .svg());
            case FILE -> Exports.write(target, ((Attachment) shown.part().orElseThrow()).text());
            case FOLDER -> Exports.writeAll(outcome, target);
        }
    }
}
