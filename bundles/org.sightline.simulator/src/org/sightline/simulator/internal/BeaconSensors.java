package org.sightline.simulator.internal;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.sightline.beacon.internal.sight.VisibilityModel;
import org.sightline.core.stream.Sighting;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Angles;

/**
 * The cameras and the lasers that see beacons, by the rules of {@code beacon-coverage}: a camera sees as far as its
 * flash reaches. Their sightings are from the vehicle's origin, and do not say which beacon is which.
 */
record BeaconSensors(VisibilityModel survey, VisibilityModel.Lookout lookout, double rate, RandomGenerator random)
        implements Instrument {
    @Override
    public List<Sighting> read(double time, Dynamics dynamics) {
        lookout.standAt(dynamics.pose().position());
        return IntStream.range(0, lookout.face(dynamics.pose().heading()).count())
                .mapToObj(nth -> {
                    Point seen = dynamics.pose().toLocal(survey.place(lookout.seen(nth)));
                    return new Sighting(
                            time,
                            Angles.wrap(seen.angle() + lookout.bearingNoise(nth) * random.nextGaussian()),
                            seen.length() + lookout.rangeNoise(nth) * random.nextGaussian(),
                            "");
                })
                .toList();
    }
}
