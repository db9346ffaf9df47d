package org.sightline.ros.internal.samples;

import java.util.HashSet;
import java.util.Set;
import org.sightline.core.Monitor;
import org.sightline.core.internal.stream.Selection;

/**
 * Puts all messages on one clock: that of the headers of a leading topic. A message without a stamp, or stamped by
 * some other clock, is placed by the time at which it was recorded.
 */
final class Clocks {
    /** In seconds. A stamp that is farther off is not late, but from another clock. */
    private static final double AGREEMENT = 2;

    /** On a topic that has agreed before, a message this far off is one that was held up. */
    private static final double DELAY = 30;

    private final Set<String> agreeing = new HashSet<>();
    private final Selection.Clock clock;
    private String leader;
    /** The recorder's clock less the leader's, at the leader's last message. */
    private double offset;

    private double firstOffset;

    /** With no leader, the first topic that has stamps leads. */
    Clocks(Selection.Clock clock, String leader) {
        this(clock, leader, Double.NaN, Set.of());
    }

    private Clocks(Selection.Clock clock, String leader, double offset, Set<String> agreeing) {
        this.agreeing.addAll(agreeing);
        this.clock = clock;
        this.leader = leader;
        this.offset = offset;
        firstOffset = offset;
    }

    Clocks copy() {
        return new Clocks(clock, leader, offset, agreeing);
    }

    /** As it stood at the leader's first message. */
    Clocks rewound() {
        return new Clocks(clock, leader, firstOffset, agreeing);
    }

    double time(String topic, double stamp, double recorded, Monitor monitor) {
        if (clock == Selection.Clock.RECORD) {
            return recorded;
        }
        if (Double.isFinite(stamp) && (leader.isEmpty() || leader.equals(topic))) {
            leader = topic;
            offset = recorded - stamp;
            firstOffset = Double.isNaN(firstOffset) ? offset : firstOffset;
            if (Math.abs(offset) > AGREEMENT) {
                monitor.warn("The headers' clock differs from the recorder's. Times are"
                        + " the headers'; --clock=record gives the others.");
            }
            return stamp;
        }
        double expected = Double.isNaN(offset) ? recorded : recorded - offset;
        if (Double.isNaN(stamp)) {
            return expected;
        }
        if (Math.abs(stamp - expected) <= AGREEMENT) {
            agreeing.add(topic);
        }
        if (Double.isNaN(offset)
                || agreeing.contains(topic) && stamp - expected <= AGREEMENT && expected - stamp <= DELAY) {
            return stamp;
        }
        monitor.warn("Stamps on " + topic + " are not on the clock of " + leader
                + ", so those messages were timed by their arrival.");
        return expected;
    }
}
