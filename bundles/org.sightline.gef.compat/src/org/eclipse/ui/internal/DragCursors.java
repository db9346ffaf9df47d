package org.eclipse.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.widgets.Display;

/** The cursors that GEF 3.2 asks for when a palette is docked, and that the workbench has since dropped. */
public final class DragCursors {
    private DragCursors() {}

    /** One cursor serves for every side. */
    public static Cursor getCursor(int side) {
        return Display.getCurrent().getSystemCursor(SWT.CURSOR_SIZEALL);
    }
}
