/** Following a route by beacon localisation. */
@NonNullByDefault
package org.sightline.planning.internal.route;

import org.eclipse.jdt.annotation.NonNullByDefault;
