package org.sightline.app.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.sightline.ui.internal.files.WorkspaceFiles;

/** A test in the running workbench. It starts with no editor open, and fails if an error is logged. */
abstract class Journey {
    private static final List<IStatus> ERRORS = new CopyOnWriteArrayList<>();
    private static boolean hasStarted;

    @BeforeAll
    static void theWelcomePageLeadsToAResult() throws IOException {
        if (!hasStarted) {
            hasStarted = true;
            Platform.addLogListener((status, _) -> {
                if (status.matches(IStatus.ERROR)) {
                    ERRORS.add(status);
                }
            });
            Robot.press("Design a flash");
            Robot.awaitText("Usable to 7.547 m");
            Robot.until(
                    "the examples",
                    () -> Robot.example("ice-track-simulated.csv").exists());
            Path log = Platform.getLogFileLocation().toPath();
            assertFalse(
                    Files.exists(log)
                            && Pattern.compile("(?m)^!ENTRY \\S+ 4")
                                    .matcher(Files.readString(log))
                                    .find(),
                    "An error was logged at the start");
        }
    }

    @BeforeEach
    void closeEditors() {
        Robot.run(() -> Robot.page().closeAllEditors(false));
    }

    @AfterEach
    void nothingWasLogged() {
        closeEditors();
        List<IStatus> errors = List.copyOf(ERRORS);
        ERRORS.clear();
        assertEquals(List.of(), errors);
    }

    /** Waits for the front editor to be of a class. One that failed to start is an error part with the same id. */
    static <T> T editor(Class<T> type) {
        return Robot.await(
                "a " + type.getSimpleName(),
                () -> Optional.ofNullable(Robot.page().getActiveEditor())
                        .filter(type::isInstance)
                        .map(type::cast));
    }

    static Path example(String name) {
        return WorkspaceFiles.path(Robot.example(name));
    }
}
