package org.sightline.drivers.internal;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A serial line with eight data bits, no parity and one stop bit. */
final class SerialLine implements Port {
    private static final int PERMISSION_DENIED = 13;

    private final SerialPort port;
    private final byte[] block = new byte[1 << 12];

    SerialLine(String path, int baud) throws IOException {
        boolean isWindows = path.matches("/COM\\d+");
        // The library would look for a missing path's last name among the system's devices.
        if (!isWindows && !Files.exists(Path.of(path))) {
            throw new IOException("there is no serial port " + path);
        }
        try {
            port = SerialPort.getCommPort(isWindows ? path.substring(1) : path);
        } catch (SerialPortInvalidPortException e) {
            throw new IOException(path + " is no serial port", e);
        }
        port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, PATIENCE, 0);
        if (!port.openPort()) {
            throw new IOException(path
                    + (port.getLastErrorCode() == PERMISSION_DENIED
                            ? ": permission denied; is the user in the group dialout?"
                            : " does not open: it is in use, or no serial port (error " + port.getLastErrorCode()
                                    + ")"));
        }
    }

    @Override
    public byte[] read() throws IOException {
        int count = port.readBytes(block, block.length);
        if (count < 0 || count == 0 && port.bytesAvailable() < 0) {
            throw new IOException("the serial port is gone");
        }
        return Arrays.copyOf(block, count);
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        if (port.writeBytes(bytes, bytes.length) != bytes.length) {
            throw new IOException("the serial port takes no more");
        }
    }

    @Override
    public boolean setBaud(int baud) {
        port.setBaudRate(baud);
        return true;
    }

    @Override
    public void close() {
        port.closePort();
    }
}
