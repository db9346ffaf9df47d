package org.sightline.simulator.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.sightline.core.InputException;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.geometry.Pose;
import org.sightline.model.Site;
import org.sightline.model.Vehicle;
import org.sightline.site.internal.Outlines;
import org.sightline.vehicle.internal.Equipment;

/** A site, the vehicle that runs in it, and where that starts. */
public record Setup(Site site, Vehicle vehicle, Pose start) {
    public static final Parameter<Path> VEHICLE = Parameter.file("vehicle", "Vehicle")
            .withHelp("A .vehicle file. Without it, that of the site's first pose, or else the wheelchair.");
    public static final Parameter<Pose> START =
            Parameter.pose("start", "Start").withHelp("Without it, the site's first vehicle pose, or else 0,0,0.");

    /** As the two parameters of a run say. */
    public static Setup of(Site site, Run run) throws InputException {
        Optional<Path> file = run.find(VEHICLE).or(() -> Outlines.firstVehicle(site));
        return new Setup(
                site,
                file.isPresent() ? run.read(file.get(), Vehicle.class) : Equipment.wheelchair(),
                run.find(START).or(() -> Outlines.firstPose(site)).orElse(Pose.ORIGIN));
    }

    public Simulation simulation(Conditions conditions, double epoch) throws InputException {
        return new Simulation(site, vehicle, start, conditions, epoch);
    }

    /** The vehicle that a run names, or else that of the site's first pose if it suits, or else a stand-in. */
    public static Setup of(Site site, Run run, Predicate<Vehicle> suits, Vehicle standIn) throws InputException {
        Setup setup = of(site, run);
        boolean isChosen = run.find(VEHICLE).isPresent()
                || site.getPoses().stream().anyMatch(pose -> pose.getVehicle() != null) && suits.test(setup.vehicle());
        return isChosen ? setup : new Setup(site, standIn, setup.start());
    }

    /** {@link #VEHICLE}, for a run whose stand-in is another. */
    public static Parameter<Path> vehicleOr(String standIn) {
        return VEHICLE.withHelp(
                "A .vehicle file. Without it, that of the site's first pose if it suits, or else the " + standIn + ".");
    }
}
