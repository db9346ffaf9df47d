/** The analyses of beacon navigation: what is seen, where beacons should go, and where the vehicle is. */
@NonNullByDefault
package org.sightline.beacon.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
