package org.sightline.ui.replay.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntConsumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.sightline.ui.internal.Ui;
import org.sightline.units.Decimals;

/** The timeline: play, pause, step, speed and a slider. It keeps the time, and says when that has changed. */
final class Transport {
    private static final double[] SPEEDS = {0.1, 0.25, 0.5, 1, 2, 5, 10, 50};
    private static final int STOPS = 10_000;
    private static final int FRAME_MILLIS = 33;

    private final Scale slider;
    private final Combo speed;
    private final Label clock;
    private final IAction play;
    private final Runnable moved;
    private final Runnable ticker = this::tick;
    private double time;
    private double duration;
    private long lastTick;
    private boolean isPlaying;

    /** @param stepped hears 1 for a step on, and -1 for one back */
    Transport(Composite parent, Runnable moved, IntConsumer stepped) {
        this.moved = moved;
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).margins(4, 0).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        IntConsumer step = direction -> {
            setPlaying(false);
            stepped.accept(direction);
        };
        ToolBarManager tools = new ToolBarManager(SWT.FLAT);
        play = Ui.action("Play", Ui.icon("play"), () -> setPlaying(!isPlaying));
        tools.add(Ui.action("Step Back", Ui.icon("step-back"), () -> step.accept(-1)));
        tools.add(play);
        tools.add(Ui.action("Step On", Ui.icon("step-on"), () -> step.accept(1)));
        tools.createControl(row);
        row.addListener(SWT.Dispose, _ -> tools.dispose());
        speed = new Combo(row, SWT.READ_ONLY);
        speed.setData("name", "speed");
        speed.setToolTipText("Speed");
        speed.setItems(Arrays.stream(SPEEDS)
                .mapToObj(times -> Decimals.full(times) + "×")
                .toArray(String[]::new));
        speed.select(Arrays.binarySearch(SPEEDS, 1));
        slider = new Scale(row, SWT.HORIZONTAL);
        slider.setMaximum(STOPS);
        slider.setPageIncrement(STOPS / 20);
        slider.setToolTipText("Space plays and pauses; the arrow keys step");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(slider);
        slider.addListener(SWT.Selection, _ -> seek(duration * slider.getSelection() / STOPS));
        slider.addListener(SWT.KeyDown, event -> {
            event.doit =
                    event.keyCode != SWT.SPACE && event.keyCode != SWT.ARROW_LEFT && event.keyCode != SWT.ARROW_RIGHT;
            if (event.keyCode == SWT.SPACE) {
                setPlaying(!isPlaying);
            } else if (!event.doit) {
                step.accept(event.keyCode == SWT.ARROW_LEFT ? -1 : 1);
            }
        });
        clock = new Label(row, SWT.RIGHT);
        GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(clock);
    }

    double time() {
        return time;
    }

    double duration() {
        return duration;
    }

    void setFocus() {
        slider.setFocus();
    }

    void setDuration(double seconds) {
        duration = seconds;
        setTime(time);
    }

    /** Without telling anyone. */
    void setTime(double seconds) {
        time = seconds;
        slider.setSelection(duration > 0 ? (int) Math.round(STOPS * Math.min(time / duration, 1)) : 0);
        clock.setText(String.format(Locale.ROOT, "%.2f of %.1f s", time, duration));
    }

    void seek(double seconds) {
        setTime(Math.clamp(seconds, 0, duration));
        moved.run();
    }

    private void setPlaying(boolean next) {
        isPlaying = next;
        play.setText(next ? "Pause" : "Play");
        play.setImageDescriptor(Ui.icon(next ? "pause" : "play"));
        if (next) {
            time = time >= duration ? 0 : time;
            lastTick = System.nanoTime();
            tick();
        }
    }

    private void tick() {
        if (slider.isDisposed() || !isPlaying) {
            return;
        }
        long now = System.nanoTime();
        seek(time + (now - lastTick) / 1e9 * SPEEDS[speed.getSelectionIndex()]);
        lastTick = now;
        if (time >= duration) {
            setPlaying(false);
        }
        slider.getDisplay().timerExec(FRAME_MILLIS, ticker);
    }
}
