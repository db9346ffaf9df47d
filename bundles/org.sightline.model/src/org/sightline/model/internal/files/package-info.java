/** File handling that documents, reports and readers share. */
@NonNullByDefault
package org.sightline.model.internal.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
