package org.sightline.ui.internal.results;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.sightline.core.result.Frames;
import org.sightline.ui.internal.Latest;

/** A slider over the frames of a result, above the frame that it stands on. */
final class FramesPanel {
    private final Composite body;
    private final Scale slider;
    private final Label position;
    private final ResultPanel panel;
    private final Latest computer;
    private Optional<Frames> frames = Optional.empty();

    FramesPanel(Composite parent, ResultActions actions) {
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(4, 0).applyTo(body);
        panel = new ResultPanel(body, actions);
        GridDataFactory.fillDefaults().grab(true, true).span(4, 1).applyTo(panel.control());
        stepButton(SWT.LEFT, "Previous", -1);
        stepButton(SWT.RIGHT, "Next", 1);
        slider = new Scale(body, SWT.HORIZONTAL);
        slider.addListener(SWT.Selection, _ -> compute());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(slider);
        position = new Label(body, SWT.NONE);
        GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(position);
        computer = new Latest(body, "Computing a frame");
    }

    Control control() {
        return body;
    }

    ResultPanel panel() {
        return panel;
    }

    /** The slider stays where it is, so that a change of parameters is seen on the same frame. */
    void show(Frames next) {
        frames = Optional.of(next);
        slider.setMaximum(Math.max(next.count() - 1, 1));
        slider.setPageIncrement(Math.max(next.count() / 20, 1));
        slider.setEnabled(next.count() > 1);
        compute();
    }

    private void stepButton(int direction, String tip, int step) {
        Button button = new Button(body, SWT.ARROW | direction);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, _ -> {
            slider.setSelection(Math.max(slider.getSelection() + step, 0));
            compute();
        });
    }

    private void compute() {
        Frames current = frames.orElseThrow();
        int index = Math.min(slider.getSelection(), current.count() - 1);
        position.setText((index + 1) + " of " + current.count());
        computer.submit(() -> current.at().apply(index), panel::show);
    }
}
