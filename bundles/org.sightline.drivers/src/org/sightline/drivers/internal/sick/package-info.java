/** SICK's lasers. */
@NonNullByDefault
package org.sightline.drivers.internal.sick;

import org.eclipse.jdt.annotation.NonNullByDefault;
