/** Passing through streams: choosing topics, keeping time, and keeping samples in a temporary file. */
@NonNullByDefault
package org.sightline.streams.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
