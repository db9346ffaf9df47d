/** The commands that need a link: record and simulate. */
@NonNullByDefault
package org.sightline.cli.live.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
