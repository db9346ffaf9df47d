package org.sightline.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;
import org.sightline.model.Site;
import org.sightline.model.document.DocumentKind;
import org.sightline.model.document.Documents;
import org.sightline.site.internal.Outlines;

/** A real process that saves again and again meets a real end. The file must be whole. */
class InterruptedSaveTest {
    @TempDir
    private Path folder;

    /** Adds walls to a site and saves it, saying how many are safe each time. */
    static final class Saver {
        private Saver() {}

        public static void main(String[] arguments) throws IOException {
            Site site = (Site) DocumentKind.SITE.create("growing");
            while (true) {
                site.getWalls().add(Outlines.wall("Wall", new Circle(Point.ORIGIN, 9).outline(50)));
                Documents.save(site, Path.of(arguments[0]));
                System.out.println(site.getWalls().size());
            }
        }
    }

    private Process save(String limit) throws IOException {
        return new ProcessBuilder(
                        "sh",
                        "-c",
                        "ulimit -f " + limit + " && exec \"$@\"",
                        "sh",
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-XX:-UsePerfData",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Saver.class.getName(),
                        folder.resolve("a.site").toString())
                .start();
    }

    private int walls() throws IOException {
        return ((Site) Documents.load(folder.resolve("a.site"))).getWalls().size();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 20, 41})
    void aKill(int saves) throws Exception {
        Process process = save("unlimited");
        assertEquals(saves, process.inputReader().lines().limit(saves).count());
        process.destroyForcibly().waitFor();
        assertTrue(walls() >= saves);
    }

    /** A limit on a file's size makes a write fail part of the way, as a full disk does. */
    @Test
    void aWriteThatFails() throws Exception {
        Process process = save("64");
        assertEquals(process.inputReader().lines().count(), walls());
        assertTrue(process.errorReader().readAllAsString().contains("not saved"));
        assertEquals(List.of(folder.resolve("a.site")), Checkout.list(folder));
    }
}
