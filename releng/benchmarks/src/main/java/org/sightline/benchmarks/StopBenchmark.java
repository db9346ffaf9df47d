package org.sightline.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.sightline.core.InputException;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.drivers.internal.link.Endpoint;
import org.sightline.drivers.internal.link.Threads;
import org.sightline.geometry.Pose;
import org.sightline.live.internal.LiveVehicle;
import org.sightline.rosbridge.internal.BridgeServer;
import org.sightline.rosbridge.internal.RosbridgeDriver;
import org.sightline.vehicle.internal.Equipment;

/** The time from a fault to the zero command's arrival at a rosbridge server on loopback, with a laser of 40 Hz. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 20)
public class StopBenchmark {
    private static final List<Scan.Beam> ROOM = IntStream.rangeClosed(-90, 90)
            .mapToObj(i -> new Scan.Beam(Math.toRadians(i), 9, 0))
            .toList();

    @Param({"stop", "stale-scans", "throws", "hangs"})
    private String fault;

    private volatile boolean isFaulty;
    private volatile boolean isMoving;
    private BridgeServer server;
    private ScheduledExecutorService laser;
    private LiveVehicle vehicle;

    @Setup
    public void connect() throws IOException, InputException {
        server = new BridgeServer("127.0.0.1", 0, Set.of(), command -> isMoving = command.speed() != 0);
        laser = Executors.newSingleThreadScheduledExecutor();
        laser.scheduleAtFixedRate(this::scan, 0, 25, TimeUnit.MILLISECONDS);
        vehicle = new LiveVehicle(
                Endpoint.of("ws://127.0.0.1:" + server.port(), "", List.of(new RosbridgeDriver())),
                Equipment.rover(),
                _ -> {});
    }

    @Setup(Level.Iteration)
    public void driveOff() {
        isFaulty = false;
        do {
            Threads.pause(0.3);
        } while (!vehicle.helm().arm(Optional.of(this::drive)));
        // Arming sends a zero first, which must have arrived.
        do {
            Threads.pause(0.2);
        } while (!isMoving);
    }

    @Benchmark
    public void untilZero() {
        isFaulty = true;
        if (fault.equals("stop")) {
            vehicle.helm().stop("Stop was pressed");
        }
        while (isMoving) {
            Thread.onSpinWait();
        }
    }

    @TearDown
    public void close() {
        vehicle.close();
        laser.shutdownNow();
        server.close();
    }

    private void scan() {
        if (!isFaulty || !fault.equals("stale-scans")) {
            server.publish(new Scan(0, Threads.wallClock(), Optional.of(Pose.ORIGIN), 30, ROOM));
        }
    }

    private Optional<DriveCommand> drive(Sample sample) {
        if (isFaulty && fault.equals("throws")) {
            throw new IllegalStateException("on purpose");
        }
        if (isFaulty && fault.equals("hangs")) {
            Threads.pause(10);
        }
        return Optional.of(new DriveCommand(0.5, 0));
    }
}
