/** The geometry of sites and maps, which several analyses share. */
@NonNullByDefault
package org.sightline.core.internal.site;

import org.eclipse.jdt.annotation.NonNullByDefault;
