package org.sightline.planning.internal.sonar;

import org.sightline.geometry.Point;

/** Something that happened while tracing, with the paper's case for the five that it names. */
record Event(Kind kind, Point place) {
    enum Kind {
        /** Where the graph was first reached. */
        ACCESS,
        /** 1a: three obstacles are heard equally near. */
        MEET,
        /** 3b: a meet point, at which one of the three is silent. */
        SHARP_MEET,
        /** 5a: a meet point that was driven past, since its third obstacle was silent until too near. */
        POST_MEET,
        /** 5b: both obstacles are silent. */
        TWO_SHARP_OBJECTS,
        /** 7b: one obstacle fell silent, which is no meet point. */
        PRE_MEET,
        /** The bumper found a corner. A post-meet follows. */
        BUMP,
        /** The edge goes on where the robot cannot. */
        BOUNDARY;

        boolean isMeetPoint() {
            return this == MEET || this == SHARP_MEET || this == POST_MEET;
        }
    }
}
