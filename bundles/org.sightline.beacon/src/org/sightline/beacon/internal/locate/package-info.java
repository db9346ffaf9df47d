/** The pose of a vehicle from its sightings of beacons: one fix at a time, or tracked with odometry. */
@NonNullByDefault
package org.sightline.beacon.internal.locate;

import org.eclipse.jdt.annotation.NonNullByDefault;
