/** Following a road by its snow edges. */
@NonNullByDefault
package org.sightline.planning.internal.snowroad;

import org.eclipse.jdt.annotation.NonNullByDefault;
