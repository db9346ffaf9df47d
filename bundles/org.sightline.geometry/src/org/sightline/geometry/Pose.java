package org.sightline.geometry;

/** A position and a heading in the plane. */
public record Pose(double x, double y, double heading) {
    public static final Pose ORIGIN = new Pose(0, 0, 0);

    public Pose(Point position, double heading) {
        this(position.x(), position.y(), heading);
    }

    public Point position() {
        return new Point(x, y);
    }

    /** Takes a point from this pose's own frame to the frame that the pose is given in. */
    public Point toWorld(Point local) {
        double cos = Math.cos(heading);
        double sin = Math.sin(heading);
        return new Point(x + cos * local.x() - sin * local.y(), y + sin * local.x() + cos * local.y());
    }

    /** The inverse of {@link #toWorld}. */
    public Point toLocal(Point world) {
        return new Pose(0, 0, -heading).toWorld(world.minus(position()));
    }
}
