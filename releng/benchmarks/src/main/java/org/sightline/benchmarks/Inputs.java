package org.sightline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sightline.checks.Checkout;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Run;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.Scan;
import org.sightline.examples.internal.Examples;
import org.sightline.geometry.Point;

/** Public recordings where they are at hand, and else the simulated examples, which it says. */
final class Inputs {
    private static final Path DATA = Path.of(System.getProperty("sightline.data", Checkout.ROOT + "/../shared/data"));

    private Inputs() {}

    static Path scratch() throws IOException {
        return Files.createDirectories(Checkout.ROOT.resolve(".build/bench"));
    }

    static Path example(String name) throws IOException {
        Examples.install(scratch());
        return scratch().resolve(name);
    }

    static Optional<Path> real(String name) {
        if (Files.notExists(DATA.resolve(name))) {
            System.out.println(name + " is not at hand, so a simulated example takes its place");
        }
        return Optional.of(DATA.resolve(name)).filter(Files::exists);
    }

    static Path freiburg() throws IOException {
        Optional<Path> real = real("carmen/corrected/freiburg-079-corrected.log.gz");
        return real.isPresent() ? real.get() : example("basement-simulated.log");
    }

    static <T> T read(Path file, Class<T> type) throws InputException {
        return Checkout.CATALOGUE.read(file, type, Monitor.SILENT);
    }

    static List<Scan> scans(Path file) throws InputException {
        List<Scan> scans = new ArrayList<>();
        new Run(read(file, SampleSource.class), Map.of(), Monitor.SILENT).forEach(Scan.class, scans::add);
        return scans;
    }

    /** So many, evenly spread. */
    static <T> List<T> some(List<T> all, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> all.get(i * all.size() / count))
                .toList();
    }

    static List<Point> points(Scan scan) {
        return scan.beams().stream()
                .filter(Scan.Beam::hasReturn)
                .map(beam -> scan.pose().orElseThrow().toWorld(beam.end()))
                .toList();
    }

    /** In megabytes, once the garbage is gone. */
    static long heapInUse() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory() >> 20;
    }
}
