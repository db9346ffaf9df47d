/** Tracks, clouds and maps from recordings: chapter 2 of the thesis. */
@NonNullByDefault
package org.sightline.mapping.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
