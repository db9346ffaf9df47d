/** Between messages and samples: topics, clocks and transforms. */
@NonNullByDefault
package org.sightline.ros.internal.samples;

import org.eclipse.jdt.annotation.NonNullByDefault;
