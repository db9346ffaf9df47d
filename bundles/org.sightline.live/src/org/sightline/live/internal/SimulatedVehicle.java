package org.sightline.live.internal;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.sightline.core.InputException;
import org.sightline.drivers.internal.link.Threads;
import org.sightline.rosbridge.internal.BridgeServer;
import org.sightline.simulator.internal.Simulation;

/** A simulation that keeps pace with the clock, behind a rosbridge server. */
public final class SimulatedVehicle implements AutoCloseable {
    /** In seconds. After a longer hold-up, the simulation goes on from where it is rather than rush. */
    private static final double MAX_LAG = 0.2;

    private final Simulation simulation;
    private final BridgeServer server;
    private final String host;
    private final Thread thread;
    private volatile boolean isClosed;
    private volatile Optional<String> fault = Optional.empty();

    /**
     * Starts to listen and to run.
     *
     * @param port 0 for any that is free
     * @param origins the foreign web origins that may connect
     * @param speed how many times as fast as the clock it runs
     */
    public SimulatedVehicle(Simulation simulation, String host, int port, Set<String> origins, double speed)
            throws InputException {
        this.simulation = simulation;
        this.host = host;
        try {
            server = new BridgeServer(host, port, origins, command -> {
                synchronized (simulation) {
                    simulation.command(command);
                }
            });
        } catch (IOException e) {
            throw new InputException("The simulator " + e.getMessage());
        }
        // Every sensor is read in the first step, so the first client finds all topics listed once that has arrived.
        do {
            step();
        } while (fault.isEmpty() && simulation.elapsed() < simulation.longestDelay());
        if (fault.isPresent()) {
            server.close();
            throw new InputException(fault.get());
        }
        thread = Threads.start("Sightline simulator", () -> run(speed));
    }

    public String url() {
        return "ws://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + server.port();
    }

    /** Why it no longer runs, such as a plug-in's sensor that failed. */
    public Optional<String> fault() {
        return fault;
    }

    /** Asks the simulation something between two steps. */
    public <T> T ask(Function<Simulation, T> question) {
        synchronized (simulation) {
            return question.apply(simulation);
        }
    }

    @Override
    public void close() {
        isClosed = true;
        Threads.join(thread, 1);
        server.close();
    }

    private void step() {
        try {
            ask(Simulation::step).forEach(server::publish);
        } catch (RuntimeException e) {
            fault = Optional.of("The simulation has stopped: " + e);
        }
    }

    private void run(double speed) {
        for (double due = Threads.now(); !isClosed && fault.isEmpty(); ) {
            due = Math.max(due + Simulation.STEP / speed, Threads.now() - MAX_LAG);
            Threads.pause(Math.max(due - Threads.now(), 0));
            step();
        }
    }
}
