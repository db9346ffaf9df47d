/** The generalised Voronoi graph, built step by step from a ring of specular sonars. */
@NonNullByDefault
package org.sightline.planning.internal.sonar;

import org.eclipse.jdt.annotation.NonNullByDefault;
