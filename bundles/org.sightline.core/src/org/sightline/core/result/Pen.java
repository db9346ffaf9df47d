package org.sightline.core.result;

/** How a line is drawn. */
public enum Pen {
    THIN,
    BOLD,
    DASHED,
    /** For a chart: a dot at each point, and no line. */
    DOTS
}
