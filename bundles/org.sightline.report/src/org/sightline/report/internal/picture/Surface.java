package org.sightline.report.internal.picture;

import java.awt.image.BufferedImage;
import java.util.Collection;
import java.util.List;
import org.sightline.core.result.Pen;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;

/** Something to draw on, in pixels from its top left corner. Colours are 0xRRGGBB. */
interface Surface {
    int FONT_SIZE = 12;

    /** A generous guess at a character's width, since an SVG's font is the viewer's. */
    double CHARACTER_WIDTH = 0.6 * FONT_SIZE;

    /** Which part of a text lies at its place. */
    enum Anchor {
        START,
        MIDDLE,
        END,
        /** The middle, of a text that runs upwards. */
        UPWARDS
    }

    void lines(List<List<Point>> lines, int colour, Pen pen);

    void dots(Collection<Point> points, double diameter, int colour);

    /** Fills the union of the discs lightly, and outlines each faintly. */
    void discs(List<Circle> circles, int colour);

    void polygon(List<Point> corners, int colour, double opacity);

    /** Thin lines that are not smoothed, which is crisp for a grid and quick for thousands. */
    default void hairlines(List<List<Point>> lines, int colour) {
        lines(lines, colour, Pen.THIN);
    }

    /** The place is on the text's middle line. */
    void text(String text, Point place, Anchor anchor, int colour);

    /** Stretches an image over a box. */
    void image(BufferedImage image, Box box);

    /** Draws within a box only. */
    void clipped(Box box, Runnable drawing);

    static double width(Pen pen) {
        return switch (pen) {
            case THIN, DOTS -> 1.2;
            case BOLD -> 2.6;
            case DASHED -> 1.6;
        };
    }
}
