package org.sightline.rosbridge.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sightline.core.Monitor;

class SubscriptionsTest {
    private final Set<String> subscribed = new HashSet<>();

    private Subscriptions naming(String... topics) {
        return new Subscriptions(
                request -> {
                    if (request.text("op").equals("subscribe")) {
                        subscribed.add(request.text("topic"));
                    } else {
                        subscribed.remove(request.text("topic"));
                    }
                },
                List.of(topics),
                false,
                Monitor.SILENT);
    }

    private static SequencedMap<String, String> scans(String... topics) {
        SequencedMap<String, String> types = new LinkedHashMap<>();
        Stream.of(topics).forEach(topic -> types.put(topic, "sensor_msgs/LaserScan"));
        return types;
    }

    @Test
    void aStandInGivesWayWhenTheNamedTopicAppears() {
        Subscriptions subscriptions = naming("/front");
        subscriptions.choose(scans("/scan"));
        subscriptions.heard("/scan");
        assertEquals(Set.of("/scan"), subscribed);
        subscriptions.choose(scans("/scan", "/front"));
        assertEquals(Set.of("/front"), subscribed);
        assertEquals(Optional.empty(), subscriptions.heard("/scan"));
        assertThrows(IOException.class, subscriptions::watch);
    }

    @Test
    void guessesThatNeverDeliveredGiveWayToALateList() throws IOException {
        Subscriptions subscriptions = naming();
        subscriptions.guess();
        subscriptions.heard("/odom");
        subscriptions.choose(scans("/base_scan"));
        subscriptions.watch();
        assertEquals(Set.of("/odom", "/base_scan"), subscribed);
    }
}
