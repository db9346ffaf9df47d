/** Drivers for devices that speak over a serial line or a TCP socket. */
@NonNullByDefault
package org.sightline.drivers.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
