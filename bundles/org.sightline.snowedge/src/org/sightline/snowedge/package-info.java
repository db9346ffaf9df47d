/** The edges of a ploughed road, from a laser that is tilted down. */
@NonNullByDefault
package org.sightline.snowedge;

import org.eclipse.jdt.annotation.NonNullByDefault;
