package org.sightline.ui.internal.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.sightline.core.analysis.Parameter;
import org.sightline.ui.internal.Ui;

/** Asks for the values of some parameters, with the fields of the analysis form. */
public final class ParameterDialog extends org.eclipse.jface.dialogs.Dialog {
    private final String title;
    private final Path folder;
    private final List<Parameter<?>> parameters;
    private final Map<String, String> texts;
    private final Consumer<Map<String, String>> receiver;
    private Optional<ParameterForm> form = Optional.empty();

    private ParameterDialog(
            Shell shell,
            String title,
            Path folder,
            List<Parameter<?>> parameters,
            Map<String, String> texts,
            Consumer<Map<String, String>> receiver) {
        super(shell);
        this.title = title;
        this.folder = folder;
        this.parameters = parameters;
        this.texts = texts;
        this.receiver = receiver;
    }

    /** Returns while the dialog is still open. The receiver gets valid texts, with the paths of files absolute. */
    public static void ask(
            Shell shell,
            String title,
            Path folder,
            List<Parameter<?>> parameters,
            Map<String, String> texts,
            Consumer<Map<String, String>> receiver) {
        ParameterDialog dialog = new ParameterDialog(shell, title, folder, parameters, texts, receiver);
        dialog.setBlockOnOpen(false);
        dialog.open();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Composite area = (Composite) super.createDialogArea(parent);
        Label message = new Label(area, SWT.WRAP);
        ParameterForm fields = new ParameterForm(
                area,
                folder,
                () -> form.ifPresent(each -> {
                    message.setText(Ui.literal(each.fault().orElse("")));
                    getButton(IDialogConstants.OK_ID).setEnabled(each.fault().isEmpty());
                }),
                () -> {});
        parameters.forEach(
                parameter -> fields.add(parameter, texts.getOrDefault(parameter.name(), parameter.defaultText())));
        form = Optional.of(fields);
        GridDataFactory.fillDefaults().grab(true, false).hint(440, SWT.DEFAULT).applyTo(fields.control());
        message.moveBelow(fields.control());
        message.setForeground(JFaceColors.getErrorText(parent.getDisplay()));
        GridDataFactory.fillDefaults()
                .hint(440, convertHeightInCharsToPixels(2))
                .applyTo(message);
        return area;
    }

    @Override
    protected void okPressed() {
        Map<String, String> given = form.orElseThrow().texts();
        parameters.stream()
                .filter(Parameter::isFile)
                .forEach(file -> given.computeIfPresent(
                        file.name(),
                        (_, text) -> text.isBlank()
                                ? ""
                                : folder.resolve(text.strip()).toString()));
        super.okPressed();
        receiver.accept(given);
    }
}
