package org.sightline.ui.live.internal;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.sightline.core.InputException;
import org.sightline.live.internal.Recorder;
import org.sightline.ros.internal.live.MessageLink;
import org.sightline.ros.internal.live.TopicPicks;
import org.sightline.ui.internal.Ui;
import org.sightline.ui.internal.analysis.Choices;
import org.sightline.ui.internal.files.WorkspaceFiles;

/** Records into a new file beside the vehicle or the site, so that nothing need be asked while driving. */
final class RecordButton {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT);

    private static final String CHOICES = "record";

    private final Control owner;
    private final LiveInput input;
    private final Session session;
    private final IAction action = Ui.toggle("Record", Ui.icon("record"), false, this::toggle);

    RecordButton(Control owner, LiveInput input, Session session) {
        this.owner = owner;
        this.input = input;
        this.session = session;
    }

    List<IAction> actions() {
        return List.of(Ui.action("Topics to Record…", Ui.icon("table"), this::pickTopics), action);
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

    private TopicPicks picks() {
        return TopicPicks.of(Choices.arguments(input.file(), CHOICES, List.of(TopicPicks.PARAMETER))
                .getOrDefault(TopicPicks.PARAMETER.name(), ""));
    }

    private void pickTopics() {
        List<MessageLink.Offer> offers = session.live().topics();
        if (offers.isEmpty()) {
            Ui.tell(owner.getShell(), "No Topics", "This link lists no topics. All that it gives is recorded.");
            return;
        }
        TopicPicks picks = picks();
        ListSelectionDialog dialog = ListSelectionDialog.of(offers.stream()
                        .sorted(Comparator.comparing(MessageLink.Offer::topic))
                        .toList())
                .title("Topics to Record")
                .message("For the next recording. Transforms, the commands and the gate's state are always kept.")
                .labelProvider(LabelProvider.createTextProvider(each ->
                        each instanceof MessageLink.Offer offer ? offer.topic() + "  (" + offer.type() + ")" : ""))
                .preselect(offers.stream()
                        .filter(offer -> picks.names().isEmpty() ? offer.isRead() : picks.includes(offer.topic()))
                        .toArray())
                .create(owner.getShell());
        if (dialog.open() == Window.OK) {
            String names = Stream.of(dialog.getResult())
                    .map(each -> ((MessageLink.Offer) each).topic())
                    .collect(Collectors.joining(","));
            Choices.keep(input.file(), CHOICES, Map.of(TopicPicks.PARAMETER.name(), names));
        }
    }

    private void start() {
        String stem = input.file().getFullPath().removeFileExtension().lastSegment()
                + (input.isSimulated() ? "-simulated-" : "-");
        try {
            session.live()
                    .record(
                            WorkspaceFiles.path(input.file())
                                    .resolveSibling(stem + STAMP.format(LocalDateTime.now()) + ".mcap"),
                            picks());
        } catch (InputException e) {
            action.setChecked(false);
            action.setText("Record");
            Ui.tell(owner.getShell(), "Not Recording", e.getMessage());
        }
    }
}
