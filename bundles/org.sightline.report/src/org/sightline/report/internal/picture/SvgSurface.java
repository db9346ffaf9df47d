package org.sightline.report.internal.picture;

import java.awt.image.BufferedImage;
import java.util.Base64;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.sightline.core.result.Pen;
import org.sightline.geometry.Circle;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;

/** Draws as SVG elements. It uses no ids, so that several pictures can share a page. */
final class SvgSurface implements Surface {
    private final StringBuilder svg = new StringBuilder();

    SvgSurface(String title, int width, int height) {
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
        svg.append(" width=\"%s\" height=\"%s\" viewBox=\"0 0 %1$s %2$s\"".formatted(width, height));
        svg.append(" font-family=\"sans-serif\" font-size=\"" + FONT_SIZE + "\" stroke-linejoin=\"round\">\n");
        svg.append("<title>")
                .append(Markup.escape(title))
                .append("</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    }

    String finish() {
        return svg + "</svg>\n";
    }

    @Override
    public void lines(List<List<Point>> lines, int colour, Pen pen) {
        svg.append("<path fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"%s d=\""
                .formatted(hex(colour), Surface.width(pen), pen == Pen.DASHED ? " stroke-dasharray=\"6 4\"" : ""));
        lines.forEach(this::appendLine);
        svg.append("\"/>\n");
    }

    @Override
    public void dots(Collection<Point> points, double diameter, int colour) {
        svg.append("<path stroke-linecap=\"round\" stroke=\"%s\" stroke-width=\"%s\" d=\""
                .formatted(hex(colour), diameter));
        points.forEach(point -> svg.append('M').append(pair(point)).append("h.01"));
        svg.append("\"/>\n");
    }

    @Override
    public void discs(List<Circle> circles, int colour) {
        String shapes = circles.stream()
                .map(circle -> "<circle cx=\"%s\" cy=\"%s\" r=\"%s\"/>"
                        .formatted(
                                number(circle.centre().x()),
                                number(circle.centre().y()),
                                number(circle.radius())))
                .collect(Collectors.joining());
        svg.append("<g fill=\"%s\">%s</g>\n".formatted(hex(Colours.pale(colour, 0.8)), shapes));
        svg.append("<g fill=\"none\" stroke=\"%s\" stroke-width=\".6\">%s</g>\n"
                .formatted(hex(Colours.pale(colour, 0.35)), shapes));
    }

    @Override
    public void polygon(List<Point> corners, int colour, double opacity) {
        svg.append("<path fill-opacity=\"" + opacity + "\" fill=\"")
                .append(hex(colour))
                .append("\" d=\"");
        appendLine(corners);
        svg.append("Z\"/>\n");
    }

    @Override
    public void text(String text, Point place, Anchor anchor, int colour) {
        boolean isUpwards = anchor == Anchor.UPWARDS;
        svg.append("<text transform=\"translate(%s)%s\" dy=\".35em\" text-anchor=\"%s\" fill=\"%s\">%s</text>\n"
                .formatted(
                        pair(place),
                        isUpwards ? " rotate(-90)" : "",
                        isUpwards ? "middle" : anchor.name().toLowerCase(Locale.ROOT),
                        hex(colour),
                        Markup.escape(text)));
    }

    @Override
    public void image(BufferedImage image, Box box) {
        svg.append("<image %s preserveAspectRatio=\"none\" href=\"data:image/png;base64,%s\"/>\n"
                .formatted(bounds(box), Base64.getEncoder().encodeToString(Picture.png(image))));
    }

    @Override
    public void clipped(Box box, Runnable drawing) {
        Point size = new Point(box.width(), box.height());
        svg.append("<svg %s viewBox=\"%s %s\">\n"
                .formatted(bounds(box), pair(new Point(box.minX(), box.minY())), pair(size)));
        drawing.run();
        svg.append("</svg>\n");
    }

    private void appendLine(List<Point> line) {
        for (int i = 0; i < line.size(); i++) {
            svg.append(i == 0 ? 'M' : ' ').append(pair(line.get(i)));
        }
    }

    private static String bounds(Box box) {
        return "x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\""
                .formatted(number(box.minX()), number(box.minY()), number(box.width()), number(box.height()));
    }

    private static String pair(Point point) {
        return number(point.x()) + " " + number(point.y());
    }

    private static String number(double value) {
        return Double.toString(Math.rint(value * 10) / 10);
    }

    private static String hex(int colour) {
        return "#" + HexFormat.of().toHexDigits(colour).substring(2);
    }
}
