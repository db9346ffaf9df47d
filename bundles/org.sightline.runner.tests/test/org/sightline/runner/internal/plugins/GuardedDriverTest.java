package org.sightline.runner.internal.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.sightline.core.Monitor;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.driver.Driver;
import org.sightline.core.driver.Link;

class GuardedDriverTest {
    @Test
    void aStopIsSentAlthoughAllElseHasFailed() throws Exception {
        List<DriveCommand> sent = new CopyOnWriteArrayList<>();
        AtomicBoolean isBroken = new AtomicBoolean();
        Link faulty = proxy(Link.class, (_, method, arguments) -> {
            if (method.getName().equals("send")) {
                sent.add((DriveCommand) arguments[0]);
            }
            if (isBroken.get()) {
                throw new IllegalStateException("on purpose");
            }
            return true;
        });
        Driver driver = proxy(Driver.class, (_, method, _) -> switch (method.getName()) {
            case "connect" -> faulty;
            case "schemes" -> Set.of("a");
            default -> "a";
        });
        Link link = new GuardedDriver(driver, new Guard("the plug-in b", "b"))
                .connect(java.net.URI.create("a://b"), "", Monitor.SILENT);
        assertTrue(link.canDrive());

        isBroken.set(true);
        DriveCommand onward = new DriveCommand(1, 0);
        DriveCommand still = new DriveCommand(0, 0);
        Thread.currentThread().interrupt();
        List.of(onward, onward, still, still).forEach(link::send);
        assertTrue(Thread.interrupted() && link.canDrive());
        assertEquals(List.of(onward, still, still), sent);
        assertTrue(assertThrows(IOException.class, link::poll)
                .getMessage()
                .contains("the driver a of the plug-in b failed"));
    }

    private static <T> T proxy(Class<T> type, java.lang.reflect.InvocationHandler handler) {
        return type.cast(
                java.lang.reflect.Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
