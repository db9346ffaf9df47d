package org.sightline.ui.internal.results;

import org.eclipse.core.resources.IFile;
import org.eclipse.jface.resource.ImageDescriptor;
import org.sightline.ui.internal.PassingInput;
import org.sightline.ui.internal.Ui;

/** What a result tab is about: one analysis of one file. Results are not kept from one start to the next. */
public record ResultInput(IFile file, String analysis) implements PassingInput {
    @Override
    public String getName() {
        return analysis + ": " + file.getName();
    }

    @Override
    public String getToolTipText() {
        return analysis + " of " + file.getLocation();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Ui.icon("results");
    }
}
