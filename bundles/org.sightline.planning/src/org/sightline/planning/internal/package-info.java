/** What the planners share. Each method has a package below, with its planner, its analysis and its controller. */
@NonNullByDefault
package org.sightline.planning.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
