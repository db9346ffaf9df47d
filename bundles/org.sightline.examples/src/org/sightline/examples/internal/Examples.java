package org.sightline.examples.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sightline.model.internal.files.AtomicFiles;

/** Writes the examples into a folder, and says what to run on them. */
public final class Examples {
    /** The name of the project in the workbench. */
    public static final String PROJECT = "Examples";

    private static final List<String> DOCUMENTS = List.of(
            "ring.flash",
            "improved.flash",
            "improved-leds.csv",
            "wheelchair.vehicle",
            "test-car.vehicle",
            "basement.site",
            "ice-track.site");

    /** An analysis of an example file, with the vehicle whose laser took its scans, if there is one. */
    public record Example(String analysis, String file, Optional<String> vehicle) {
        public Map<String, String> arguments(Path folder) {
            return vehicle.map(name -> Map.of("vehicle", folder.resolve(name).toString()))
                    .orElse(Map.of());
        }
    }

    public static final Example FLASH = new Example("flash-range", "improved.flash", Optional.empty());
    public static final Example BASEMENT =
            new Example("cse", "basement-simulated.log", Optional.of("wheelchair.vehicle"));
    public static final Example ICE_TRACK =
            new Example("snow-edge", "ice-track-simulated.csv", Optional.of("test-car.vehicle"));
    public static final List<Example> ALL = List.of(FLASH, BASEMENT, ICE_TRACK);

    private Examples() {}

    /** Writes the files that the folder lacks. One that is there already may hold the user's changes, and stays. */
    public static void install(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (String name : DOCUMENTS) {
            writeIfAbsent(folder.resolve(name), out -> {
                try (InputStream in = Examples.class.getResourceAsStream("/files/" + name)) {
                    in.transferTo(out);
                }
            });
        }
        writeIfAbsent(
                folder.resolve(BASEMENT.file),
                out -> ScanFiles.writeCarmen(SimulatedDrive.through(folder.resolve("basement.site"), 0.5, 0.5), out));
        writeIfAbsent(
                folder.resolve(ICE_TRACK.file),
                out -> ScanFiles.writeTable(SimulatedDrive.through(folder.resolve("ice-track.site"), 1.5, 7.5), out));
    }

    private static void writeIfAbsent(Path file, AtomicFiles.Content content) throws IOException {
        if (!Files.exists(file)) {
            AtomicFiles.write(file, content);
        }
    }
}
