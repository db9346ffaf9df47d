package org.sightline.snowedge.internal;

import org.sightline.core.stream.Imu;
import org.sightline.core.stream.Scan;

/** Finds the road in scans that have their mount. It does not change: each step gives the detector for the next. */
public interface Detector {
    Step detect(Scan scan);

    /** The detector after an IMU reading. One that keeps no state ignores it. */
    default Detector predict(Imu imu) {
        return this;
    }

    /** What a scan gave, and the detector that knows of it. */
    record Step(Detection found, Detector next) {}
}
