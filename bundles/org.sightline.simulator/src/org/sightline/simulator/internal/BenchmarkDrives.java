package org.sightline.simulator.internal;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sightline.core.InputException;
import org.sightline.core.control.Controller;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Polylines;
import org.sightline.model.Gyro;
import org.sightline.model.Vehicle;
import org.sightline.safety.internal.Chassis;
import org.sightline.site.internal.Outlines;

/** The two drives by which the controllers are judged. Each seed has its own start, noise, slip and gyro bias. */
public final class BenchmarkDrives {
    /** How far the snow road is to be followed, in metres. */
    private static final double PATH_LENGTH = 200;

    /** In seconds of simulated time. */
    private static final double EXPLORATION_TIME_LIMIT = 900;

    /** In seconds of simulated time. */
    private static final double SNOW_ROAD_TIME_LIMIT = 600;

    /** The share of beams that meet a flake, as paper B measured it. */
    private static final double PAPER_SNOWFALL = 0.19;

    private BenchmarkDrives() {}

    /** A trial, and the share of its task that was done. */
    public record Outcome(Trial trial, double share) {}

    /**
     * Explores from a random pose on the site's first route that has room to turn. The outcome's share is that of the
     * floor that was seen.
     */
    public static Outcome explore(Setup setup, Controller controller, long seed) throws InputException {
        Chassis chassis = Chassis.of(setup.vehicle());
        World world = new World(setup.site());
        List<Point> places = Polylines.sample(
                        Outlines.of(setup.site().getRoutes().getFirst()), 0.5)
                .stream()
                .filter(place -> world.walls().stream()
                        .allMatch(wall -> Polylines.distance(place, wall.from(), wall.to()) > chassis.radius() + 0.1))
                .toList();
        SplittableRandom random = new SplittableRandom(seed);
        Pose start = new Pose(places.get(random.nextInt(places.size())), random.nextDouble(Math.TAU));
        Simulation simulation = new Simulation(setup.site(), setup.vehicle(), start, new Conditions(seed, 0, 0.005), 1);
        Coverage coverage = new Coverage(setup.site(), start.position());
        Trial trial = Trial.run(simulation, chassis, controller, EXPLORATION_TIME_LIMIT, sample -> {
            if (sample instanceof Scan scan && scan.number() % 10 == 0) {
                coverage.add(scan, simulation.pose());
            }
            return true;
        });
        return new Outcome(trial, coverage.share());
    }

    /**
     * Follows the snow road without a gyro, with 10% of slip and in a snowfall of 19%. The outcome's share is that of
     * 200 m along the road.
     */
    public static Outcome followSnowRoad(Setup setup, Controller controller, long seed) throws InputException {
        Vehicle vehicle = EcoreUtil.copy(setup.vehicle());
        vehicle.getSensors().removeIf(Gyro.class::isInstance);
        SplittableRandom random = new SplittableRandom(seed);
        Pose start = setup.start()
                .then(new Pose(0, random.nextDouble(-0.4, 0.4), Math.toRadians(random.nextDouble(-10, 10))));
        Simulation simulation =
                new Simulation(setup.site(), vehicle, start, new Conditions(seed, PAPER_SNOWFALL, 0.1), 1);
        List<Point> middle =
                Polylines.sample(Outlines.of(setup.site().getSnowRoads().getFirst()), 0.5);
        DoubleSupplier along = () -> Polylines.length(middle.subList(
                0,
                1
                        + IntStream.range(0, middle.size())
                                .boxed()
                                .min(Comparator.comparingDouble(i ->
                                        middle.get(i).distance(simulation.pose().position())))
                                .orElseThrow()));
        double first = along.getAsDouble();
        Trial trial = Trial.run(
                simulation,
                Chassis.of(vehicle),
                controller,
                SNOW_ROAD_TIME_LIMIT,
                sample -> !(sample instanceof Scan scan)
                        || scan.number() % 40 > 0
                        || along.getAsDouble() - first < PATH_LENGTH);
        return new Outcome(trial, Math.min((along.getAsDouble() - first) / PATH_LENGTH, 1));
    }
}
