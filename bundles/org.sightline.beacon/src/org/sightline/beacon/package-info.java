/** A vehicle's pose from sightings of beacons. */
@NonNullByDefault
package org.sightline.beacon;

import org.eclipse.jdt.annotation.NonNullByDefault;
