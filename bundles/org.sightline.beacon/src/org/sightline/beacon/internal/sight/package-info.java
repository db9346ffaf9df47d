/** Which beacons a vehicle sees from a place, and how well they fix it. */
@NonNullByDefault
package org.sightline.beacon.internal.sight;

import org.eclipse.jdt.annotation.NonNullByDefault;
