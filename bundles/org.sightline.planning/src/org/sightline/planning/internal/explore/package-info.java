/** Frontier exploration by circle sector expansion. */
@NonNullByDefault
package org.sightline.planning.internal.explore;

import org.eclipse.jdt.annotation.NonNullByDefault;
