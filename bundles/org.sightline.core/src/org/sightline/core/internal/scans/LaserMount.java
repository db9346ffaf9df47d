package org.sightline.core.internal.scans;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sightline.core.InputException;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point3;
import org.sightline.model.Laser;
import org.sightline.model.Sensor;
import org.sightline.model.Vehicle;
import org.sightline.units.Unit;

/** The parameters that say how a laser is mounted: by a vehicle document, by figures, or by both. */
public final class LaserMount {
    private static final Parameter<Path> VEHICLE = Parameter.file("vehicle", "Vehicle")
            .withHelp("A .vehicle file, whose first laser gives the mount.")
            .withInputs(Scan.class);

    private final Mount fallback;
    private final Parameter<Double> height;
    private final Parameter<Double> pitch;

    /** The fallback holds where neither a vehicle nor a figure is given. */
    public LaserMount(Mount fallback) {
        this.fallback = fallback;
        height = Parameter.number("height", "Laser height", Unit.METRE, 0.01, 50)
                .withHelp("Above the ground. Without it, the vehicle's, or else "
                        + Unit.METRE.brief(fallback.position().z()) + ".")
                .withInputs(Scan.class);
        pitch = Parameter.number("pitch", "Laser pitch", Unit.DEGREE, -80, 80)
                .withHelp("Positive looks down. Without it, the vehicle's, or else "
                        + Unit.DEGREE.brief(fallback.pitch()) + ".")
                .withInputs(Scan.class);
    }

    public List<Parameter<?>> parameters() {
        return List.of(VEHICLE, height, pitch);
    }

    public Mount read(Run run) throws InputException {
        Mount base = fallback;
        Optional<Path> file = run.find(VEHICLE);
        if (file.isPresent()) {
            base = of(firstLaser(run.read(file.get(), Vehicle.class))
                    .orElseThrow(() -> new InputException(file.get(), "", "the vehicle has no laser")));
        }
        Point3 place = base.position();
        return new Mount(
                new Point3(place.x(), place.y(), run.find(height).orElse(place.z())),
                base.roll(),
                run.find(pitch).orElse(base.pitch()),
                base.yaw());
    }

    public static Optional<Laser> firstLaser(Vehicle vehicle) {
        return vehicle.getSensors().stream()
                .filter(Laser.class::isInstance)
                .map(Laser.class::cast)
                .findFirst();
    }

    public static Mount of(Sensor sensor) {
        return new Mount(
                new Point3(sensor.getX(), sensor.getY(), sensor.getZ()),
                sensor.getRoll(),
                sensor.getPitch(),
                sensor.getYaw());
    }
}
