/** Chooses few beacons, from many possible ones, that meet a demand everywhere. */
@NonNullByDefault
package org.sightline.beacon.internal.place;

import org.eclipse.jdt.annotation.NonNullByDefault;
