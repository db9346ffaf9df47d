/** NMEA 0183. */
@NonNullByDefault
package org.sightline.io.internal.nmea;

import org.eclipse.jdt.annotation.NonNullByDefault;
