/** Points and poses. Frames follow ROS REP 103: x ahead, y left, z up, angles counter-clockwise from ahead. */
@NonNullByDefault
package org.sightline.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;
