/**
 * Small helpers for the contracts and for those who implement them: limits, monitors, and reading a file by its
 * format.
 */
@NonNullByDefault
package org.sightline.core.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
