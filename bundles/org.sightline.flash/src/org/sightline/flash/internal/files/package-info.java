/** LED tables, measured beams and readings in; the board's drawings out. */
@NonNullByDefault
package org.sightline.flash.internal.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
