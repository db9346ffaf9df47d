/** Loading, saving, describing and checking the three kinds of document. */
@NonNullByDefault
package org.sightline.model.document;

import org.eclipse.jdt.annotation.NonNullByDefault;
