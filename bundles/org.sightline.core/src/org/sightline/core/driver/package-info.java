/** The driver contract: how a live vehicle or sensor is reached. Only the safety gate sends through a link. */
@NonNullByDefault
package org.sightline.core.driver;

import org.eclipse.jdt.annotation.NonNullByDefault;
