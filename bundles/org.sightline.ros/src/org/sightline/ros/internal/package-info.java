/** The formats of ROS recordings, and writing MCAP. */
@NonNullByDefault
package org.sightline.ros.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
