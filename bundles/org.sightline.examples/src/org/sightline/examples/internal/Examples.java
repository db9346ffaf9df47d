package org.sightline.examples.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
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
                folder.resolve("ring-readings-simulated.csv"),
                out -> out.write(readings().getBytes(StandardCharsets.UTF_8)));
        writeIfAbsent(
                folder.resolve(BASEMENT.file),
                out -> ScanFiles.writeCarmen(SimulatedDrive.through(folder.resolve("basement.site"), 0.5, 0.5), out));
        writeIfAbsent(
                folder.resolve(ICE_TRACK.file),
                out -> ScanFiles.writeTable(SimulatedDrive.through(folder.resolve("ice-track.site"), 1.5, 7.5), out));
    }

    /** For {@code flash-fit}: the ring's curve (equation 12) for a beacon with a spread of 0.6°, with 2% of noise. */
    private static String readings() {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder(ScanFiles.LABEL + "distance_m,intensity\n");
        for (double distance = 1; distance <= 9; distance += 0.5) {
            double relative = 0.018 / (Math.toRadians(0.6) * distance);
            double counts = 1000 * Math.E * 2 * relative * relative * Math.exp(-2 * relative * relative);
            table.append(distance)
                    .append(',')
                    .append(Math.round(counts + 20 * random.nextGaussian()))
                    .append('\n');
        }
        return table.toString();
    }

    private static void writeIfAbsent(Path file, AtomicFiles.Content content) throws IOException {
        if (!Files.exists(file)) {
            AtomicFiles.write(file, content);
        }
    }
}
