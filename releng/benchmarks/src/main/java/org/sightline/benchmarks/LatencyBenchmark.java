package org.sightline.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Run;
import org.sightline.core.control.Controller;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.drivers.internal.link.Endpoint;
import org.sightline.drivers.internal.link.Threads;
import org.sightline.live.internal.LiveVehicle;
import org.sightline.model.Laser;
import org.sightline.model.Site;
import org.sightline.model.Vehicle;
import org.sightline.planning.internal.explore.Exploring;
import org.sightline.rosbridge.internal.BridgeServer;
import org.sightline.rosbridge.internal.RosbridgeDriver;
import org.sightline.simulator.internal.Conditions;
import org.sightline.simulator.internal.Simulation;
import org.sightline.site.internal.Outlines;
import org.sightline.vehicle.internal.Equipment;

/**
 * From a loopback server's sending of a scan to its receiving the command that follows, at 75 Hz. The scans are of a
 * simulated drive in the basement that obeys those commands. It also prints the part of that which is
 * Sightline's, from the scan's arrival to the command's leaving.
 */
@BenchmarkMode(Mode.SampleTime)
@Warmup(iterations = 1, time = 30)
@Measurement(iterations = 1, time = 60)
public class LatencyBenchmark extends Timed {
    private static final double RATE = 75;

    private final Vehicle rover = Equipment.rover();
    private final Semaphore answers = new Semaphore(0);
    private final AtomicBoolean isDecided = new AtomicBoolean();
    /** One that always answers at once, and one that plans anew every second. */
    @Param({"circle", "explore"})
    private String controller;

    private final StopwatchDriver stopwatch = new StopwatchDriver(new RosbridgeDriver(), isDecided::get);
    private Simulation simulation;
    private BridgeServer server;
    private LiveVehicle vehicle;
    private Controller steering;
    private Scan scan;
    private double due;

    @Setup
    public void connect() throws IOException, InputException {
        Site site = Inputs.read(Inputs.example("basement.site"), Site.class);

        ((Laser) rover.getSensors().getFirst()).setRate(RATE);
        simulation = new Simulation(site, rover, Outlines.firstPose(site).orElseThrow(), new Conditions(1, 0, 0), 1);
        server = new BridgeServer("127.0.0.1", 0, Set.of(), _ -> answers.release(isDecided.getAndSet(false) ? 1 : 0));
        steering = newController();
        Endpoint plain = Endpoint.of("ws://127.0.0.1:" + server.port(), "", List.of(new RosbridgeDriver()));
        vehicle = new LiveVehicle(new Endpoint(plain.url(), stopwatch, ""), rover, _ -> {});
    }

    @Setup(Level.Invocation)
    public void awaitTheNextScan() {
        step();
        while (!vehicle.helm().isArmed() && !vehicle.helm().arm(Optional.of(this::drive))) {
            server.publish(scan);
            step();
        }
        isDecided.set(false);
        answers.drainPermits();
    }

    @Benchmark
    public boolean scanToCommand() throws InterruptedException {
        server.publish(scan);
        return answers.tryAcquire(1, TimeUnit.SECONDS);
    }

    @TearDown(Level.Iteration)
    public void report() {
        System.out.println("Received to sent: " + stopwatch.report());
    }

    @TearDown
    public void close() {
        System.out.printf("%nIt drove %.1f m%n", simulation.driven());
        vehicle.close();
        server.close();
    }

    private Controller newController() {
        return controller.equals("explore")
                ? new Exploring().create(new Run(rover, Map.of(), Monitor.SILENT))
                : sample -> Optional.of(new DriveCommand(0.3, 1)).filter(_ -> sample instanceof Scan);
    }

    private void step() {
        vehicle.helm().attend();
        simulation.command(vehicle.helm().sent());
        Scan last = scan;
        while (scan == last) {
            for (Sample sample : simulation.step()) {
                if (sample instanceof Scan next) {
                    scan = next;
                } else {
                    server.publish(sample);
                }
            }
        }
        due = Math.max(due + 1 / RATE, Threads.now() + 0.002);
        Threads.pause(due - Threads.now());
    }

    private Optional<DriveCommand> drive(Sample sample) {
        // A helm asks a controller that has finished no more. Here a new one takes over.
        steering = steering.status().isFinished() ? newController() : steering;
        Optional<DriveCommand> command = steering.accept(sample);
        if (sample instanceof Scan) {
            isDecided.set(true);
        }
        return command;
    }
}
