/** Simulated laser scans, for the examples and the tests. */
@NonNullByDefault
package org.sightline.simulation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
