/** ROS messages of any type, read and written by their definitions. */
@NonNullByDefault
package org.sightline.ros.internal.message;

import org.eclipse.jdt.annotation.NonNullByDefault;
