/** Logs of the CARMEN toolkit, in which most public laser recordings come. */
@NonNullByDefault
package org.sightline.io.internal.carmen;

import org.eclipse.jdt.annotation.NonNullByDefault;
