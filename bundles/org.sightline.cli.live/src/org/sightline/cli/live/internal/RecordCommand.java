package org.sightline.cli.live.internal;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.sightline.cli.internal.Commands;
import org.sightline.cli.internal.Options;
import org.sightline.cli.internal.Terminal;
import org.sightline.core.InputException;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.drivers.internal.link.Endpoint;
import org.sightline.ros.internal.live.TopicPicks;
import org.sightline.runner.internal.plugins.Extensions;
import org.sightline.streams.internal.Mounts;
import org.sightline.streams.internal.scans.LaserMount;
import org.sightline.units.Unit;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code sightline record}. It only listens, and has no way to move a vehicle. */
record RecordCommand(Terminal terminal) {
    private static final Parameter<Integer> SCANS = Parameter.integer("scans", "Scans", 1, Integer.MAX_VALUE)
            .withHelp("Ends after so many. Without it, at Ctrl+C.");
    private static final Parameter<Double> SECONDS =
            Parameter.number("seconds", "Duration", Unit.SECOND, 0, 1e9).withHelp("Ends after so long.");
    private static final Parameter<Double> TIMEOUT = Parameter.number("timeout", "Time-out", Unit.SECOND, 0.1, 1e9)
            .withHelp("Fails when nothing has come for so long. Without it, 10 s"
                    + " at the start or with --scans, and else never.");

    CommandSpec spec() {
        OptionSpec json = Commands.json();
        OptionSpec out = Commands.outFile();
        PositionalParamSpec url = PositionalParamSpec.builder()
                .index("0")
                .arity("1")
                .required(true)
                .paramLabel("URL")
                .type(String.class)
                .description("Such as ws://127.0.0.1:9090; sightline list shows each"
                        + " driver's. A secret goes in SIGHTLINE_SECRET.")
                .build();
        Options options = new Options(List.of(SCANS, SECONDS, TIMEOUT, TopicPicks.PARAMETER, LaserMount.VEHICLE));
        return options.addTo(Commands.command("record", "Records a live vehicle or sensor to MCAP.", () -> {
                    Run given = options.values();
                    AtomicBoolean isCalledOff = new AtomicBoolean();
                    RecordingRun take = new RecordingRun(
                            given.find(SCANS),
                            given.find(SECONDS).orElse(Double.POSITIVE_INFINITY),
                            given.find(TIMEOUT),
                            Mounts.of(given),
                            TopicPicks.of(given.find(TopicPicks.PARAMETER).orElse("")),
                            isCalledOff::get,
                            terminal);
                    Endpoint endpoint = Endpoint.of(
                            url.getValue(),
                            Objects.toString(System.getenv("SIGHTLINE_SECRET"), ""),
                            Extensions.current().drivers());
                    CompletableFuture<Boolean> isTold = new CompletableFuture<>();
                    // At Ctrl+C, Java waits for the file to be completed and for its summary.
                    Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                        isCalledOff.set(true);
                        isTold.join();
                    }));
                    try {
                        terminal.print(take.record(endpoint, out.getValue()), json.getValue());
                        return 0;
                    } catch (InputException e) {
                        return terminal.fail(e);
                    } finally {
                        isTold.complete(true);
                    }
                })
                .addPositional(url)
                .addOption(out)
                .addOption(json));
    }
}
