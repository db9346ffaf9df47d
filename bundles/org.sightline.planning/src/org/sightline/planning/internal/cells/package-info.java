/** A roadmap from probabilistic growing cell structures. */
@NonNullByDefault
package org.sightline.planning.internal.cells;

import org.eclipse.jdt.annotation.NonNullByDefault;
