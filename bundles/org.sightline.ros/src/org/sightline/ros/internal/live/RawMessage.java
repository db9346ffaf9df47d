package org.sightline.ros.internal.live;

import org.sightline.ros.internal.samples.Kind;
import org.sightline.streams.internal.kinds.Message;

/**
 * A ROS message as it came.
 *
 * @param arrival in seconds since 1970
 * @param isRead whether its topic is one that the link makes samples of
 */
public record RawMessage(String topic, String type, Message content, double arrival, boolean isRead) {
    public boolean is(Kind kind) {
        return kind.matches(type);
    }
}
