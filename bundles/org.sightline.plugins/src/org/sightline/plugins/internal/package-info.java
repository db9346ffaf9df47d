/** Writes, builds and installs the plug-ins of third parties. */
@NonNullByDefault
package org.sightline.plugins.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
