package org.sightline.ui.internal;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** What the workbench keeps in the workspace from one start to the next. */
public final class Remembered {
    private static final String ROOT = "org.sightline.ui";

    private Remembered() {}

    public static Preferences node(String path) {
        return InstanceScope.INSTANCE.getNode(ROOT).node(path);
    }

    /** After each change, since the platform does not write them by itself. It costs nothing where none was made. */
    public static void save() {
        try {
            InstanceScope.INSTANCE.getNode(ROOT).flush();
        } catch (BackingStoreException e) {
            Ui.log("The recent files and parameters were not saved", e);
        }
    }
}
