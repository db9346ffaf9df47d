/** The site editor: walls, beacons, routes and vehicles on a plan, with analyses drawn on it. */
@NonNullByDefault({DefaultLocation.FIELD, DefaultLocation.RETURN_TYPE})
package org.sightline.ui.design.internal.site;

import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
