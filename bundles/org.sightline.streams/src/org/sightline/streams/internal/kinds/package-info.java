/**
 * All that Sightline knows of each kind of sample. To add a kind, write its record in {@code core.stream}, implement
 * {@link SampleKind}, and list that in {@link SampleKinds}.
 */
@NonNullByDefault
package org.sightline.streams.internal.kinds;

import org.eclipse.jdt.annotation.NonNullByDefault;
