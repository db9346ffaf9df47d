/** The power that a beacon camera receives from its own LED flash, after paper A of Fredriksson's thesis. */
@NonNullByDefault
package org.sightline.flash.internal.optics;

import org.eclipse.jdt.annotation.NonNullByDefault;
