package org.sightline.ui.live.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.eclipse.equinox.security.storage.EncodingUtils;
import org.eclipse.equinox.security.storage.ISecurePreferences;
import org.eclipse.equinox.security.storage.SecurePreferencesFactory;
import org.eclipse.equinox.security.storage.StorageException;
import org.sightline.core.InputException;

/** Tokens and passwords, in Equinox's secure storage. Each belongs to one server, so a changed URL does not get it. */
final class Secrets {
    private static final String KEY = "secret";

    private Secrets() {}

    /** Empty where there is none. */
    static String of(String url) throws InputException {
        try {
            return store().nodeExists(path(url)) ? store().node(path(url)).get(KEY, "") : "";
        } catch (StorageException e) {
            throw new InputException("The secure storage does not open: " + e.getMessage());
        }
    }

    /** An empty one is removed. */
    static void keep(String url, String secret) throws InputException {
        try {
            if (secret.isEmpty()) {
                store().node(path(url)).removeNode();
            } else {
                store().node(path(url)).put(KEY, secret, true);
            }
            store().flush();
        } catch (StorageException | IOException e) {
            throw new InputException("The secret was not stored: " + e.getMessage());
        }
    }

    private static ISecurePreferences store() {
        return SecurePreferencesFactory.getDefault();
    }

    private static String path(String url) {
        return "org.sightline/"
                + EncodingUtils.encodeSlashes(
                        java.net.URLEncoder.encode(url.strip().replaceFirst("\\?.*", ""), StandardCharsets.UTF_8));
    }
}
