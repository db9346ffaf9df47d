package org.sightline.drivers.internal;

import java.io.IOException;
import java.net.URI;
import org.sightline.core.InputException;

/** A stream of bytes to a device. */
public interface Port extends AutoCloseable {
    /** The longest wait of a read, in milliseconds. */
    int PATIENCE = 100;

    /** A URL with a host is a socket, and one with only a path a serial line. */
    static Port open(URI url, int usualPort, int baud) throws IOException, InputException {
        if (url.getHost() != null && (url.getPort() > 0 || usualPort > 0) && url.getPort() <= 0xFFFF) {
            return new SocketPort(url.getHost(), url.getPort() > 0 ? url.getPort() : usualPort);
        }
        if (url.getAuthority() == null && url.getPath() != null && url.getPath().length() > 1 && baud > 0) {
            return new SerialLine(url.getPath(), baud);
        }
        throw new InputException("\"" + url + "\" must be like " + url.getScheme() + "://HOST:PORT"
                + (baud > 0 ? " or " + url.getScheme() + ":///dev/ttyUSB0" : ""));
    }

    /** What has come; none after a short wait. */
    byte[] read() throws IOException;

    void write(byte[] bytes) throws IOException;

    /** Gives whether the port has a speed to set. */
    default boolean setBaud(int baud) {
        return false;
    }

    @Override
    void close();
}
