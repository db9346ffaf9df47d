package org.sightline.core.sensor;

import java.util.List;
import java.util.random.RandomGenerator;
import org.sightline.core.stream.Sample;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Pose;

/**
 * A sensor in the simulator. Samples of Sightline's own kinds reach controllers, views and recordings.
 *
 * @param rate in hertz
 */
public record SimulatedSensor(double rate, Reading reading) {
    public SimulatedSensor {
        if (!(rate > 0 && rate <= 1000)) {
            throw new IllegalArgumentException("A sensor's rate must be above 0, and at most 1000 Hz");
        }
    }

    /** Makes the samples of one moment. */
    @FunctionalInterface
    public interface Reading {
        List<? extends Sample> at(double time, View view);
    }

    /** The site as the sensor meets it at one moment. Sightline implements it, and may add to it. */
    public interface View {
        /** Where the sensor is on its vehicle. */
        Mount mount();

        /** Where the vehicle truly is. */
        Pose vehicle();

        /**
         * The distance to what a ray in the sensor's plane meets, at a bearing from its axis. Infinite past a limit.
         */
        double range(double bearing, double limit);

        /** For noise. It follows the simulation's seed. */
        RandomGenerator random();
    }
}
