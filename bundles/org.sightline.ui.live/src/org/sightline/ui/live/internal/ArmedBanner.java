package org.sightline.ui.live.internal;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;

/**
 * Says on the window's tool bar and in its title that a vehicle is armed, and how fast it goes, whatever has become of
 * its tab. It paints itself, so that no theme can take its colours.
 */
public final class ArmedBanner extends WorkbenchWindowControlContribution {
    static final Color RED = new Color(0xC6, 0x28, 0x28);

    private static final Color WHITE = new Color(0xFF, 0xFF, 0xFF);
    private static final String WIDEST = "88 ARMED  -88.88 m/s  -888°/s";
    private static final String BEFORE_TITLE = " – ";
    private static final int PADDING = 10;
    private static final Set<Canvas> BANNERS = new HashSet<>();
    private static String text = "";

    /** On the UI thread, for all windows. */
    static void show(List<Session> armed) {
        String next = armed.stream()
                .map(Session::velocity)
                .max(Comparator.comparingDouble(velocity -> Math.abs(velocity.speed())))
                .map(fastest -> String.format(
                        Locale.ROOT,
                        "%sARMED  %.2f m/s  %d°/s",
                        armed.size() > 1 ? armed.size() + " " : "",
                        Math.rint(100 * fastest.speed()) / 100 + 0.0,
                        Math.round(Math.toDegrees(fastest.yawRate()))))
                .orElse("");
        if (next.equals(text)) {
            return;
        }
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            String title = window.getShell().getText().replace(text.isEmpty() ? "" : text + BEFORE_TITLE, "");
            window.getShell().setText(next.isEmpty() ? title : next + BEFORE_TITLE + title);
        }
        text = next;
        BANNERS.forEach(Canvas::redraw);
    }

    @Override
    protected Control createControl(Composite parent) {
        Composite holder = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(holder);
        Canvas banner = new Canvas(holder, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        GC measure = new GC(banner);
        measure.setFont(JFaceResources.getBannerFont());
        Point size = measure.textExtent(WIDEST);
        measure.dispose();
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(size.x + PADDING, size.y + PADDING)
                .applyTo(banner);
        banner.addListener(SWT.Paint, event -> paint(event.gc, banner.getClientArea()));
        banner.addListener(SWT.Dispose, _ -> BANNERS.remove(banner));
        BANNERS.add(banner);
        return holder;
    }

    private static void paint(GC gc, Rectangle area) {
        if (!text.isEmpty()) {
            gc.setBackground(RED);
            gc.fillRectangle(area);
            gc.setForeground(WHITE);
            gc.setFont(JFaceResources.getBannerFont());
            gc.drawText(text, PADDING, (area.height - gc.textExtent(text).y) / 2, true);
        }
    }
}
