package org.sightline.ui.live.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.control.Controller;
import org.sightline.core.control.ControllerType;
import org.sightline.core.control.Status;
import org.sightline.live.internal.Helm;
import org.sightline.runner.internal.Catalogue;
import org.sightline.runner.internal.plugins.Extensions;
import org.sightline.ui.internal.Latest;
import org.sightline.ui.internal.Ui;
import org.sightline.ui.internal.analysis.Choices;
import org.sightline.ui.internal.analysis.ParameterDialog;
import org.sightline.ui.internal.files.WorkspaceFiles;
import org.sightline.units.Unit;

/** Chooses who drives, and arms the gate for them. */
final class DriveBar {
    private static final Parameter<Double> KEY_SPEED = Parameter.number(
                    "speed", "Speed", Unit.METRE_PER_SECOND, 0.05, 30)
            .withDefault("0.5")
            .withHelp("While a key is held. The vehicle's own limit holds too.");
    private static final String KEYBOARD = "keyboard";

    private final LiveInput input;
    private final Session session;
    private final Control pad;
    private final List<ControllerType> types = Extensions.current().controllers();
    private final Combo driver;
    private final Button arm;
    private final Button blind;
    private final Label note;
    private final Keys keys;
    private final Latest maker;
    private double keySpeed;
    private String refusal = "";

    /** @param pad takes the keys */
    DriveBar(Composite rows, LiveInput input, Session session, Control pad) {
        this.input = input;
        this.session = session;
        this.pad = pad;
        GridLayoutFactory.fillDefaults().margins(4, 2).spacing(0, 2).applyTo(rows);
        // The buttons wrap, and the note has a line of its own, so that a narrow tab clips neither.
        Composite row = new Composite(rows, SWT.NONE);
        RowLayoutFactory.fillDefaults().center(true).spacing(6).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(row);
        new Label(row, SWT.NONE).setText("Driver");
        driver = new Combo(row, SWT.READ_ONLY);
        driver.setData("name", "driver");
        driver.setItems(Stream.concat(Stream.of("Keyboard"), types.stream().map(ControllerType::name))
                .toArray(String[]::new));
        driver.select(0);
        driver.addListener(SWT.Selection, _ -> {
            helm().stop("another driver was chosen");
            driver.setToolTipText(
                    Ui.literal(type().map(ControllerType::description).orElse("")));
        });
        button(row, "", "settings", this::configure).setToolTipText("The driver's settings");
        arm = button(row, "Arm", "run", this::arm);
        arm.setToolTipText("Lets the vehicle move");
        button(row, "Stop (Esc)", "stop", () -> Fleet.stop("Stop was pressed"));
        blind = new Button(row, SWT.CHECK);
        blind.setText("Allow unseen ground");
        blind.setToolTipText(
                "Lets it move where no sensor has looked, as in reversing. You must then watch that ground");
        blind.addListener(SWT.Selection, _ -> {
            helm().allowUnseenGround(blind.getSelection());
            pad.setFocus();
        });
        note = new Label(rows, SWT.NONE);
        note.setFont(JFaceResources.getBannerFont());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(note);
        keys = new Keys(pad, this::steer);
        maker = new Latest(row, "Preparing a controller");
    }

    /** Many times a second, which tells the gate that the person can still press Stop. */
    void tick() {
        helm().attend();
        steer();
        boolean isArmed = helm().isArmed();
        arm.setEnabled(!isArmed && session.live().canDrive());
        blind.setSelection(helm().state().mayDriveBlind());
        String doing = helm().status()
                .map(Status::text)
                .map(text -> text.isBlank() ? "driving" : text)
                .orElse(pad.isFocusControl() ? "hold the arrow keys" : "click the plan, and hold the arrow keys");
        String text = isArmed
                ? helm().note() + ": " + doing.substring(0, 1).toLowerCase(Locale.ROOT) + doing.substring(1)
                : refusal.isEmpty() ? helm().note() : refusal;
        if (!Ui.literal(text).equals(note.getText())) {
            note.setText(Ui.literal(text));
            note.setToolTipText(Ui.literal(text));
            note.setForeground(isArmed ? ArmedBanner.RED : null);
        }
    }

    private Helm helm() {
        return session.live().helm();
    }

    private void steer() {
        helm().steer(keys.command(keySpeed));
    }

    private Optional<ControllerType> type() {
        return driver.getSelectionIndex() > 0
                ? Optional.of(types.get(driver.getSelectionIndex() - 1))
                : Optional.empty();
    }

    private List<Parameter<?>> parameters() {
        return type().map(ControllerType::parameters).orElse(List.of(KEY_SPEED));
    }

    private String id() {
        return "driver-" + type().map(ControllerType::id).orElse(KEYBOARD);
    }

    /** A simulation's own site stands in where the driver asks for one. */
    private Map<String, String> arguments() {
        Map<String, String> arguments = Choices.arguments(input.file(), id(), parameters());
        arguments.computeIfPresent(
                "site",
                (_, text) -> text.isBlank() && input.isSimulated()
                        ? WorkspaceFiles.path(input.file()).toString()
                        : text);
        return arguments;
    }

    private void configure() {
        String id = id();
        ParameterDialog.ask(
                pad.getShell(),
                driver.getText(),
                WorkspaceFiles.path(input.file()).getParent(),
                parameters(),
                arguments(),
                given -> Choices.keep(input.file(), id, given));
    }

    /** The controller is made off the UI thread. A Stop meanwhile calls the arming off. */
    private void arm() {
        Run run = new Run(
                session.vehicle(),
                arguments(),
                Monitor.SILENT,
                Catalogue.installed().formats());
        Optional<ControllerType> type = type();
        long stops = helm().stops();
        keySpeed = type.isEmpty() ? run.get(KEY_SPEED) : 0;
        keys.release();
        pad.setFocus();
        maker.<Runnable>submit(
                () -> {
                    try {
                        Optional<Controller> controller =
                                type.isPresent() ? Optional.of(type.get().create(run)) : Optional.empty();
                        return () -> {
                            refusal = "";
                            if (helm().stops() == stops) {
                                helm().arm(controller);
                            }
                        };
                    } catch (InputException | RuntimeException e) {
                        return () -> refusal = "Not armed: " + Objects.toString(e.getMessage(), e.toString());
                    }
                },
                Runnable::run);
    }

    private static Button button(Composite row, String text, String icon, Runnable effect) {
        Button button = new Button(row, SWT.PUSH);
        button.setText(text);
        button.setImage(Ui.image(row, icon));
        button.addListener(SWT.Selection, _ -> effect.run());
        return button;
    }
}
