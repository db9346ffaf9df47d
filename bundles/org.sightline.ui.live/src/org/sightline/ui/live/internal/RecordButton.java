package org.sightline.ui.live.internal;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.sightline.core.InputException;
import org.sightline.hardware.internal.Recorder;
import org.sightline.ui.internal.Ui;
import org.sightline.ui.internal.files.WorkspaceFiles;

/** Records into a new file beside the vehicle or the site, so that nothing need be asked while driving. */
final class RecordButton {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT);

    private final Control owner;
    private final LiveInput input;
    private final Session session;
    private final IAction action = Ui.toggle("Record", Ui.icon("record"), false, this::toggle);

    RecordButton(Control owner, LiveInput input, Session session) {
        this.owner = owner;
        this.input = input;
        this.session = session;
    }

    IAction action() {
        return action;
    }

    /** From any thread, also when its tab is gone: shows the file of a recording that has ended, and what it lacks. */
    static void report(Recorder recorder) {
        List<String> notes = recorder.notes();
        IWorkbench workbench = PlatformUI.getWorkbench();
        if (workbench.isClosing()) {
            return;
        }
        workbench
                .getDisplay()
                .asyncExec(() -> Stream.of(workbench.getWorkbenchWindows())
                        .findFirst()
                        .ifPresent(window -> {
                            if (!notes.isEmpty()) {
                                Ui.tell(window.getShell(), "The Recording Is Incomplete", String.join("\n", notes));
                            }
                            WorkspaceFiles.reveal(window.getActivePage(), recorder.file());
                        }));
    }

    private void toggle(boolean isOn) {
        action.setText(isOn ? "End the Recording" : "Record");
        if (isOn) {
            start();
        } else {
            Job.create("Ending the recording", (ICoreRunnable)
                            _ -> session.live().endRecording().ifPresent(RecordButton::report))
                    .schedule();
        }
    }

    private void start() {
        String stem = input.file().getFullPath().removeFileExtension().lastSegment()
                + (input.isSimulated() ? "-simulated-" : "-");
        try {
            session.live()
                    .record(WorkspaceFiles.path(input.file())
                            .resolveSibling(stem + STAMP.format(LocalDateTime.now()) + ".mcap"));
        } catch (InputException e) {
            action.setChecked(false);
            action.setText("Record");
            Ui.tell(owner.getShell(), "Not Recording", e.getMessage());
        }
    }
}
