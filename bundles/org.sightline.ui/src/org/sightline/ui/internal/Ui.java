package org.sightline.ui.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Small services for all of the workbench's parts. */
public final class Ui {
    private static final String BUNDLE = "org.sightline.ui";

    private Ui() {}

    public static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(BUNDLE, "icons/" + name + ".svg")
                .orElseThrow();
    }

    /** An icon that is freed with a control. */
    public static Image image(Control owner, String name) {
        return JFaceResources.managerFor(owner).create(icon(name));
    }

    /** Shows a menu at the pointer. */
    public static void popUp(Control owner, Consumer<IMenuManager> filler) {
        MenuManager manager = new MenuManager();
        filler.accept(manager);
        Menu menu = manager.createContextMenu(owner);
        // The chosen item hears of it only after the menu is hidden.
        menu.addListener(SWT.Hide, _ -> owner.getDisplay().timerExec(500, manager::dispose));
        menu.setVisible(true);
    }

    public static Optional<String> askWhereToSave(Shell shell, String name) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export");
        dialog.setFileName(name);
        dialog.setOverwrite(true);
        return dialog.openDialog();
    }

    public static IAction action(String text, @Nullable ImageDescriptor icon, Runnable effect) {
        return new Action(text, icon) {
            @Override
            public void run() {
                effect.run();
            }
        };
    }

    /** From any thread: runs on the UI thread, unless the widget is gone by then. */
    public static void later(Widget widget, Runnable effect) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!widget.isDisposed()) {
                    effect.run();
                }
            });
        }
    }

    /** An object as another type, such as a selected item as a file. */
    public static <T> Optional<T> adapt(@Nullable Object object, Class<T> type) {
        return Optional.ofNullable(Adapters.adapt(object, type));
    }

    /** Shows a view without taking the focus. */
    public static <T> T view(IWorkbenchPage page, String id, Class<T> type) {
        try {
            return type.cast(page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE));
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Logs a fault of Sightline's or a plug-in's. Bad input is shown to the user, and not logged. */
    public static void log(String message, Throwable fault) {
        ILog.of(Ui.class).error(message, fault);
    }

    /** Widgets take a single ampersand as the mark of a shortcut. */
    public static String literal(String text) {
        return LegacyActionTools.escapeMnemonics(text);
    }
}
