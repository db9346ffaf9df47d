/** Analyses that drive one method in the simulator. */
@NonNullByDefault
package org.sightline.simulator.internal.trials;

import org.eclipse.jdt.annotation.NonNullByDefault;
