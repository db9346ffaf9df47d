package org.sightline.core.internal;

import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Which Sightline this is. */
public final class Release {
    private Release() {}

    /** Such as {@code 0.1.0}. */
    public static String version() {
        Bundle bundle = FrameworkUtil.getBundle(Release.class);
        if (bundle == null) {
            return "(outside OSGi)";
        }
        Version version = bundle.getVersion();
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }
}
