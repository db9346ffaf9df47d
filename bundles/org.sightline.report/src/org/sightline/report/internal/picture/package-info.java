/** Draws plans, charts and heat maps, once, for the screen, PNG and SVG. */
@NonNullByDefault
package org.sightline.report.internal.picture;

import org.eclipse.jdt.annotation.NonNullByDefault;
