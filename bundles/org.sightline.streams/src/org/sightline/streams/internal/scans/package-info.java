/** What analyses of laser scans have in common. */
@NonNullByDefault
package org.sightline.streams.internal.scans;

import org.eclipse.jdt.annotation.NonNullByDefault;
