/** The built-in controllers. */
@NonNullByDefault
package org.sightline.control.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
