package org.sightline.ui.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.sightline.ui.internal.Ui;

/** The Run and Cancel buttons, with the progress of the latest run. */
final class RunBar {
    private final Button run;
    private final Button cancel;
    private final ProgressBar bar;
    private final List<AnalysisJob> jobs = new ArrayList<>();
    private final Runnable refresher = this::refresh;

    RunBar(Composite parent, Runnable start) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        run = new Button(row, SWT.PUSH);
        run.setText("Run");
        run.setImage(Ui.image(row, "run"));
        run.addListener(SWT.Selection, _ -> start.run());
        cancel = new Button(row, SWT.PUSH);
        cancel.setText("Cancel");
        cancel.addListener(SWT.Selection, _ -> cancel());
        bar = new ProgressBar(row, SWT.SMOOTH);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(bar);
        row.addListener(SWT.Dispose, _ -> cancel());
        refresh();
    }

    void setRunnable(boolean isRunnable) {
        run.setEnabled(isRunnable);
    }

    /** Starts a job in place of any that is running on the same file. */
    void start(AnalysisJob next) {
        jobs.stream().filter(job -> job.file().equals(next.file())).forEach(Job::cancel);
        jobs.add(next);
        next.schedule();
        refresh();
    }

    private void cancel() {
        jobs.forEach(Job::cancel);
    }

    private void refresh() {
        if (bar.isDisposed()) {
            return;
        }
        jobs.removeIf(job -> job.getState() == Job.NONE);
        cancel.setEnabled(!jobs.isEmpty());
        bar.setVisible(!jobs.isEmpty());
        if (!jobs.isEmpty()) {
            bar.setSelection((int) (100 * jobs.getLast().share()));
            bar.getDisplay().timerExec(100, refresher);
        }
    }
}
