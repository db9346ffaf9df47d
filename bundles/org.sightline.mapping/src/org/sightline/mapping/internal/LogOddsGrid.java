package org.sightline.mapping.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.core.InputException;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Grid;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Box;
import org.sightline.site.internal.OccupancyMap;
import org.sightline.streams.internal.scans.LaserPose;
import org.sightline.units.Decimals;

/**
 * An occupancy grid in log-odds form, which grows as scans are added. Each beam raises the log-odds of the cell that it
 * hits, and lowers those of the cells that it crosses. The log-odds are clamped, so that later beams can always
 * overrule earlier ones: where a person stood, a few beams through the place clear it.
 */
public final class LogOddsGrid {
    static final long MAX_CELLS = 40_000_000;

    /**
     * The inverse sensor model: what a hit and a miss add to the log-odds. The scale is arbitrary, since only the sign
     * is read, and the values are heuristic.
     */
    private static final int HIT = 6;

    private static final int MISS = -3;

    /** The clamps on the log-odds. Eleven misses clear the surest obstacle, and two hits fill the surest free cell. */
    private static final int MAX_LOG_ODDS = 30;

    private static final int MIN_LOG_ODDS = -10;
    /** A beam clears nothing within so many cells of its end, or of its neighbours' ends. */
    private static final double MARGIN = 1.5;

    /** The unit of {@link #tops}, in metres. */
    private static final double HEIGHT_STEP = 0.05;

    /** The most spare cells that are added on one side when the grid grows. */
    private static final double MAX_SPARE_CELLS = 400;

    private final double cellSize;
    private final double floor;
    private final double reach;

    /** Each cell holds twice its log-odds plus one, which leaves 0 to mean that it was never observed. */
    private byte[] logOdds = new byte[0];

    /** How high up something was hit in a cell. A beam that passes above that has not seen through it. */
    private byte[] tops = new byte[0];
    /** Which scan last changed a cell, since each changes it only once. */
    private byte[] stamps = new byte[0];

    private long firstColumn;
    private long firstRow;
    private int columns;
    private int rows;
    private byte stamp;
    private long cleared;

    /**
     * An empty grid.
     *
     * @param floor the height under which a tilted laser's returns are the floor
     * @param reach the longest range that is trusted
     */
    public LogOddsGrid(double cellSize, double floor, double reach) {
        this.cellSize = cellSize;
        this.floor = floor;
        this.reach = reach;
    }

    /** A beam without a return says nothing: it may have met glass, or something black. */
    public void add(Scan scan) throws InputException {
        Mount laser = LaserPose.of(scan).inWorld();
        Point3 origin = laser.position();
        List<Scan.Beam> beams = scan.beams();
        List<Point3> ends = beams.stream()
                .map(beam -> laser.toVehicle(
                        Point.polar(beam.hasReturn() ? Math.min(beam.range(), reach) : 0, beam.bearing())))
                .toList();
        growToCover(Box.around(Stream.concat(ends.stream(), Stream.of(origin))
                .map(Point3::plan)
                .toList()));
        if (++stamp == 0) {
            Arrays.fill(stamps, (byte) 0);
            stamp = 1;
        }
        for (int i = 0; i < beams.size(); i++) {
            Point3 end = ends.get(i);
            if (beams.get(i).range() <= reach && !(end.z() < floor && end.z() < origin.z() - 1e-6)) {
                int cell = index(end.x(), end.y());
                tops[cell] = (byte) Math.max(
                        logOdds[cell] > 0 ? tops[cell] : 0,
                        Math.clamp((long) Math.ceil(end.z() / HEIGHT_STEP) + 1, 0, Byte.MAX_VALUE));
                update(cell, HIT);
            }
        }
        for (int i = 0; i < beams.size(); i++) {
            if (beams.get(i).hasReturn()) {
                // A grazing beam crosses a wall's cells before it ends, so it clears only up to the shortest of its own
                // range and its neighbours'.
                double clearRange = Math.min(
                        beams.get(Math.max(i - 1, 0)).range(),
                        Math.min(
                                beams.get(i).range(),
                                beams.get(Math.min(i + 1, beams.size() - 1)).range()));
                castRay(
                        origin,
                        ends.get(i),
                        (clearRange - MARGIN * cellSize) / Math.min(beams.get(i).range(), reach));
            }
        }
    }

    /** How often a cell that was occupied became free. */
    public long cleared() {
        return cleared;
    }

