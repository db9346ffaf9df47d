/** Keeping a link alive, and recording from it. */
@NonNullByDefault
package org.sightline.hardware.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
