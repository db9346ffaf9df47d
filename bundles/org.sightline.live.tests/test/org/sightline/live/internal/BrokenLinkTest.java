package org.sightline.live.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.core.control.DriveCommand;
import org.sightline.drivers.internal.link.Endpoint;
import org.sightline.drivers.internal.link.Threads;
import org.sightline.drivers.internal.link.Uplink;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.model.Site;
import org.sightline.model.document.DocumentKind;
import org.sightline.rosbridge.internal.RosbridgeDriver;
import org.sightline.simulator.internal.Conditions;
import org.sightline.simulator.internal.Setup;
import org.sightline.simulator.internal.Simulation;
import org.sightline.site.internal.Outlines;
import org.sightline.vehicle.internal.Equipment;

/** The real driver and the real server, with a relay between them that cuts, stalls or garbles the link. */
@Timeout(60)
class BrokenLinkTest {
    private volatile String trouble = "";

    private void relay(Socket from, Socket to) {
        try (from;
                to) {
            byte[] block = new byte[4096];
            for (int count = from.getInputStream().read(block);
                    count > 0 && !trouble.equals("cut");
                    count = from.getInputStream().read(block)) {
                while (trouble.equals("stall")) {
                    Threads.pause(0.01);
                }
                if (trouble.equals("garble")) {
                    new Random(count).nextBytes(block);
                }
                to.getOutputStream().write(block, 0, count);
            }
        } catch (IOException e) {
            // Either end has gone, and the other goes with it.
        }
    }

    private void accept(ServerSocket relay, int port) {
        try {
            while (true) {
                Socket near = relay.accept();
                Socket far = new Socket(InetAddress.getLoopbackAddress(), port);
                near.setTcpNoDelay(true);
                far.setTcpNoDelay(true);
                Threads.start("Out", () -> relay(near, far));
                Threads.start("Back", () -> relay(far, near));
            }
        } catch (IOException e) {
            // The test has ended.
        }
    }

    private static void await(LiveVehicle vehicle, BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            assertFalse(Thread.currentThread().isInterrupted(), vehicle.helm().note() + "; " + vehicle.health());
            vehicle.helm().attend();
            Threads.pause(0.01);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cut", "stall", "garble"})
    void theVehicleStopsAndStaysStoppedWhenTheLinkComesBack(String kind) throws Exception {
        Site site = (Site) DocumentKind.SITE.create("Simulated");
        site.getWalls().add(Outlines.wall("Wall", List.of(new Point(50, -9), new Point(50, 9))));
        Setup setup = new Setup(site, Equipment.wheelchair(), Pose.ORIGIN);
        try (SimulatedVehicle simulator = new SimulatedVehicle(
                        setup.simulation(new Conditions(1, 0, 0), Threads.wallClock()), "127.0.0.1", 0, Set.of(), 1);
                ServerSocket relay = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
                LiveVehicle vehicle = new LiveVehicle(
                        Endpoint.of("ws://127.0.0.1:" + relay.getLocalPort(), "", List.of(new RosbridgeDriver())),
                        setup.vehicle(),
                        _ -> {})) {
            Threads.start(
                    "Relay", () -> accept(relay, URI.create(simulator.url()).getPort()));
            await(vehicle, () -> vehicle.helm().arm(Optional.of(_ -> Optional.of(new DriveCommand(0.5, 0)))));
            await(vehicle, () -> simulator.ask(Simulation::speed) > 0.2);
            trouble = kind;
            await(
                    vehicle,
                    () -> simulator.ask(Simulation::speed) == 0
                            && !vehicle.helm().isArmed()
                            && vehicle.health().state() != Uplink.State.LIVE);
            trouble = "";
            await(vehicle, () -> vehicle.health().state() == Uplink.State.LIVE);
            double driven = simulator.ask(Simulation::driven);
            double since = simulator.ask(Simulation::elapsed);
            await(vehicle, () -> simulator.ask(Simulation::elapsed) > since + 0.7);
            assertEquals(driven, simulator.ask(Simulation::driven), 0.02);
            assertFalse(vehicle.helm().isArmed());
        }
    }
}
