/** What every contract shares: progress with cancellation, and the one failure that users are shown. */
@NonNullByDefault
package org.sightline.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
