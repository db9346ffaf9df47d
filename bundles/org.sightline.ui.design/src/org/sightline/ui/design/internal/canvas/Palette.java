package org.sightline.ui.design.internal.canvas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.PaletteDrawer;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.SelectionToolEntry;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** GEF's palette, with the selection tool and then groups of sketches. */
public final class Palette {
    private final PaletteViewer viewer = new PaletteViewer();
    private final PaletteRoot root = new PaletteRoot();
    private final Map<String, PaletteDrawer> drawers = new HashMap<>();

    Palette(Composite parent, EditDomain domain) {
        ToolEntry select =
                new SelectionToolEntry("Select", "Click or drag over things to select them, and drag to move them");
        PaletteGroup first = new PaletteGroup("Select");
        first.add(select);
        root.add(first);
        root.setDefaultEntry(select);
        viewer.createControl(parent);
        domain.setPaletteRoot(root);
        domain.setPaletteViewer(viewer);
    }

    public Control control() {
        return viewer.getControl();
    }

    /** Fills a group, in place of what it held. */
    public void offer(String group, List<Sketch> sketches) {
        PaletteDrawer drawer = drawers.computeIfAbsent(group, _ -> {
            PaletteDrawer created = new PaletteDrawer(group);
            root.add(created);
            return created;
        });
        List<?> old = drawer.getChildren();
        if (old.contains(viewer.getActiveTool())) {
            viewer.setActiveTool(root.getDefaultEntry());
        }
        drawer.setChildren(new ArrayList<>(sketches.stream().map(Entry::new).toList()));
    }

    /** Arms the tool with a label, as a click on it would. */
    public void arm(String label) {
        Stream<?> entries = drawers.values().stream().flatMap(drawer -> ((List<?>) drawer.getChildren()).stream());
        viewer.setActiveTool(entries.map(ToolEntry.class::cast)
                .filter(entry -> entry.getLabel().equals(label))
                .findFirst()
                .orElse(root.getDefaultEntry()));
    }

    private static final class Entry extends ToolEntry {
        private final Sketch sketch;

        Entry(Sketch sketch) {
            super(sketch.label(), sketch.hint(), sketch.icon(), sketch.icon());
            this.sketch = sketch;
        }

        @Override
        public Tool createTool() {
            return new SketchTool(sketch);
        }
    }
}
