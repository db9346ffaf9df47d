package org.sightline.ui.internal.editor;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;
import org.sightline.model.PluginSensor;
import org.sightline.ui.internal.Ui;

/** The Properties view's page for a document: in the model's order, and with one undo step for several objects. */
final class PropertiesPage extends PropertySheetPage {
    private final Edits edits;

    PropertiesPage(Edits edits) {
        this.edits = edits;
        setSorter(new PropertySheetSorter() {
            @Override
            public void sort(IPropertySheetEntry[] entries) {
                // They come in the model's order.
            }
        });
        PropertySheetEntry root = new PropertySheetEntry() {
            @Override
            protected void valueChanged(PropertySheetEntry child) {
                edits.perform("Set " + child.getDisplayName(), () -> super.valueChanged(child));
            }
        };
        root.setPropertySourceProvider(selected -> {
            Optional<EObject> object = Ui.adapt(selected, EObject.class);
            if (object.isEmpty()) {
                return null;
            }
            IPropertySource common = new ModelProperties(object.get(), edits);
            return object.get() instanceof PluginSensor sensor ? new SensorSettings(sensor, edits, common) : common;
        });
        setRootEntry(root);
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        Tree tree = (Tree) getControl();
        // The names are longer than the values, which is the reverse of what the sheet expects.
        tree.addListener(
                SWT.Resize,
                _ -> Ui.later(tree, () -> {
                    int width = tree.getClientArea().width;
                    tree.getColumn(0).setWidth(Math.min(width * 6 / 10, 190));
                    tree.getColumn(1).setWidth(width - tree.getColumn(0).getWidth());
                }));
        // Later, since a refresh applies the open cell editor, whose value may be the very edit that is being made.
        edits.listen(getControl(), () -> Ui.later(getControl(), this::refresh));
    }

    @Override
    public void setActionBars(IActionBars bars) {
        super.setActionBars(bars);
        edits.actions().forEach(bars::setGlobalActionHandler);
    }
}
