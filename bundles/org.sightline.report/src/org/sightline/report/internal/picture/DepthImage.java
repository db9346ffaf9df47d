package org.sightline.report.internal.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import org.sightline.geometry.Point3;

/** An image in which what is nearer hides what is farther. Points are pixels, with their depth as z. */
final class DepthImage {
    private final BufferedImage image;
    private final int[] pixels;
    private final float[] depths;
    private final int width;
    private final int height;

    /** Clear where nothing is drawn. */
    DepthImage(int width, int height) {
        this.width = width;
        this.height = height;
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        depths = new float[pixels.length];
        Arrays.fill(depths, Float.POSITIVE_INFINITY);
    }

    BufferedImage image() {
        return image;
    }

    void dot(Point3 place, int size, int colour) {
        for (int i = 0; i < size * size; i++) {
            plot((int) Math.floor(place.x()) + i % size, (int) Math.floor(place.y()) + i / size, place.z(), colour);
        }
    }

    void triangle(Point3 a, Point3 b, Point3 c, int colour) {
        double area = (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
        int left = (int) Math.max(Math.ceil(Math.min(a.x(), Math.min(b.x(), c.x()))), 0);
        int right = (int) Math.min(Math.floor(Math.max(a.x(), Math.max(b.x(), c.x()))), width - 1);
        int top = (int) Math.max(Math.ceil(Math.min(a.y(), Math.min(b.y(), c.y()))), 0);
        int bottom = (int) Math.min(Math.floor(Math.max(a.y(), Math.max(b.y(), c.y()))), height - 1);
        for (int y = top; y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                double ofA = ((b.x() - x) * (c.y() - y) - (b.y() - y) * (c.x() - x)) / area;
                double ofB = ((c.x() - x) * (a.y() - y) - (c.y() - y) * (a.x() - x)) / area;
                if (ofA >= -1e-9 && ofB >= -1e-9 && ofA + ofB <= 1 + 1e-9) {
                    plot(x, y, ofA * a.z() + ofB * b.z() + (1 - ofA - ofB) * c.z(), colour);
                }
            }
        }
    }

    private void plot(int x, int y, double depth, int colour) {
        if (x >= 0 && x < width && y >= 0 && y < height && depth < depths[y * width + x]) {
            depths[y * width + x] = (float) depth;
            pixels[y * width + x] = 0xFF000000 | colour;
        }
    }
}
