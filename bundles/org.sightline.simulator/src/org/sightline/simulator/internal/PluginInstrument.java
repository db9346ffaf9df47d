package org.sightline.simulator.internal;

import java.util.List;
import java.util.random.RandomGenerator;
import org.sightline.core.sensor.SimulatedSensor;
import org.sightline.core.stream.Sample;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;

/** Adapts the simulated sensor that a plug-in supplies to an {@link Instrument}. */
record PluginInstrument(SimulatedSensor sensor, Mount mount, World world, RandomGenerator random)
        implements Instrument {
    @Override
    public double rate() {
        return sensor.rate();
    }

    @Override
    public List<? extends Sample> read(double time, Dynamics dynamics) {
        return sensor.reading().at(time, new SensorView(mount, dynamics.pose(), world, random));
    }

    private record SensorView(Mount mount, Pose vehicle, World world, RandomGenerator random)
            implements SimulatedSensor.View {
        @Override
        public double range(double bearing, double limit) {
            Point3 from = inSite(mount.position());
            Point3 to = inSite(mount.toVehicle(Point.polar(1, bearing)));
            double range = world.from(from.plan(), limit)
                    .cast(from, new Point3(to.x() - from.x(), to.y() - from.y(), to.z() - from.z()), limit);
            return range <= limit ? range : Double.POSITIVE_INFINITY;
        }

        private Point3 inSite(Point3 onVehicle) {
            Point place = vehicle.toWorld(onVehicle.plan());
            return new Point3(place.x(), place.y(), onVehicle.z());
        }
    }
}
