package org.sightline.ui.design.internal.flash;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.sightline.flash.internal.LedTypes;
import org.sightline.flash.internal.optics.Beam;
import org.sightline.model.LedType;
import org.sightline.model.ModelPackage.Literals;
import org.sightline.model.document.Features;
import org.sightline.units.Decimals;
import org.sightline.units.Unit;

/** Asks for an LED type's figures as a datasheet gives them, and shows what the angle means in the other terms. */
final class DatasheetDialog extends TitleAreaDialog {
    private final LedType type = LedTypes.fromDatasheet("My LED", Math.toRadians(20));
    private final List<Supplier<Optional<String>>> fields = new ArrayList<>();
    private Runnable explain = () -> {};

    DatasheetDialog(Shell parent) {
        super(parent);
        setHelpAvailable(false);
    }

    Optional<LedType> ask() {
        return open() == OK ? Optional.of(type) : Optional.empty();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("New LED Type");
        setTitle("LED type from a datasheet");
        setMessage("Give the angle from the axis at which the intensity is 50%. A full viewing angle is twice that.");
        Composite form = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(form);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
        Text name = field(form, "Name", type.getName(), "");
        fields.add(() -> {
            type.setName(name.getText().strip());
            return name.getText().isBlank() ? Optional.of("The type needs a name") : Optional.empty();
        });
        number(form, "Half-intensity angle, ±", Literals.LED_TYPE__GAUSSIAN_ANGLE, Beam.HALF_INTENSITY_SHARE);
        Label meaning = new Label(form, SWT.NONE);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(meaning);
        explain = () -> meaning.setText("That is a viewing angle of "
                + Unit.DEGREE.brief(2 * Beam.HALF_INTENSITY_SHARE * type.getGaussianAngle()) + ", and a 1/e² angle of "
                + Unit.DEGREE.brief(type.getGaussianAngle()) + ".");
        explain.run();
        number(form, "Radiant intensity", Literals.LED_TYPE__INTENSITY, 1);
        number(form, "Diameter", Literals.LED_TYPE__DIAMETER, 1);
        number(form, "Electrical power", Literals.LED_TYPE__POWER, 1);
        return form;
    }

    private void number(Composite form, String label, EAttribute attribute, double factor) {
        Unit unit = Features.unit(attribute);
        Text text =
                field(form, label, Decimals.brief(unit.fromSi(factor * (Double) type.eGet(attribute))), unit.symbol());
        fields.add(() -> {
            try {
                double value = unit.parse(text.getText()) / factor;
                type.eSet(attribute, value);
                return Features.fault(attribute, value).map(fault -> Features.label(attribute) + " " + fault);
            } catch (NumberFormatException e) {
                return Optional.of(e.getMessage());
            }
        });
    }

    private Text field(Composite form, String label, String value, String unit) {
        new Label(form, SWT.NONE).setText(label);
        Text text = new Text(form, SWT.BORDER);
        text.setText(value);
        text.setData("name", label);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
        new Label(form, SWT.NONE).setText(unit);
        text.addListener(SWT.Modify, _ -> {
            List<String> faults =
                    fields.stream().flatMap(field -> field.get().stream()).toList();
            setErrorMessage(faults.isEmpty() ? null : faults.getFirst());
            getButton(OK).setEnabled(faults.isEmpty());
            explain.run();
        });
        return text;
    }
}
