package org.sightline.ui.design.internal.canvas;

import java.util.List;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Color;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;
import org.sightline.report.internal.picture.Axes;

/**
 * Where an item is, for GEF to hit and select. The item itself is part of the sheet's one image, so this paints only
 * its highlight. Its bounds follow from the view whenever they are asked for, so a pan touches no figure.
 */
final class ItemFigure extends Figure {
    private static final int REACH_PIXELS = 5;
    private static final Color HIGHLIGHT = new Color(0xE0, 0x18, 0x9C);

    private final DrawingCanvas canvas;
    private Look look = Look.of(List.of());

    ItemFigure(DrawingCanvas canvas) {
        this.canvas = canvas;
    }

    Look look() {
        return look;
    }

    void setLook(Look next) {
        look = next;
    }

    @Override
    public Rectangle getBounds() {
        Box box = look.bounds();
        return new Rectangle(
                canvas.toScreen(new Point(box.minX(), box.maxY())), canvas.toScreen(new Point(box.maxX(), box.minY())));
    }

    @Override
    public boolean containsPoint(int x, int y) {
        Axes axes = canvas.axes();
        return look.isAt(axes.toValue(new Point(x, y)), REACH_PIXELS * axes.pixelSize());
    }

    void paintHighlight(Graphics graphics) {
        graphics.setForegroundColor(HIGHLIGHT);
        graphics.setLineWidth(2);
        for (List<Point> shape : look.shapes()) {
            PointList points = new PointList();
            shape.forEach(point -> points.addPoint(canvas.toScreen(point)));
            if (shape.size() == 1) {
                graphics.drawOval(points.getFirstPoint().x - 7, points.getFirstPoint().y - 7, 14, 14);
            } else {
                graphics.drawPolyline(points);
            }
        }
    }
}
