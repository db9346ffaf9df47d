package org.sightline.core.driver;

import java.io.IOException;
import java.util.Set;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;

/** Reaches one family of devices. It keeps no state: reconnecting, recording and safety are done for it. */
public interface Driver {
    /** In lower case with hyphens. */
    String id();

    /** A short line for people, with the form of its URLs. */
    String name();

    /** The schemes of its URLs, in lower case. */
    Set<String> schemes();

    /**
     * Opens a link, on a thread of its own. It must give up within seconds, or when that thread is interrupted.
     *
     * @param secret a token or a password; empty where the user has stored none
     * @param monitor hears the link's warnings for as long as it lives
     * @throws IOException where trying again may help
     * @throws InputException where it will not, since the URL is wrong
     */
    Link connect(java.net.URI url, String secret, Monitor monitor) throws IOException, InputException;
}
