/** The analysis contract. Plug-ins add analyses through the extension point {@code org.sightline.core.analyses}. */
@NonNullByDefault
package org.sightline.core.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
