/**
 * What an analysis returns. Numbers are in SI units and radians, and NaN where they are missing; each {@code
 * Quantity} says in which unit they are shown. Later releases may add kinds of part and layer, so give a switch over
 * them a default.
 */
@NonNullByDefault
package org.sightline.core.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
