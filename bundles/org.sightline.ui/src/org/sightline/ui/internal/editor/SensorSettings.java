package org.sightline.ui.internal.editor;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.sightline.core.analysis.ArgumentException;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.sensor.SensorType;
import org.sightline.model.PluginSensor;
import org.sightline.runner.internal.plugins.PluginSensors;
import org.sightline.units.Quantity;

/** The properties of a plug-in's sensor: those of every sensor, and then a row for each of its settings. */
record SensorSettings(PluginSensor sensor, Edits edits, IPropertySource common) implements IPropertySource {
    private static final Object TYPE = new Object();

    @Override
    public Object getEditableValue() {
        return sensor;
    }

    /** Settings that no installed type declares are shown, and cannot be changed. */
    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
        Map<String, IPropertyDescriptor> rows = new LinkedHashMap<>();
        parameters().forEach(parameter -> rows.put(parameter.name(), descriptor(parameter)));
        PluginSensors.settings(sensor)
                .keySet()
                .forEach(name -> rows.putIfAbsent(name, new PropertyDescriptor(name, name)));
        return Stream.of(
                        List.of(common.getPropertyDescriptors()),
                        List.of(new PropertyDescriptor(TYPE, "Type")),
                        rows.values())
                .flatMap(Collection::stream)
                .toArray(IPropertyDescriptor[]::new);
    }

    @Override
    public Object getPropertyValue(Object id) {
        if (id == TYPE) {
            return PluginSensors.typeOf(sensor).map(SensorType::name).orElse(sensor.getType() + " (not installed)");
        }
        return id instanceof String name
                ? PluginSensors.settings(sensor).getOrDefault(name, "")
                : common.getPropertyValue(id);
    }

    @Override
    public void setPropertyValue(Object id, Object value) {
        if (!(id instanceof String name)) {
            common.setPropertyValue(id, value);
        } else if (!value.equals(getPropertyValue(id))) {
            edits.perform(
                    "Set " + name,
                    () -> PluginSensors.set(sensor, name, value.toString().replaceAll("\\p{Cntrl}", " ")));
        }
    }

    @Override
    public boolean isPropertySet(Object id) {
        return id instanceof EStructuralFeature && common.isPropertySet(id);
    }

    @Override
    public void resetPropertyValue(Object id) {
        if (id instanceof EStructuralFeature) {
            common.resetPropertyValue(id);
        }
    }

    private List<Parameter<?>> parameters() {
        return PluginSensors.typeOf(sensor).map(SensorType::parameters).orElse(List.of());
    }

    private static IPropertyDescriptor descriptor(Parameter<?> parameter) {
        PropertyDescriptor row = new TextPropertyDescriptor(
                parameter.name(), new Quantity("setting", parameter.label(), parameter.unit()).title());
        row.setDescription(parameter.help());
        row.setValidator(text -> {
            try {
                Optional.of((String) text).filter(each -> !each.isBlank()).ifPresent(parameter::parse);
                return null;
            } catch (ArgumentException e) {
                return parameter.label() + " must be " + parameter.expected();
            }
        });
        return row;
    }
}
