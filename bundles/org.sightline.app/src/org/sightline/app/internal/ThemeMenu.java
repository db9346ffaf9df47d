package org.sightline.app.internal;

import java.util.Optional;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.IWorkbenchWindow;
import org.sightline.ui.internal.Ui;

/** Light or dark, without a walk through the preferences. */
final class ThemeMenu {
    private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
    private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

    private ThemeMenu() {}

    static MenuManager of(IWorkbenchWindow window) {
        MenuManager menu = new MenuManager("&Theme");
        menu.add(Ui.action("&Light", null, () -> choose(window, LIGHT)));
        menu.add(Ui.action("&Dark", null, () -> choose(window, DARK)));
        return menu;
    }

    @SuppressWarnings("restriction")
    private static void choose(IWorkbenchWindow window, String theme) {
        Optional.ofNullable(window.getService(IThemeEngine.class)).ifPresent(engine -> engine.setTheme(theme, true));
        Ui.tell(window.getShell(), "Theme", "Some parts take the new theme only at the next start.");
    }
}
