/** What validation and the flash analyses both need to know about a flash. */
@NonNullByDefault
package org.sightline.model.internal.flash;

import org.eclipse.jdt.annotation.NonNullByDefault;
