/** A simulated vehicle in a site: stepped for tests, or served in real time. */
@NonNullByDefault
package org.sightline.simulator.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
