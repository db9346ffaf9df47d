/** Finds the installed analyses and formats and runs them, for the workbench and the command line alike. */
@NonNullByDefault
package org.sightline.core.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
