/** Sightline as a library: opens files, and runs analyses by their ids. */
@NonNullByDefault
package org.sightline.runner;

import org.eclipse.jdt.annotation.NonNullByDefault;
