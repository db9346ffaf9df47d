/**
 * The GEF machinery that the graphical editors share. An editor supplies a {@link Drawing} and {@link Sketch} tools;
 * all of GEF's raw types and integer coordinates stay in here.
 */
@NonNullByDefault({DefaultLocation.FIELD, DefaultLocation.RETURN_TYPE})
package org.sightline.ui.design.internal.canvas;

import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
