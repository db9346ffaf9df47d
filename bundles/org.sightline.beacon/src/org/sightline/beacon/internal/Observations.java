package org.sightline.beacon.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sightline.beacon.internal.locate.Observation;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.stream.Sighting;
import org.sightline.geometry.Pose;

/** Makes sightings that were taken from one place ready for use. */
public final class Observations {
    private Observations() {}

    /** Leaves out those with an id that no beacon has, and refuses an id that two beacons have. */
    public static List<Observation> of(List<Sighting> sightings, List<String> ids, Pose mount) throws InputException {
        BeaconIds beacons =
                new BeaconIds(Path.of("beacons"), ids, List.of(new Sweeps.Sweep(0, sightings)), Monitor.SILENT);
        List<Observation> seen = new ArrayList<>();
        for (Sighting sighting : sightings) {
            beacons.find(sighting.id())
                    .ifPresent(index -> seen.add(new Observation(mount, sighting.bearing(), sighting.range(), index)));
        }
        return seen;
    }
}
