/** File formats, which plug-ins add through the extension point {@code org.sightline.core.formats}. */
@NonNullByDefault
package org.sightline.core.format;

import org.eclipse.jdt.annotation.NonNullByDefault;
