/** The free space around a vehicle, by circle sector expansion. */
@NonNullByDefault
package org.sightline.freespace;

import org.eclipse.jdt.annotation.NonNullByDefault;
