/** Fast expanding safe circular regions, after Fredriksson, Saradagi and Nikolakopoulos. */
@NonNullByDefault
package org.sightline.planning.internal.fescr;

import org.eclipse.jdt.annotation.NonNullByDefault;
