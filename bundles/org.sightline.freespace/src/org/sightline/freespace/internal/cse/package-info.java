/** Circle sector expansion, after Rönnbäck, Berglund, Fredriksson and Hyyppä: free space as a tree of empty circles. */
@NonNullByDefault
package org.sightline.freespace.internal.cse;

import org.eclipse.jdt.annotation.NonNullByDefault;
