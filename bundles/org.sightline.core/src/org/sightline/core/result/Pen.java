package org.sightline.core.result;

/** How a line is drawn. */
public enum Pen {
    THIN,
    BOLD,
    DASHED
}
