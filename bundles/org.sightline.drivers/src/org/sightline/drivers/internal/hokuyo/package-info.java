/** Hokuyo's lasers. */
@NonNullByDefault
package org.sightline.drivers.internal.hokuyo;

import org.eclipse.jdt.annotation.NonNullByDefault;
