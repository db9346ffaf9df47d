/** What a vehicle's sensors cover, and the catalogue of the thesis's sensors and vehicles. */
@NonNullByDefault
package org.sightline.vehicle.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
