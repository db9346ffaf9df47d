package org.sightline.ui.live.internal;

import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.sightline.core.InputException;
import org.sightline.core.analysis.ArgumentException;
import org.sightline.ui.internal.Ui;
import org.sightline.ui.internal.ViewingEditor;

/** A connected vehicle. Closing the tab stops it, and ends its link, its recording and its simulator. */
public final class LiveEditor extends ViewingEditor {
    static final String ID = "org.sightline.ui.live";

    private Optional<Session> session = Optional.empty();
    private Optional<LivePanel> panel = Optional.empty();

    public Optional<Session> session() {
        return session;
    }

    @Override
    public void createPartControl(Composite parent) {
        LiveInput input = (LiveInput) getEditorInput();
        StyledText message = Ui.notice(parent, "Starting…");
        Display display = parent.getDisplay();
        Job.create(input.getName(), (ICoreRunnable) _ -> {
                    try {
                        Session started = new Session(input);
                        display.asyncExec(() -> show(parent, message, input, started));
                    } catch (InputException | ArgumentException e) {
                        Ui.later(message, () -> message.setText("Not connected.\n\n" + e.getMessage()));
                    }
                })
                .schedule();
    }

    @Override
    public void setFocus() {
        panel.ifPresent(LivePanel::setFocus);
    }

    private void show(Composite parent, Control message, LiveInput input, Session started) {
        Fleet.add(started);
        if (parent.isDisposed()) {
            Fleet.dismiss(started);
            return;
        }
        parent.addListener(SWT.Dispose, _ -> Fleet.dismiss(started));
        message.dispose();
        session = Optional.of(started);
        panel = Optional.of(new LivePanel(parent, input, started));
        parent.layout();
    }
}
