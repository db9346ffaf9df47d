/** Maps, beacon tables, and how a site looks on a plan. */
@NonNullByDefault
package org.sightline.site.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
