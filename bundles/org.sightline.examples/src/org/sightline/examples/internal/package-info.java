/** The example project: documents from the thesis, and scans that are simulated from them. */
@NonNullByDefault
package org.sightline.examples.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
