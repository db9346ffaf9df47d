package org.sightline.ui.internal;

import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** What a tab shows that is not kept from one start to the next. */
public interface PassingInput extends IEditorInput {
    @Override
    default boolean exists() {
        return false;
    }

    @Override
    default @Nullable IPersistableElement getPersistable() {
        return null;
    }

    /** Not to a file that it comes from, or the workbench would take the tab for an editor of that. */
    @Override
    @NonNullByDefault({})
    default <T> T getAdapter(Class<T> type) {
        return Platform.getAdapterManager().getAdapter(this, type);
    }
}
