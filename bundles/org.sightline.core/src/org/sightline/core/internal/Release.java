package org.sightline.core.internal;

import java.io.IOException;
import java.io.InputStream;

/** Which Sightline this is. */
public final class Release {
    private Release() {}

    /** Such as {@code 0.1.0}. */
    public static String version() {
        try (InputStream in = manifest()) {
            String version = new java.util.jar.Manifest(in).getMainAttributes().getValue("Bundle-Version");
            return version.substring(0, version.lastIndexOf('.'));
        } catch (IOException e) {
            return "(not built)";
        }
    }

    /** That of this class's own jar, which a class path would hide behind the first jar's. */
    private static InputStream manifest() throws IOException {
        String self = String.valueOf(Release.class.getResource("Release.class"));
        return java.net
                .URI
                .create(self.replace("org/sightline/core/internal/Release.class", "META-INF/MANIFEST.MF"))
                .toURL()
                .openStream();
    }
}
