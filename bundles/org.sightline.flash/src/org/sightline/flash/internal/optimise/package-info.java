/** Finds buildable LED layouts with a long usable band. */
@NonNullByDefault
package org.sightline.flash.internal.optimise;

import org.eclipse.jdt.annotation.NonNullByDefault;
