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

    /** Where a move that is given in this pose's own frame leads. */
    public Pose then(Pose move) {
        return new Pose(toWorld(move.position()), heading + move.heading);
    }

    /** The move, in this pose's own frame, that leads to another. */
    public Pose to(Pose other) {
        return new Pose(toLocal(other.position()), Math.IEEEremainder(other.heading - heading, Math.TAU));
    }

    /** The inverse of {@link #toWorld}. */
    public Point toLocal(Point world) {
        return new Pose(0, 0, -heading).toWorld(world.minus(position()));
    }
}
