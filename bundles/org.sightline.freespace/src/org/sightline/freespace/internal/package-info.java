/** Joins circle sector expansion to the model and the analysis contract. */
@NonNullByDefault
package org.sightline.freespace.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
