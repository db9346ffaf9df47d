/** Predicates and spatial search, shared by Sightline's own algorithms. */
@NonNullByDefault
package org.sightline.geometry.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
