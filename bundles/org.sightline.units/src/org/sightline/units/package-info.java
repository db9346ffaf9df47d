/** Units, and numbers as text. Code holds SI units and radians; people and files see a {@link Unit}. */
@NonNullByDefault
package org.sightline.units;

import org.eclipse.jdt.annotation.NonNullByDefault;
