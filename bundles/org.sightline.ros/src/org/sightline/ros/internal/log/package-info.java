/** The containers that hold serialised messages: ROS 1 bags, MCAP and rosbag2's SQLite. */
@NonNullByDefault
package org.sightline.ros.internal.log;

import org.eclipse.jdt.annotation.NonNullByDefault;
