package org.sightline.simulator.internal;

import java.util.List;
import java.util.SplittableRandom;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Box;
import org.sightline.geometry.internal.Polylines;
import org.sightline.model.Drive;
import org.sightline.model.Footprint;
import org.sightline.model.Laser;
import org.sightline.model.ModelFactory;
import org.sightline.model.Site;
import org.sightline.model.Steering;
import org.sightline.model.Vehicle;
import org.sightline.model.document.DocumentKind;
import org.sightline.safety.internal.Chassis;
import org.sightline.safety.internal.Limiter;
import org.sightline.site.internal.Outlines;

/**
 * A vehicle, a room and a link, all drawn from a seed, and within what the gate assumes of them.
 *
 * @param isJson whether every range that is not finite arrives as JSON's null
 * @param mayDriveBlind whether the person has allowed driving onto unseen ground
 */
record DrawnCase(Setup setup, Conditions conditions, boolean hasOdometry, boolean isJson, boolean mayDriveBlind) {
    private static final double BODY_HEIGHT = 0.3;

    static DrawnCase of(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Vehicle vehicle = vehicle(random);
        Network network = new Network(
                random.nextDouble(0.07), random.nextDouble(0.025), random.nextBoolean() ? random.nextDouble(0.1) : 0);
        return new DrawnCase(
                new Setup(room(random, Chassis.of(vehicle).radius()), vehicle, new Pose(0, 0, angle(random))),
                new Conditions(
                        seed,
                        random.nextInt(4) == 0 ? 0.19 : 0,
                        random.nextDouble(0.01),
                        0,
                        Limiter.values()[random.nextInt(2)],
                        network),
                random.nextInt(3) > 0,
                random.nextBoolean(),
                random.nextInt(3) == 0);
    }

    private static Vehicle vehicle(SplittableRandom random) {
        Vehicle vehicle = (Vehicle) DocumentKind.VEHICLE.create("Simulated");
        Footprint body = vehicle.getFootprint();
        body.setLength(random.nextDouble(0.5, 1.2));
        body.setWidth(random.nextDouble(0.4, 0.75));
        body.setHeight(BODY_HEIGHT);
        body.setRearOverhang(body.getLength() * random.nextDouble(0.2, 0.7));
        Drive drive = vehicle.getDrive();
        drive.setSteering(random.nextInt(4) == 0 ? Steering.ACKERMANN : Steering.DIFFERENTIAL);
        drive.setWheelbase(0.6 * body.getLength());
        drive.setTrack(0.9 * body.getWidth());
        drive.setMaxSpeed(random.nextDouble(0.5, 2));
        drive.setMaxYawRate(Math.toRadians(random.nextDouble(45, 120)));
        drive.setBraking(random.nextDouble(0.4, 1.5));
        for (int i = 0, count = random.nextInt(1, 4); i < count; i++) {
            vehicle.getSensors().add(laser(random, body, i == 0 || random.nextInt(3) == 0));
        }
        if (random.nextBoolean()) {
            vehicle.getSensors().add(ModelFactory.eINSTANCE.createGyro());
        }
        return vehicle;
    }

    /** In the middle of an end, on a corner, or on top. */
    private static Laser laser(SplittableRandom random, Footprint body, boolean looksAhead) {
        Laser laser = ModelFactory.eINSTANCE.createLaser();
        double end = looksAhead ? body.getLength() - body.getRearOverhang() : -body.getRearOverhang();
        int place = random.nextInt(3);
        double side = place == 1 ? oneOf(random, -1, 1) : 0;
        laser.setX(place == 2 ? 0 : end);
        laser.setY(side * body.getWidth() / 2);
        laser.setZ(place == 2 ? BODY_HEIGHT + 0.1 : 0.2);
        laser.setYaw(Math.atan2(side, looksAhead ? 1 : -1));
        laser.setFieldOfView(Math.toRadians(place == 1 ? 270 : oneOf(random, 180, 240, 270, 360)));
        laser.setResolution(Math.toRadians(oneOf(random, 0.33, 0.5, 1)));
        laser.setRate(5 * Math.pow(15, random.nextDouble()));
        laser.setMinRange(oneOf(random, 0.02, 0.05, 0.15, 0.3, 0.5));
        laser.setMaxRange(oneOf(random, 5, 12, 30));
        laser.setRangeNoise(random.nextDouble(0.005, 0.02));
        return laser;
    }

    /** With posts, boxes and walls, none of them within the circle that the vehicle turns in at the start. */
    private static Site room(SplittableRandom random, double turningRadius) {
        Site site = Sites.walled(Box.centred(Point.ORIGIN, random.nextDouble(5, 12), random.nextDouble(5, 12))
                .outline()
                .toArray(Point[]::new));
        for (int left = random.nextInt(4, 16); left > 0; ) {
            Pose place = new Pose(Point.polar(random.nextDouble(4), angle(random)), angle(random));
            double size = oneOf(random, 0.06, 0.1, 0.2, 0.5);
            List<Point> corners = Box.centred(
                            Point.ORIGIN,
                            random.nextInt(4) == 0 ? random.nextDouble(0.5, 2) : size,
                            Math.min(size, 0.2))
                    .outline()
                    .stream()
                    .map(place::toWorld)
                    .toList();
            if (Polylines.sample(corners, 0.02).stream().allMatch(point -> point.length() > turningRadius + 0.1)) {
                site.getWalls().add(Outlines.wall("Thing " + left--, corners));
            }
        }
        return site;
    }

    private static double oneOf(SplittableRandom random, double... values) {
        return values[random.nextInt(values.length)];
    }

    private static double angle(SplittableRandom random) {
        return random.nextDouble(Math.TAU);
    }
}
