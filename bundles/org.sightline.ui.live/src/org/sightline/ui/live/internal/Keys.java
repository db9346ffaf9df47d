package org.sightline.ui.live.internal;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.sightline.core.control.DriveCommand;

/** Drives with the arrow keys or W, A, S and D, for as long as they are held in one control. */
final class Keys {
    private static final Map<Integer, org.sightline.geometry.Point> DIRECTIONS = Map.of(
            SWT.ARROW_UP,
            direction(1, 0),
            SWT.ARROW_DOWN,
            direction(-1, 0),
            SWT.ARROW_LEFT,
            direction(0, 1),
            SWT.ARROW_RIGHT,
            direction(0, -1),
            (int) 'w',
            direction(1, 0),
            (int) 's',
            direction(-1, 0),
            (int) 'a',
            direction(0, 1),
            (int) 'd',
            direction(0, -1));
    private static final double TURN_RATE = Math.toRadians(40);

    private final Set<Integer> held = new HashSet<>();

    /** The listener hears of each change. */
    Keys(Control pad, Runnable changed) {
        pad.addListener(SWT.KeyDown, event -> {
            if (DIRECTIONS.containsKey(event.keyCode)
                    && (event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0
                    && held.add(event.keyCode)) {
                changed.run();
            }
        });
        pad.addListener(SWT.KeyUp, event -> {
            held.remove(event.keyCode);
            changed.run();
        });
        // A key that is let go elsewhere is never heard of.
        Listener lost = _ -> {
            held.clear();
            changed.run();
        };
        pad.addListener(SWT.FocusOut, lost);
        pad.addListener(SWT.Deactivate, lost);
        Shell shell = pad.getShell();
        shell.addListener(SWT.Deactivate, lost);
        pad.addListener(SWT.Dispose, _ -> shell.removeListener(SWT.Deactivate, lost));
    }

    void release() {
        held.clear();
    }

    /** As in a car, left swings the rear to the left when reversing. */
    DriveCommand command(double speed) {
        double ahead = Math.signum(
                held.stream().mapToDouble(key -> DIRECTIONS.get(key).x()).sum());
        double left = Math.signum(
                held.stream().mapToDouble(key -> DIRECTIONS.get(key).y()).sum());
        return new DriveCommand(ahead * speed, (ahead < 0 ? -left : left) * TURN_RATE + 0.0);
    }

    private static org.sightline.geometry.Point direction(double ahead, double left) {
        return new org.sightline.geometry.Point(ahead, left);
    }
}
