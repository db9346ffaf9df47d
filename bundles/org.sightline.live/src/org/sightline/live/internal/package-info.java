/** A connected vehicle: {@link LiveVehicle} joins its link, its {@link Helm} and its {@link Recorder}. */
@NonNullByDefault
package org.sightline.live.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
