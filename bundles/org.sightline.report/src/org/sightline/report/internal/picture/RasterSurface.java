package org.sightline.report.internal.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Collection;
import java.util.List;
import org.sightline.core.result.Pen;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;

/** Draws into an image with Java 2D, which needs no display and no UI thread. */
final class RasterSurface implements Surface {
    /** More dots than this are stamped at whole pixels, which is several times as quick. */
    private static final int MAX_EXACT_DOTS = 500;

    private final Graphics2D graphics;

    RasterSurface(BufferedImage image, double scale) {
        graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(scale, scale);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, FONT_SIZE));
    }

    @Override
    public void lines(List<List<Point>> lines, int colour, Pen pen) {
        float[] dashes = pen == Pen.DASHED ? new float[] {6, 4} : null;
        graphics.setStroke(new BasicStroke(
                (float) Surface.width(pen), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        graphics.setColor(new Color(colour));
        lines.forEach(line -> graphics.draw(path(line)));
    }

    @Override
    public void dots(Collection<Point> points, double diameter, int colour) {
        graphics.setColor(new Color(colour));
        if (points.size() <= MAX_EXACT_DOTS) {
            points.forEach(point -> graphics.fill(disc(new Circle(point, diameter / 2))));
            return;
        }
        AffineTransform scaled = graphics.getTransform();
        double scale = scaled.getScaleX();
        int half = (int) Math.ceil(diameter * scale / 2);
        BufferedImage stamp = new BufferedImage(2 * half + 1, 2 * half + 1, BufferedImage.TYPE_INT_ARGB);
        Graphics2D onStamp = stamp.createGraphics();
        onStamp.setRenderingHints(graphics.getRenderingHints());
        onStamp.setColor(graphics.getColor());
        // Centred on a pixel, so that a small dot keeps a core of its full colour.
        onStamp.fill(disc(new Circle(new Point(half + 0.5, half + 0.5), diameter * scale / 2)));
        graphics.setTransform(new AffineTransform());
        points.forEach(point ->
                graphics.drawImage(stamp, (int) (point.x() * scale) - half, (int) (point.y() * scale) - half, null));
        graphics.setTransform(scaled);
    }

    @Override
    public void discs(List<Circle> circles, int colour) {
        graphics.setColor(new Color(Colours.pale(colour, 0.8)));
        circles.forEach(circle -> graphics.fill(disc(circle)));
        graphics.setColor(new Color(Colours.pale(colour, 0.35)));
        graphics.setStroke(new BasicStroke(0.6f));
        circles.forEach(circle -> graphics.draw(disc(circle)));
    }

    @Override
    public void hairlines(List<List<Point>> lines, int colour) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        graphics.setStroke(new BasicStroke(1));
        graphics.setColor(new Color(colour));
        lines.forEach(line -> graphics.draw(path(line)));
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    @Override
    public void polygon(List<Point> corners, int colour, double opacity) {
        graphics.setColor(new Color((int) Math.round(255 * opacity) << 24 | colour, true));
        graphics.fill(path(corners));
    }

    @Override
    public void text(String text, Point place, Anchor anchor, int colour) {
        float width = graphics.getFontMetrics().stringWidth(text);
        AffineTransform upright = graphics.getTransform();
        graphics.translate(place.x(), place.y());
        if (anchor == Anchor.UPWARDS) {
            graphics.rotate(-Math.PI / 2);
        }
        graphics.setColor(new Color(colour));
        graphics.drawString(
                text, anchor == Anchor.START ? 0 : anchor == Anchor.END ? -width : -width / 2, 0.35f * FONT_SIZE);
        graphics.setTransform(upright);
    }

    @Override
    public void image(BufferedImage image, Box box) {
        double across = box.width() / image.getWidth();
        double down = box.height() / image.getHeight();
        graphics.drawImage(image, new AffineTransform(across, 0, 0, down, box.minX(), box.minY()), null);
    }

    @Override
    public void clipped(Box box, Runnable drawing) {
        graphics.setClip(new Rectangle2D.Double(box.minX(), box.minY(), box.width(), box.height()));
        drawing.run();
        graphics.setClip(null);
    }

    private static Ellipse2D disc(Circle circle) {
        double radius = circle.radius();
        return new Ellipse2D.Double(
                circle.centre().x() - radius, circle.centre().y() - radius, 2 * radius, 2 * radius);
    }

    private static Path2D path(List<Point> line) {
        Path2D path = new Path2D.Double();
        for (Point point : line) {
            if (path.getCurrentPoint() == null) {
                path.moveTo(point.x(), point.y());
            } else {
                path.lineTo(point.x(), point.y());
            }
        }
        return path;
    }
}
