package org.sightline.drivers.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.util.Arrays;

/** A device's end of one TCP connection on this machine. */
final class Loopback implements Port {
    private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
    private volatile Socket socket = new Socket();

    Loopback() throws IOException {
        server.setSoTimeout(PATIENCE);
    }

    URI url(String scheme, String options) {
        return URI.create(scheme + "://127.0.0.1:" + server.getLocalPort() + options);
    }

    @Override
    public byte[] read() throws IOException {
        try {
            if (!socket.isConnected()) {
                socket = server.accept();
                socket.setSoTimeout(PATIENCE);
            }
            byte[] block = new byte[1 << 10];
            int count = socket.getInputStream().read(block);
            if (count < 0) {
                throw new EOFException();
            }
            return Arrays.copyOf(block, count);
        } catch (SocketTimeoutException e) {
            return new byte[0];
        }
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
    }

    @Override
    public void close() {
        try (server) {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
