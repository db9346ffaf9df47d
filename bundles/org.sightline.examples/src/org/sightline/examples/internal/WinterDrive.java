package org.sightline.examples.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Random;
import org.sightline.core.stream.Fix;
import org.sightline.core.stream.Imu;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Polylines;
import org.sightline.model.Laser;
import org.sightline.model.Site;
import org.sightline.ros.internal.MessageWriter;
import org.sightline.ros.internal.log.McapWriter;
import org.sightline.simulator.internal.scenes.GroundScene;
import org.sightline.simulator.internal.scenes.Scene;
import org.sightline.simulator.internal.scenes.SimulatedLaser;
import org.sightline.simulator.internal.scenes.Snowfall;
import org.sightline.simulator.internal.scenes.WallScene;
import org.sightline.site.internal.Outlines;
import org.sightline.streams.internal.scans.LaserMount;
import org.sightline.streams.internal.scans.LaserPose;

/**
 * A site's first vehicle stands for a moment, and then drives the first route in a snowfall, swaying on its springs.
 * Its gyro has a bias and its encoder reads long.
 */
final class WinterDrive {
    private static final double STEP = 0.04;
    private static final double STANDSTILL = 3;
    private static final double SPEED = 6;
    private static final double GYRO_BIAS = Math.toRadians(0.3);
    private static final double ENCODER_SCALE = 1.01;
    private static final double METRES_PER_RADIAN = 6_390_000;
    /** On a lake by Arjeplog, where paper B's track lay. */
    private static final Point ORIGIN = new Point(Math.toRadians(17.87), Math.toRadians(66.04));

    private final Random random = new Random(1);
    private final MessageWriter writer;
    private final Laser laser;
    private final Scene scene;
    private Pose pose;
    private Pose reckoned;

    private WinterDrive(Site site, MessageWriter writer) {
        this.writer = writer;
        laser = SimulatedDrive.laser(site).orElseThrow();
        scene = new Snowfall(
                site.getSnowRoads().isEmpty()
                        ? WallScene.of(site)
                        : GroundScene.of(site.getSnowRoads().getFirst()),
                0.19,
                random);
        pose = Outlines.of(site.getPoses().getFirst());
        reckoned = pose;
    }

    static void write(Site site, OutputStream out) throws IOException {
        McapWriter mcap = new McapWriter(out, true);
        WinterDrive drive = new WinterDrive(site, new MessageWriter(mcap, _ -> {}));
        Deque<Point> route =
                new ArrayDeque<>(Polylines.sample(Outlines.of(site.getRoutes().getFirst()), 0.1));
        for (int tick = 0; route.size() > 1 && tick * STEP < 600; tick++) {
            drive.step(tick, route.getFirst());
            while (route.size() > 1 && route.getFirst().distance(drive.pose.position()) < SPEED) {
                route.remove();
            }
        }
        mcap.finish();
    }

    private void step(int tick, Point aim) throws IOException {
        double time = 1 + tick * STEP;
        double speed = Math.clamp(3 * (tick * STEP - STANDSTILL), 0, SPEED);
        double yawRate = speed * 2 * pose.toLocal(aim).y() / (SPEED * SPEED);
        pose = pose.then(new Pose(speed * STEP, 0, yawRate * STEP));
        reckoned = reckoned.then(new Pose(ENCODER_SCALE * speed * STEP, 0, yawRate * STEP));
        double sway = Math.toRadians(1) * speed / SPEED;
        double roll = sway * Math.sin(2 * time);
        double pitch = sway / 2 * Math.sin(5 * time);
        add(new Odometry(time, reckoned));
        add(new Imu(
                time,
                new Point3(
                        2 * sway * Math.cos(2 * time),
                        2.5 * sway * Math.cos(5 * time),
                        yawRate + GYRO_BIAS + 0.001 * random.nextGaussian()),
                new Point3(0, speed * yawRate, 9.82),
                roll,
                pitch));
        if (tick % 2 == 0) {
            Mount mount = LaserMount.of(laser);
            Scan seen = SimulatedLaser.of(laser)
                    .scan(0, time, scene, pose, mount.tilted(roll, mount.pitch() + pitch), random);
            add(new Scan(
                            0,
                            time,
                            Optional.of(reckoned.then(LaserPose.onVehicle(mount))),
                            seen.rangeLimit(),
                            seen.beams())
                    .withMount(mount));
        }
        if (tick % 5 == 0) {
            Point place = pose.position()
                    .plus(new Point(random.nextGaussian(), random.nextGaussian()).times(0.5))
                    .times(1 / METRES_PER_RADIAN);
            add(new Fix(time, ORIGIN.y() + place.y(), ORIGIN.x() + place.x() / Math.cos(ORIGIN.y()), 450));
        }
    }

    private void add(Sample sample) throws IOException {
        writer.add(sample, sample.time(), sample.time());
    }
}
