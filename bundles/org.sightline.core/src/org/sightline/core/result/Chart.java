package org.sightline.core.result;

import java.util.ArrayList;
import java.util.List;
import org.sightline.geometry.Point;
import org.sightline.units.Quantity;

/** Curves over a pair of axes. */
public record Chart(String name, String title, Quantity x, Quantity y, List<Curve> curves) implements Part {
    /** One line of a chart. A point whose y is NaN leaves a gap. */
    public record Curve(String label, Ink ink, Pen pen, List<Point> points) {
        public Curve {
            points = List.copyOf(points);
        }

        /** Whether a piece is drawn as dots: by its pen, or for being one point. */
        public boolean isDotted(List<Point> piece) {
            return pen == Pen.DOTS || piece.size() == 1;
        }

        /** The runs of points between the gaps. */
        public List<List<Point>> pieces() {
            List<List<Point>> pieces = new ArrayList<>();
            int from = 0;
            for (int i = 0; i <= points.size(); i++) {
                if (i == points.size() || !Double.isFinite(points.get(i).y())) {
                    if (i > from) {
                        pieces.add(points.subList(from, i));
                    }
                    from = i + 1;
                }
            }
            return pieces;
        }
    }

    public Chart {
        curves = List.copyOf(curves);
    }
}
