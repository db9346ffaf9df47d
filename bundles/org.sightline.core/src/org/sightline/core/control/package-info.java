/** The controller contract: from a stream to drive commands. */
@NonNullByDefault
package org.sightline.core.control;

import org.eclipse.jdt.annotation.NonNullByDefault;
