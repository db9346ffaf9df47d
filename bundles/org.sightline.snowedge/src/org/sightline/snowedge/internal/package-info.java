/** The edges of a ploughed road in the scans of a tilted laser, after paper B of Fredriksson's thesis. */
@NonNullByDefault
package org.sightline.snowedge.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
