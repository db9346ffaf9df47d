/** The analyses of a flash, and what its editor shares with them. */
@NonNullByDefault
package org.sightline.flash.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
