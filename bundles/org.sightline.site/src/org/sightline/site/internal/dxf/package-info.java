/** Floor plans in text DXF, read as walls. */
@NonNullByDefault
package org.sightline.site.internal.dxf;

import org.eclipse.jdt.annotation.NonNullByDefault;