    /** The part that has been seen, with a border of one cell. */
    public OccupancyMap map() {
        IntSummaryStatistics across = IntStream.range(0, logOdds.length)
                .filter(cell -> logOdds[cell] != 0)
                .map(cell -> cell % columns)
                .summaryStatistics();
        IntSummaryStatistics up = IntStream.range(0, logOdds.length)
                .filter(cell -> logOdds[cell] != 0)
                .map(cell -> cell / columns)
                .summaryStatistics();
        if (up.getCount() == 0) {
            return new OccupancyMap(new Grid(Pose.ORIGIN, cellSize, 1, 1), new BitSet(), new BitSet());
        }
        Pose corner = new Pose(
                Decimals.tidy((firstColumn + across.getMin() - 1) * cellSize),
                Decimals.tidy((firstRow + up.getMin() - 1) * cellSize),
                0);
        Grid grid = new Grid(corner, cellSize, across.getMax() - across.getMin() + 3, up.getMax() - up.getMin() + 3);
        OccupancyMap map = new OccupancyMap(grid, new BitSet(), new BitSet());
        for (int cell = 0; cell < logOdds.length; cell++) {
            if (logOdds[cell] != 0) {
                (logOdds[cell] > 0 ? map.occupied() : map.free())
                        .set(grid.index(cell % columns - across.getMin() + 1, cell / columns - up.getMin() + 1));
            }
        }
        return map;
    }

    /**
     * Applies a miss to the cells along a beam. Past the share {@code clearUpTo} of its length it changes only
     * unobserved cells, so that it does not erode the surface that it ends on.
     */
    private void castRay(Point3 from, Point3 to, double clearUpTo) {
        int steps = (int) Math.ceil(from.plan().distance(to.plan()) / cellSize);
        for (int step = 0; step < steps; step++) {
            double share = (double) step / steps;
            int cell = index(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
            boolean seesThrough = share < clearUpTo
                    && (tops[cell] == Byte.MAX_VALUE
                            || from.z() + share * (to.z() - from.z()) <= tops[cell] * HEIGHT_STEP);
            if (logOdds[cell] == 0 || seesThrough || share < clearUpTo && logOdds[cell] < 0) {
                update(cell, MISS);
            }
        }
    }

    private void update(int cell, int evidence) {
        if (stamps[cell] != stamp) {
            stamps[cell] = stamp;
            int next = Math.clamp((logOdds[cell] >> 1) + evidence, MIN_LOG_ODDS, MAX_LOG_ODDS);
            cleared += logOdds[cell] > 0 && next < 0 ? 1 : 0;
            logOdds[cell] = (byte) (2 * next + 1);
        }
    }

    private int index(double x, double y) {
        return (int) ((long) Math.floor(y / cellSize) - firstRow) * columns
                + (int) ((long) Math.floor(x / cellSize) - firstColumn);
    }

    /** Grows the grid, by a quarter more than is needed, so that it seldom has to. */
    private void growToCover(Box area) throws InputException {
        Box wanted = new Box(
                area.minX() / cellSize - 1,
                area.minY() / cellSize - 1,
                area.maxX() / cellSize + 1,
                area.maxY() / cellSize + 1);
        Box present = columns == 0
                ? Box.centred(wanted.middle(), 0, 0)
                : new Box(firstColumn, firstRow, firstColumn + columns, firstRow + rows);
        if (wanted.outline().stream().allMatch(present::contains)) {
            return;
        }
        double spare =
                Math.min(Math.max(wanted.width(), Math.max(present.width(), present.height())) / 4, MAX_SPARE_CELLS);
        long left = (long) Math.floor(wanted.minX() < present.minX() ? wanted.minX() - spare : present.minX());
        long bottom = (long) Math.floor(wanted.minY() < present.minY() ? wanted.minY() - spare : present.minY());
        double width = Math.ceil(wanted.maxX() > present.maxX() ? wanted.maxX() + spare : present.maxX()) - left;
        double height = Math.ceil(wanted.maxY() > present.maxY() ? wanted.maxY() + spare : present.maxY()) - bottom;
        if (!(width * height <= MAX_CELLS)) {
            throw new InputException("its map would have more than " + MAX_CELLS / 1_000_000
                    + " million cells; give a coarser --resolution or a shorter --reach");
        }
        int offset = (int) ((firstRow - bottom) * width + firstColumn - left);
        logOdds = moved(logOdds, (int) width, (int) height, offset);
        tops = moved(tops, (int) width, (int) height, offset);
        stamps = moved(stamps, (int) width, (int) height, offset);
        firstColumn = left;
        firstRow = bottom;
        columns = (int) width;
        rows = (int) height;
    }

    private byte[] moved(byte[] cells, int width, int height, int offset) {
        byte[] larger = new byte[width * height];
        for (int row = 0; row < rows; row++) {
            System.arraycopy(cells, row * columns, larger, offset + row * width, columns);
        }
        return larger;
    }
}
