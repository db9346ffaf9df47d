/** The safety gate, through which every drive command passes. */
@NonNullByDefault
package org.sightline.hardware.internal.drive;

import org.eclipse.jdt.annotation.NonNullByDefault;
