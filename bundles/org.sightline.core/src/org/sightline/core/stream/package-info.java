/**
 * The stream contract. A recording, a simulation and a live vehicle all yield the same samples, so an analysis that
 * is written once runs on each.
 */
@NonNullByDefault
package org.sightline.core.stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
