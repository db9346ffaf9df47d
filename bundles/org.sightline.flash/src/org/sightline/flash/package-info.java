/** The light that a camera gets back from a retroreflective beacon in its LED flash. */
@NonNullByDefault
package org.sightline.flash;

import org.eclipse.jdt.annotation.NonNullByDefault;
