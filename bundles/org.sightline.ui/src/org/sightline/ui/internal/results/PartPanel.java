package org.sightline.ui.internal.results;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sightline.core.result.Attachment;
import org.sightline.core.result.Chart;
import org.sightline.core.result.HeatMap;
import org.sightline.core.result.Part;
import org.sightline.core.result.Plan;
import org.sightline.geometry.internal.Box;

/** The content of one tab. */
interface PartPanel {
    static PartPanel create(Composite parent, Part part) {
        return switch (part) {
            case org.sightline.core.result.Table _ -> new TablePanel(parent);
            case Attachment _ -> new TextPanel(parent);
            case Chart _ -> new ChartPanel(parent);
            case Plan _, HeatMap _ -> new PicturePanel(parent, part instanceof Plan);
        };
    }

    Control control();

    /** Shows a part of the kind that it was created for, in place of the last. */
    void show(Part part);

    /** What the user has zoomed to, for an export. */
    default Optional<Box> view() {
        return Optional.empty();
    }
}
