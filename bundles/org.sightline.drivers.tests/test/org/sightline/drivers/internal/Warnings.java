package org.sightline.drivers.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sightline.core.Monitor;

/** Keeps each warning once, as a live link does. */
final class Warnings implements Monitor {
    private final Set<String> messages = new LinkedHashSet<>();

    @Override
    public void progress(double share) {
        // A link has no end to get nearer to.
    }

    @Override
    public void warn(String message) {
        messages.add(message);
    }

    /** There is a warning for each phrase, in order, that holds it. An empty phrase stands for none. */
    void assertOnly(String... phrases) {
        List<String> expected =
                Stream.of(phrases).filter(phrase -> !phrase.isEmpty()).toList();
        List<String> heard = List.copyOf(messages);
        assertEquals(expected.size(), heard.size(), heard::toString);
        for (int i = 0; i < expected.size(); i++) {
            assertTrue(heard.get(i).contains(expected.get(i)), heard::toString);
        }
    }
}
