/** Signature graphs of free space: the thesis's paper D. */
@NonNullByDefault
package org.sightline.planning.internal.signature;

import org.eclipse.jdt.annotation.NonNullByDefault;
