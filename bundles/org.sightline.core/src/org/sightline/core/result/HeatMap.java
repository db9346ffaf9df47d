package org.sightline.core.result;

import java.util.stream.IntStream;
import org.sightline.units.Quantity;

/** A value over an even grid, shown as colour. */
public final class HeatMap implements Part {
    private final String name;
    private final String title;
    private final Axis x;
    private final Axis y;
    private final Quantity quantity;
    private final double[] values;

    /** At least two evenly spaced places, from the middle of the first cell to the middle of the last. */
    public record Axis(Quantity quantity, double first, double last, int count) {
        public Axis {
            if (count < 2 || !(last > first)) {
                throw new IllegalArgumentException("An axis must ascend through at least two places");
            }
        }

        public double step() {
            return (last - first) / (count - 1);
        }

        public double at(int index) {
            return first + index * step();
        }

        /** All its places in order. */
        public double[] places() {
            return IntStream.range(0, count).mapToDouble(this::at).toArray();
        }
    }

    /** The values run along x first, and are copied. */
    public HeatMap(String name, String title, Axis x, Axis y, Quantity quantity, double[] values) {
        if (values.length != (long) x.count() * y.count()) {
            throw new IllegalArgumentException("The values of " + name + " do not fill its grid");
        }
        this.name = name;
        this.title = title;
        this.x = x;
        this.y = y;
        this.quantity = quantity;
        this.values = values.clone();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String title() {
        return title;
    }

    public Axis x() {
        return x;
    }

    public Axis y() {
        return y;
    }

    /** What the colour stands for. */
    public Quantity quantity() {
        return quantity;
    }

    public double value(int column, int row) {
        return values[row * x.count() + column];
    }
}
