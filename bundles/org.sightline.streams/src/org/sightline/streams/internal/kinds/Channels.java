package org.sightline.streams.internal.kinds;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sightline.geometry.Point3;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** The numbers of one sample, each under a name that starts with that of its source. */
public final class Channels {
    private final Map<Quantity, Double> values = new LinkedHashMap<>();

    Map<Quantity, Double> values() {
        return values;
    }

    /** A value that is not finite is left out. */
    void put(String name, Unit unit, double value) {
        if (Double.isFinite(value)) {
            values.put(new Quantity("value", name, unit), value);
        }
    }

    void put(String name, Unit unit, Point3 vector) {
        put(name + " x", unit, vector.x());
        put(name + " y", unit, vector.y());
        put(name + " z", unit, vector.z());
    }

    void put(String source, Pose pose) {
        put(source + ": x", Unit.METRE, pose.x());
        put(source + ": y", Unit.METRE, pose.y());
        put(source + ": heading", Unit.DEGREE, Angles.wrap(pose.heading()));
    }
}
