package org.sightline.planning.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sightline.core.InputException;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Plan;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.geometry.internal.Polylines;
import org.sightline.model.Site;
import org.sightline.model.Vehicle;
import org.sightline.safety.internal.Chassis;
import org.sightline.site.internal.Outlines;
import org.sightline.site.internal.SiteLayers;
import org.sightline.units.Unit;

/** A site as planners see it. */
public final class Sites {
    /** The clearance that a planned path leaves on each side of a vehicle, in metres. */
    public static final double LEEWAY = 0.1;

    /** The distance between the points that stand for a wall, in metres. */
    private static final double SPACING = 0.05;

    private static final double MAX_POINTS = 5e6;

    private Sites() {}

    /** Points along all that is solid. */
    public static PointIndex points(Site site) throws InputException {
        return points(site, SPACING);
    }

    public static PointIndex points(Site site, double spacing) throws InputException {
        List<List<Point>> lines =
                Outlines.solids(site).stream().map(Outlines.Solid::line).toList();
        if (lines.stream().mapToDouble(Polylines::length).sum() > MAX_POINTS * spacing) {
            throw new InputException("its walls are longer than " + Unit.METRE.brief(MAX_POINTS * spacing));
        }
        return new PointIndex(lines.stream()
                .flatMap(line -> Polylines.sample(line, spacing).stream())
                .toList());
    }

    /** A plan with the site's walls and obstacles behind some layers. */
    public static Plan plan(String name, String title, Site site, List<Layer> layers) {
        return new Plan(
                name,
                title,
                Stream.concat(
                                SiteLayers.of(site).stream()
                                        .filter(layer ->
                                                Set.of("Walls", "Obstacles").contains(layer.label())),
                                layers.stream())
                        .toList(),
                List.of());
    }

    public static Chassis turningOnTheSpot(Vehicle vehicle) throws InputException {
        Chassis chassis = Chassis.of(vehicle);
        if (chassis.turningRadius() > 0) {
            throw new InputException("this method takes a vehicle that turns on the spot, and " + vehicle.getName()
                    + " has Ackermann steering");
        }
        return chassis;
    }
}
