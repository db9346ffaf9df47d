/** How documents are stored and checked. */
@NonNullByDefault
package org.sightline.model.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
