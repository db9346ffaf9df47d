package org.sightline.live.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sightline.core.control.DriveCommand;
import org.sightline.drivers.internal.link.Threads;
import org.sightline.safety.internal.Chassis;
import org.sightline.vehicle.internal.Equipment;

@Timeout(20)
class HungDriverTest {
    private final Semaphore recovery = new Semaphore(0);
    private volatile boolean hangs;
    private volatile boolean isOver;

    private final class Wheels {
        private final boolean canHang;
        private volatile DriveCommand last = DriveCommand.STILL;

        Wheels(boolean canHang) {
            this.canHang = canHang;
        }

        void send(DriveCommand command) {
            if (canHang && hangs) {
                recovery.acquireUninterruptibly();
            }
            last = command;
        }
    }

    private Helm driving(Wheels wheels) {
        Helm helm = new Helm(
                Chassis.of(Equipment.wheelchair()), new Helm.Wheels(() -> true, () -> 0, wheels::send), (_, _) -> {});
        Threads.start("Driving", () -> {
            for (; !isOver; Threads.pause(0.01)) {
                helm.accept(LiveVehicleTest.scan());
                helm.attend();
            }
        });
        while (wheels.last.speed() == 0) {
            if (!helm.isArmed()) {
                helm.arm(Optional.of(_ -> Optional.of(new DriveCommand(0.5, 0))));
            }
            Threads.pause(0.01);
        }
        return helm;
    }

    @Test
    void oneHungDriverDoesNotDelayTheStopOfTheNextVehicle() {
        Wheels sound = new Wheels(false);
        List<Helm> fleet = List.of(driving(new Wheels(true)), driving(sound));
        hangs = true;
        try {
            Threads.start("Stop", () -> fleet.forEach(helm -> helm.stop("Stop was pressed")));
            while (fleet.getLast().isArmed() || sound.last.speed() > 0) {
                assertFalse(Thread.currentThread().isInterrupted());
                Threads.pause(0.01);
            }
            assertEquals("Disarmed: Stop was pressed", fleet.getLast().note());
        } finally {
            isOver = true;
            recovery.release(1000);
            fleet.forEach(Helm::close);
        }
    }
}
