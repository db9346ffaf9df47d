package org.sightline.ui.internal.results;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sightline.core.result.Attachment;
import org.sightline.core.result.Chart;
import org.sightline.core.result.Cloud;
import org.sightline.core.result.FileSet;
import org.sightline.core.result.HeatMap;
import org.sightline.core.result.Part;
import org.sightline.core.result.Plan;
import org.sightline.report.internal.Exports;
import org.sightline.report.internal.picture.Picture;

/** The content of one tab. */
interface PartPanel {
    static PartPanel create(Composite parent, Part part) {
        return switch (part) {
            case org.sightline.core.result.Table _ -> new TablePanel(parent);
            case Attachment _, FileSet _ -> new TextPanel(parent);
            case Cloud _ -> new CloudPanel(parent);
            case Chart _ -> new ChartPanel(parent);
            case Plan _, HeatMap _ -> new PicturePanel(parent, part instanceof Plan);
        };
    }

    Control control();

    /** Shows a part of the kind that it was created for, in place of the last. */
    void show(Part part);

    /** The part for an export, as the user has zoomed or turned it. */
    default Optional<Picture> picture(Part part) {
        return Exports.picture(part);
    }
}
