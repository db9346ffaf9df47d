package org.sightline.model.document;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.model.BeaconCamera;
import org.sightline.model.Flash;
import org.sightline.model.Led;
import org.sightline.model.LedType;
import org.sightline.model.ModelFactory;
import org.sightline.model.ModelPackage;
import org.sightline.model.Site;
import org.sightline.model.Vehicle;
import org.sightline.model.Wall;
import org.sightline.model.Zone;
import org.sightline.model.internal.files.AtomicFiles;

class DocumentsTest {
    @TempDir
    private Path folder;

    private static Flash flash(String... typeNames) {
        Flash flash = (Flash) DocumentKind.FLASH.create("Ring <&> å");
        for (String name : typeNames) {
            LedType type = ModelFactory.eINSTANCE.createLedType();
            type.setName(name);
            flash.getLedTypes().add(type);
            Led led = ModelFactory.eINSTANCE.createLed();
            led.setType(type);
            led.setTilt(Math.toRadians(20));
            led.setY(flash.getLeds().size() * 0.01);
            flash.getLeds().add(led);
        }
        return flash;
    }

    private Path saved(String from, String to) throws IOException {
        Path file = folder.resolve("a.flash");
        Documents.save(flash("HIR204"), file);
        String text = Files.readString(file);
        assertTrue(text.contains(from), text);
        return Files.writeString(file, text.replace(from, to));
    }

    @Test
    void writesUnitsAndNames() throws IOException {
        String text = Files.readString(saved("formatVersion=\"1\"", "formatVersion=\"1\""));
        assertTrue(
                text.contains("<leds type=\"//@ledTypes[name='HIR204']\" x=\"18 mm\" y=\"0 mm\" tilt=\"20°\""), text);
    }

    @Test
    void ledsKeepTheirTypesWhateverTheNames() throws IOException {
        Path file = folder.resolve("a.flash");
        Flash flash = flash("a", "a", null, null, "", "HIR204/HO 5% 'x' [y], #z:\"å\"");
        Documents.save(flash, file);
        assertTrue(EcoreUtil.equals(flash, Documents.load(file)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            formatVersion="1" | formatVersion="4" | line 2: it has format version 4, from a newer
            formatVersion="1" | ''                | line 2: damaged: formatVersion is missing
            x="18 mm"         | x="18 m"          | line 7: damaged: "18 m" is no value for x
            x="18 mm"         | x="NaN"           | line 7: damaged: "NaN" is no value for x
            x="18 mm"         | colour="red"      | line 7: damaged: "colour" is not known here
            name="HIR204"     | name="other"      | line 7: damaged: "//@ledTypes[name='HIR204']" refers to nothing
            <material         | <camera/><material | line 4: damaged: there is more than one "camera"
            </sightline:Flash> | ''               | line 9: damaged:
            """)
    void refusesWithPlaceAndCauseAndNeverOverwrites(String from, String to, String expected) throws IOException {
        Path file = saved(from, to);
        String before = Files.readString(file);
        String message = assertThrows(DocumentException.class, () -> Documents.load(file))
                .getMessage();
        assertTrue(message.startsWith(file + ", " + expected), message);
        assertThrows(DocumentException.class, () -> Documents.save(flash(), file));
        assertEquals(before, Files.readString(file));
    }

    @Test
    void refusesEntities() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "text");
        Path file = saved(
                "<sightline:Flash", "<!DOCTYPE a [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]><sightline:Flash");
        String message = assertThrows(DocumentException.class, () -> Documents.load(file))
                .getMessage();
        assertTrue(message.endsWith("line 2: a DOCTYPE is not allowed in a document"), message);
    }

    @Test
    void referencesAreRelativeAndSurviveAMove() throws IOException {
        Path project = Files.createDirectory(folder.resolve("project"));
        Flash flash = flash("a");
        Documents.save(flash, project.resolve("my #1.flash"));
        Vehicle vehicle = (Vehicle) DocumentKind.VEHICLE.create("car");
        BeaconCamera camera = ModelFactory.eINSTANCE.createBeaconCamera();
        camera.setFlash(flash);
        vehicle.getSensors().add(camera);
        Documents.save(vehicle, project.resolve("car.vehicle"));

        Path moved = Files.move(project, folder.resolve("moved"));
        Vehicle loaded = (Vehicle) Documents.load(moved.resolve("car.vehicle"));
        assertEquals(
                flash.getName(),
                ((BeaconCamera) loaded.getSensors().getFirst()).getFlash().getName());

        Files.delete(moved.resolve("my #1.flash"));
        List<Problem> problems = Validation.problems(Documents.load(moved.resolve("car.vehicle")));
        assertTrue(problems.getFirst().message().endsWith("my #1.flash"), problems.toString());
    }

    @Test
    void aFailedWriteLeavesTheOldContentAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        assertThrows(
                IOException.class,
                () -> AtomicFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }));
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"a.txt"}, folder.toFile().list());
    }

    @Test
    void validationNamesTheSubjectAndTheLimit() {
        Flash flash = flash("a", "a");
        flash.getCamera().setTransmittance(1.5);
        flash.getLeds().getLast().setType(null);
        assertEquals(
                List.of(
                        "LED type a: another has the same name",
                        "Camera: Transmittance must be at most 1",
                        "LED 2: Type is missing"),
                Validation.problems(flash).stream().map(Problem::message).toList());
    }

    @Test
    void everythingIsValidWhenNew() {
        Site site = (Site) DocumentKind.SITE.create("site");
        site.getWalls().add((Wall) Features.create(ModelPackage.Literals.WALL));
        site.getZones().add((Zone) Features.create(ModelPackage.Literals.ZONE));
        assertEquals(List.of(), Validation.problems(site));
        assertEquals(List.of(), Validation.problems(DocumentKind.VEHICLE.create("car")));
    }

    @Test
    void aSiteThatIsSavedInAnotherFolderKeepsItsUnderlay() throws IOException {
        Site site = (Site) DocumentKind.SITE.create("Hall");
        site.setUnderlay(ModelFactory.eINSTANCE.createUnderlay());
        site.getUnderlay().setFile("maps\\hall.yaml");
        Documents.save(site, folder.resolve("a.site"));
        Path copy = Files.createDirectory(folder.resolve("copies")).resolve("a.site");
        Documents.save(site, copy);
        assertEquals(
                "../maps/hall.yaml", ((Site) Documents.load(copy)).getUnderlay().getFile());
    }
}
