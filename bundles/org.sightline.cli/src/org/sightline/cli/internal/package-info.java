/** The command line. */
@NonNullByDefault
package org.sightline.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
