package org.sightline.freespace.internal.cse;

/** Which way to go where the expansion forks. */
public enum Choice {
    LEFT,
    RIGHT,
    /** Where the narrowest chord just ahead is the longer. */
    WIDEST
}
