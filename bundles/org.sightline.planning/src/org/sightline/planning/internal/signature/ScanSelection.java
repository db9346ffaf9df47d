package org.sightline.planning.internal.signature;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sightline.core.InputException;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.streams.internal.Streams;
import org.sightline.streams.internal.scans.LaserMount;

/** The scans of a recording that an analysis is to use. */
final class ScanSelection {
    private static final LaserMount MOUNT = new LaserMount(Mount.above(0.75, 0));
    private static final Parameter<Integer> FIRST = Parameter.integer("first-scan", "First scan", 0, Integer.MAX_VALUE)
            .withHelp("Without it, from the start.")
            .withInputs(Scan.class);
    private static final Parameter<Integer> LAST = Parameter.integer("last-scan", "Last scan", 0, Integer.MAX_VALUE)
            .withHelp("Without it, to the end.")
            .withInputs(Scan.class);

    static final List<Parameter<?>> PARAMETERS =
            Stream.concat(Stream.of(FIRST, LAST), MOUNT.parameters().stream()).toList();

    private ScanSelection() {}

    /** Those of them that have a pose. */
    static void forEach(Run run, Consumer<Scan> visitor) throws InputException {
        long first = run.find(FIRST).orElse(0);
        long last = run.find(LAST).orElse(Integer.MAX_VALUE);
        AtomicLong count = new AtomicLong();
        Streams.forEach(MOUNT.source(run), run.monitor(), sample -> {
            if (sample instanceof Scan scan
                    && scan.pose().isPresent()
                    && scan.number() >= first
                    && scan.number() <= last) {
                count.incrementAndGet();
                visitor.accept(scan);
            }
        });
        if (count.get() == 0) {
            throw new InputException("it has no scans with poses"
                    + (first > 0 || last < Integer.MAX_VALUE
                            ? " between --first-scan and --last-scan"
                            : "; give them with --poses"));
        }
    }
}
