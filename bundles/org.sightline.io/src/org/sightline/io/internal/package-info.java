/** Sightline's own documents as input for analyses. */
@NonNullByDefault
package org.sightline.io.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
