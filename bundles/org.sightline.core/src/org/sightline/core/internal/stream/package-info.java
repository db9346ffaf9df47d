/** What readers and consumers of streams share. */
@NonNullByDefault
package org.sightline.core.internal.stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
