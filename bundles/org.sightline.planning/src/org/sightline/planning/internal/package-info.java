/** What the navigation methods share: shortest paths on a grid, and a site's walls as points. */
@NonNullByDefault
package org.sightline.planning.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
