package com.example.plugin;

import java.net.URI;
import java.util.*;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.sightline.core.Monitor;
import org.sightline.core.driver.*;
import org.sightline.core.stream.*;

/** A simulated laser in a round room. A real driver opens its socket in connect, and reads it in poll. */
public final class CircleDriver implements Driver {
    @Override
    public String id() {
        return "circle";
    }

    @Override
    public String name() {
        return "A simulated round room: circle://room";
    }

    @Override
    public Set<String> schemes() {
        return Set.of("circle");
    }

    @Override
    public Link connect(URI url, String secret, Monitor monitor) {
        return new Link() {
            private long number;

            @Override
            public Optional<Sample> poll() {
                LockSupport.parkNanos(50_000_000);
                List<Scan.Beam> beams = IntStream.range(-180, 180)
                        .mapToObj(degrees -> new Scan.Beam(Math.toRadians(degrees), 3, Double.NaN))
                        .toList();
                return Optional.of(new Scan(number++, System.currentTimeMillis() / 1e3, Optional.empty(), 10, beams));
            }

            @Override
            public void close() {
                // Nothing was opened.
            }
        };
    }
}
