package org.sightline.drivers.internal;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.Arrays;

/** A TCP connection. */
final class SocketPort implements Port {
    private static final int CONNECT_MILLIS = 3000;

    private final Socket socket = new Socket();
    private final byte[] block = new byte[1 << 14];

    SocketPort(String host, int port) throws IOException {
        try {
            socket.connect(new InetSocketAddress(host, port), CONNECT_MILLIS);
            socket.setSoTimeout(PATIENCE);
            socket.setTcpNoDelay(true);
        } catch (IOException e) {
            close();
            throw e instanceof UnknownHostException ? new IOException("the host " + host + " is unknown", e) : e;
        }
    }

    @Override
    public byte[] read() throws IOException {
        try {
            int count = socket.getInputStream().read(block);
            if (count < 0) {
                throw new EOFException("the device closed the connection");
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
        try {
            socket.close();
        } catch (IOException e) {
            // It is gone either way.
        }
    }
}
