/** What a link that carries ROS messages offers to a recorder. */
@NonNullByDefault
package org.sightline.ros.internal.live;

import org.eclipse.jdt.annotation.NonNullByDefault;
