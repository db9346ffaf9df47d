/** What every link needs: its {@link Endpoint} and options, and the {@link Uplink} that keeps it open. */
@NonNullByDefault
package org.sightline.drivers.internal.link;

import org.eclipse.jdt.annotation.NonNullByDefault;
