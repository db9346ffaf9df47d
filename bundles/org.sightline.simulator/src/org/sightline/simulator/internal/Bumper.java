package org.sightline.simulator.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sightline.core.stream.Echo;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.internal.Polylines;
import org.sightline.safety.internal.Chassis;
import org.sightline.site.internal.Face;

/** Switches all round the outline of a vehicle that has a sonar ring. The one that is pressed reports. */
record Bumper(Chassis chassis, List<Point> switches, World world) implements Instrument {
    /** In metres, as are the next two. */
    private static final double SWITCH_SPACING = 0.06;

    /** A switch closes when a wall is nearer than this. */
    private static final double SWITCH_TRAVEL = 0.005;

    private static final double HEIGHT = 0.1;

    static Bumper of(Chassis chassis, World world) {
        return new Bumper(chassis, Polylines.sample(chassis.footprint().outline(), SWITCH_SPACING), world);
    }

    @Override
    public double rate() {
        return 20;
    }

    @Override
    public List<Echo> read(double time, Dynamics dynamics) {
        if (dynamics.clearance(SWITCH_TRAVEL) >= SWITCH_TRAVEL) {
            return List.of();
        }
        List<Face> walls = world.facesNear(dynamics.pose().position(), chassis.radius() + SWITCH_TRAVEL);
        Point pressed = Collections.min(
                switches,
                Comparator.comparingDouble(place -> walls.stream()
                        .mapToDouble(wall -> Polylines.distance(dynamics.pose().toWorld(place), wall.from(), wall.to()))
                        .min()
                        .orElse(0)));
        Mount mount = new Mount(new Point3(pressed.x(), pressed.y(), HEIGHT), 0, 0, pressed.angle());
        return List.of(new Echo(time, "Bumper " + switches.indexOf(pressed), Optional.of(mount), 0, Echo.TOUCH));
    }
}
