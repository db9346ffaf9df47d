package org.sightline.ui.internal.editor;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.sightline.ui.internal.Ui;

/** The line above a document whose unsaved work was recovered. */
final class RecoveryNotice {
    private final Link notice;
    private final Composite rest;

    RecoveryNotice(Composite parent, Runnable discard) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        notice = new Link(parent, SWT.NONE);
        notice.setText("Unsaved changes were recovered after a crash. Save them, or <a>discard them</a>.");
        notice.addListener(SWT.Selection, _ -> Ui.later(notice, discard));
        GridDataFactory.fillDefaults().indent(8, 6).applyTo(notice);
        rest = new Composite(parent, SWT.NONE);
        rest.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(rest);
    }

    /** The place for the editor's content. */
    Composite rest() {
        return rest;
    }

    void close() {
        notice.dispose();
        rest.getParent().layout();
    }
}
