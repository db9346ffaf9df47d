package org.sightline.app.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sightline.app.internal.PluginsDialog;
import org.sightline.model.PluginSensor;
import org.sightline.plugins.internal.ProjectBuild;
import org.sightline.plugins.internal.Scaffold;
import org.sightline.runner.internal.plugins.Extensions;
import org.sightline.runner.internal.plugins.PluginSensors;
import org.sightline.ui.design.internal.vehicle.VehicleEditor;
import org.sightline.ui.internal.editor.Edits;
import org.sightline.ui.internal.editor.Parts;

class PluginsTest extends Journey {
    @TempDir
    private Path folder;

    @Test
    void aPlugInGetsItsFormAndSensorAndItsDataOutlivesIt() throws Exception {
        Scaffold.write(folder, "com.example.kit", EnumSet.allOf(Scaffold.Part.class));
        Path jar = ProjectBuild.of(folder);
        PluginsDialog dialog = Robot.get(() -> PluginsDialog.show(Robot.window().getShell()));
        Robot.find(Text.class, text -> text.getText().contains("Install only what you trust"));
        Robot.run(() -> dialog.install(jar));
        Robot.find(Text.class, text -> text.getText().startsWith("Installed com.example.kit"));
        Robot.press("Close");

        Robot.open(example("basement-simulated.log"));
        Robot.choose("overlay", "Nearest return");
        Robot.awaitText("Nearest return 0.");
        Robot.choose("analysis", "Nearest return");
        Robot.type("least", "1");
        Robot.press("Run");
        Robot.awaitText("Nearest return 1 m");

        Path file = Files.copy(example("rover.vehicle"), example("probed.vehicle"));
        Robot.open(file);
        VehicleEditor editor = editor(VehicleEditor.class);
        Robot.run(() -> {
            Edits edits = editor.edits().orElseThrow();
            PluginSensor sensor =
                    PluginSensors.create(Extensions.current().sensorTypes().getFirst());
            edits.perform("Mount", () -> Parts.add(edits.document(), sensor));
            editor.reveal(sensor);
        });
        Robot.setProperty("Reach (m)", "7");
        Robot.run(() -> Robot.page().saveEditor(editor, false));
        closeEditors();
        String saved = Files.readString(file);
        assertTrue(saved.contains("reach=7") && saved.contains("formatVersion=\"3\""), saved);

        Robot.command("org.sightline.app.plugins");
        Robot.press("Remove");
        Robot.find(Text.class, text -> text.getText().startsWith("Removed com.example.kit"));
        Robot.press("Close");
        Robot.open(file);
        VehicleEditor without = editor(VehicleEditor.class);
        Robot.setProperty("Name", "Renamed");
        Robot.run(() -> Robot.page().saveEditor(without, false));
        assertEquals(saved.replace("\"Rover\"", "\"Renamed\""), Files.readString(file));
        closeEditors();
        Robot.get(() -> {
            Robot.example("probed.vehicle").delete(true, null);
            return true;
        });
    }
}
