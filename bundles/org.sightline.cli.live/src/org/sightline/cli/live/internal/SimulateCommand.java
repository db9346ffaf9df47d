package org.sightline.cli.live.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sightline.cli.internal.Commands;
import org.sightline.cli.internal.Options;
import org.sightline.cli.internal.Terminal;
import org.sightline.core.InputException;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.drivers.internal.link.Threads;
import org.sightline.examples.internal.Examples;
import org.sightline.live.internal.SimulatedVehicle;
import org.sightline.model.Site;
import org.sightline.simulator.internal.Conditions;
import org.sightline.simulator.internal.Setup;
import org.sightline.simulator.internal.Simulation;
import org.sightline.streams.internal.Selection;
import org.sightline.units.Unit;
import picocli.CommandLine.Model.CommandSpec;

/** {@code sightline simulate} */
record SimulateCommand(Terminal terminal) {
    private static final Parameter<Path> SITE =
            Parameter.file("site", "Site").withHelp("A .site file. Without it, the example basement.");
    private static final Parameter<Integer> PORT =
            Parameter.integer("port", "Port", 0, 0xFFFF).withDefault("9090").withHelp("0 takes any that is free.");
    private static final Parameter<String> BIND = Parameter.text("bind", "Address")
            .withDefault("127.0.0.1")
            .withHelp("Whoever reaches it can drive the simulation.");
    private static final Parameter<String> ORIGINS = Parameter.text("allow-origin", "Origins")
            .withHelp("Web origins that may connect beside this machine's own, with commas between them.");
    private static final Parameter<Double> SPEED = Parameter.number("speed", "Speed", Unit.NONE, 0.01, 1000)
            .withDefault("1")
            .withHelp("How many times as fast as the clock it runs.");
    private static final Parameter<Double> SECONDS = Parameter.number("seconds", "Duration", Unit.SECOND, 0, 1e9)
            .withHelp("By the clock. Without it, until Ctrl+C.");

    CommandSpec spec() {
        Options options = new Options(Stream.of(
                        List.of(PORT, SITE, Setup.VEHICLE, Setup.START),
                        Conditions.PARAMETERS,
                        List.of(SPEED, SECONDS, BIND, ORIGINS))
                .<Parameter<?>>flatMap(List::stream)
                .toList());
        return options.addTo(Commands.command("simulate", "Runs a simulated vehicle that speaks rosbridge.", () -> {
            simulate(options.values());
            return 0;
        }));
    }

    private void simulate(Run given) throws InputException, IOException {
        Setup setup = setup(given);
        Simulation simulation = setup.simulation(Conditions.of(given, setup.site()), Threads.wallClock());
        Set<String> origins =
                Set.copyOf(given.find(ORIGINS).map(Selection::names).orElse(List.of()));
        double seconds = given.find(SECONDS).orElse(1e9);
        try (SimulatedVehicle vehicle =
                new SimulatedVehicle(simulation, given.get(BIND), given.get(PORT), origins, given.get(SPEED))) {
            terminal.print(vehicle.url() + "\n");
            terminal.note("Simulating " + setup.vehicle().getName() + " in "
                    + setup.site().getName() + ". Ctrl+C ends it.");
            int collisions = 0;
            for (double end = Threads.now() + seconds; Threads.now() < end; Threads.pause(0.1)) {
                if (vehicle.fault().isPresent()) {
                    throw new InputException(vehicle.fault().get());
                }
                for (; collisions < vehicle.ask(Simulation::collisions); collisions++) {
                    terminal.warn("The vehicle has run into something.");
                }
            }
        }
    }

    private static Setup setup(Run given) throws InputException, IOException {
        if (given.find(SITE).isPresent()) {
            return Setup.of(given.read(given.get(SITE), Site.class), given);
        }
        Path folder = Files.createTempDirectory("sightline-");
        try {
            Examples.installDocuments(folder);
            return Setup.of(given.read(folder.resolve("basement.site"), Site.class), given);
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                files.forEach(file -> file.toFile().delete());
            }
            Files.delete(folder);
        }
    }
}
