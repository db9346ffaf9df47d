/** The tables that users bring from spreadsheets. */
@NonNullByDefault
package org.sightline.io.internal.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
