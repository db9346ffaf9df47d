package org.sightline.live.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.control.Controller;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.driver.Driver;
import org.sightline.core.driver.Link;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.drivers.internal.link.Endpoint;
import org.sightline.drivers.internal.link.Threads;
import org.sightline.drivers.internal.link.Uplink;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Pose;
import org.sightline.streams.internal.Mounts;
import org.sightline.vehicle.internal.Equipment;

/**
 * With real threads. These wait for what must happen; how soon it does is for the gate's own test and the benchmark.
 */
@Timeout(30)
class LiveVehicleTest {
    private static final DriveCommand AHEAD = new DriveCommand(0.5, 0);

    @TempDir
    Path folder;

    private final List<DriveCommand> sent = new CopyOnWriteArrayList<>();
    private final AtomicReference<String> trouble = new AtomicReference<>("");
    private volatile DriveCommand sentLastBeforeClose;
    private LiveVehicle vehicle;

    private final class Fake implements Driver, Link {
        @Override
        public String id() {
            return "fake";
        }

        @Override
        public String name() {
            return id();
        }

        @Override
        public Set<String> schemes() {
            return Set.of(id());
        }

        @Override
        public Link connect(URI url, String secret, Monitor monitor) {
            return this;
        }

        @Override
        public Optional<Sample> poll() throws IOException {
            Threads.pause(0.01);
            if (trouble.compareAndSet("cut", "")) {
                throw new IOException("cut");
            }
            return trouble.get().equals("stall") ? Optional.empty() : Optional.of(scan());
        }

        @Override
        public boolean canDrive() {
            return true;
        }

        @Override
        public void send(DriveCommand command) {
            sent.add(command);
        }

        @Override
        public void close() {
            sentLastBeforeClose = sent.isEmpty() ? null : sent.getLast();
        }
    }

    static Scan scan() {
        return new Scan(
                0,
                Threads.wallClock(),
                Optional.of(Pose.ORIGIN),
                30,
                IntStream.rangeClosed(-9, 9)
                        .mapToObj(i -> new Scan.Beam(0.01 * i, 4.3, 0))
                        .toList());
    }

    @BeforeEach
    void connect() throws InputException {
        vehicle =
                new LiveVehicle(Endpoint.of("fake://chair", "", List.of(new Fake())), Equipment.wheelchair(), _ -> {});
    }

    @AfterEach
    void disconnect() {
        vehicle.close();
    }

    private void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            assertFalse(Thread.currentThread().isInterrupted(), vehicle.helm().note());
            vehicle.helm().attend();
            Threads.pause(0.005);
        }
    }

    private void driveOff(Controller controller) {
        await(() -> vehicle.health().state() == Uplink.State.LIVE);
        assertEquals(List.of(), sent);
        await(() -> vehicle.helm().arm(Optional.of(controller)));
        await(() -> !sent.isEmpty() && sent.getLast().speed() > 0.1);
    }

    private void awaitStop(String reason) {
        await(() -> !vehicle.helm().isArmed() && vehicle.helm().sent().equals(DriveCommand.STILL));
        assertTrue(vehicle.helm().note().contains(reason), vehicle.helm().note());
    }

    @Test
    void stopSendsZeroAndClosingDoesBeforeItReturns() {
        driveOff(_ -> Optional.of(AHEAD));
        vehicle.helm().stop("Stop");
        assertFalse(vehicle.helm().isArmed());
        await(() -> sent.getLast().equals(DriveCommand.STILL));
        await(() -> vehicle.helm().arm(Optional.of(_ -> Optional.of(AHEAD))));
        await(() -> sent.getLast().speed() > 0);
        vehicle.close();
        assertEquals(DriveCommand.STILL, sent.getLast());
    }

    @ParameterizedTest
    @CsvSource({"throw, failed with java.lang.IllegalStateException", "hang, the controller hangs"})
    void aControllerThatThrowsOrHangsIsStopped(String fault, String reason) {
        driveOff(_ -> {
            if (trouble.get().equals("throw")) {
                throw new IllegalStateException();
            }
            Threads.pause(trouble.get().equals("hang") ? 60 : 0);
            return Optional.of(AHEAD);
        });
        trouble.set(fault);
        awaitStop(reason);
        await(() -> sent.getLast().equals(DriveCommand.STILL));
    }

    @Test
    void aLinkThatIsCutComesBackDisarmed() {
        driveOff(_ -> Optional.of(AHEAD));
        trouble.set("cut");
        await(() -> vehicle.health().connections() == 2 && vehicle.health().state() == Uplink.State.LIVE);
        awaitStop("the link was lost");
        assertEquals(DriveCommand.STILL, sentLastBeforeClose);
    }

    @Test
    void aLinkThatStallsShowsAsStaleAndIsMadeAnew() {
        driveOff(_ -> Optional.of(AHEAD));
        trouble.set("stall");
        await(() -> vehicle.health().state() == Uplink.State.STALE);
        assertEquals(DriveCommand.STILL, sent.getLast());
        awaitStop("the scans stopped");
        await(() -> vehicle.health().connections() == 2);
    }

    @Test
    void aWorkbenchThatFreezesDisarms() {
        driveOff(_ -> Optional.of(AHEAD));
        while (vehicle.helm().isArmed()) {
            Threads.pause(0.02);
        }
        awaitStop("did not respond");
    }

    @Test
    void aRecorderSaysWhatASlowDiskCostAndWhenAFullOneStoppedIt() {
        Semaphore disk = new Semaphore(0);
        Recorder recorder = new Recorder(folder, new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                disk.acquireUninterruptibly();
                throw new IOException("No space left on device");
            }
        });
        IntStream.range(0, 4010).forEach(_ -> recorder.add(new Odometry(1, Pose.ORIGIN)));
        assertEquals(
                List.of("10 samples are missing from the recording, since the disk did not keep up."),
                recorder.warnings());
        disk.release();
        recorder.close();
        assertTrue(recorder.fault().orElseThrow().contains("No space left"));
    }

    @Test
    void eachScanGetsTheMountOfTheLaserThatIsNamedLikeItsTopic() {
        SequencedMap<String, Mount> lasers = new LinkedHashMap<>();
        lasers.put("Front", Mount.above(0.3, 0));
        lasers.put("Rear", Mount.above(0.9, 0));
        Scan bare = new Scan(0, 0, Optional.empty(), 30, List.of());
        Scan rear = (Scan) new Mounts(lasers, Optional.empty()).onto(bare.withTopic("/rear"));
        assertEquals(Optional.of(lasers.get("Rear")), rear.mount());
    }
}
