/** What it takes to watch a stream, recorded or live, in memory that does not grow with its length. */
@NonNullByDefault
package org.sightline.replay.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
