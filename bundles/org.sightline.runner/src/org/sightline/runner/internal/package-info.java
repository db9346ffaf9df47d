/**
 * Runs an analysis on a file: {@link Catalogue} knows what is installed, and a {@link Request} gives an {@link
 * Outcome}.
 */
@NonNullByDefault
package org.sightline.runner.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
