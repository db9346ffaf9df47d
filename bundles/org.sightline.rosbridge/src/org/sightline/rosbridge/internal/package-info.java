/** Both ends of the rosbridge protocol: the driver, and the server that the simulator speaks through. */
@NonNullByDefault
package org.sightline.rosbridge.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
