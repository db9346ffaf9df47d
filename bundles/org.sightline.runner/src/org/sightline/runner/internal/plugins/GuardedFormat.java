package org.sightline.runner.internal.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.format.FileHead;
import org.sightline.core.format.Format;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.SampleStream;

/** A third party's format. It is asked about every file, so one that fails there is asked no more. */
final class GuardedFormat extends Declared implements Format {
    private final Format format;
    private final Set<Class<?>> holds;
    private final Guard guard;
    private final Consumer<String> faults;
    private volatile boolean isBroken;

    GuardedFormat(Format format, Guard plugin, Consumer<String> faults) {
        super(format.id(), format.name(), "", List.of());
        this.format = format;
        this.faults = faults;
        holds = Set.copyOf(format.holds());
        guard = plugin.of("format", id());
    }

    @Override
    public Set<Class<?>> holds() {
        return holds;
    }

    @Override
    public boolean claims(FileHead head) {
        return claims(() -> format.claims(head));
    }

    @Override
    public boolean claimsFolder(List<String> names) {
        return claims(() -> format.claimsFolder(names));
    }

    @Override
    public Object read(Path file, Monitor monitor) throws InputException {
        Object content = guard.watch(monitor, own -> format.read(file, own));
        // Content of the plug-in's own class is for its own analyses, which are guarded themselves.
        return content instanceof SampleSource source && holds.stream().noneMatch(kind -> kind.isInstance(content))
                ? guarded(source)
                : content;
    }

    private boolean claims(Supplier<Boolean> question) {
        try {
            return !isBroken && guard.ask(question);
        } catch (PluginFault e) {
            isBroken = true;
            faults.accept("Turned off: " + e);
            return false;
        }
    }

    private SampleSource guarded(SampleSource source) {
        return monitor -> {
            Pulse pulse = new Pulse(monitor);
            return new Reading(guard.resume(pulse, () -> source.open(pulse)), pulse);
        };
    }

    private final class Reading implements SampleStream {
        private final SampleStream stream;
        private final Pulse pulse;

        Reading(SampleStream stream, Pulse pulse) {
            this.stream = stream;
            this.pulse = pulse;
        }

        @Override
        public Optional<Sample> next() throws InputException {
            return guard.resume(pulse, stream::next);
        }

        @Override
        public Optional<SampleSource> bookmark() {
            try {
                return guard.ask(stream::bookmark).map(GuardedFormat.this::guarded);
            } catch (PluginFault e) {
                pulse.warn("Cannot seek: " + e + ".");
                return Optional.empty();
            }
        }

        @Override
        public void close() {
            try {
                guard.ask(() -> {
                    stream.close();
                    return true;
                });
            } catch (PluginFault e) {
                pulse.warn("Not closed: " + e + ".");
            }
        }
    }
}
