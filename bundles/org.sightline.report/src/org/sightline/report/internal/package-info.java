/** A result as text, CSV, JSON, pictures and an HTML report. */
@NonNullByDefault
package org.sightline.report.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
