/** Beams that keep the numbers that a laser gave. */
@NonNullByDefault
package org.sightline.core.internal.beams;

import org.eclipse.jdt.annotation.NonNullByDefault;
