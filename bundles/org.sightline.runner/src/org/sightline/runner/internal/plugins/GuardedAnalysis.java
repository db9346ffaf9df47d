package org.sightline.runner.internal.plugins;

import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.Supplier;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.result.Frames;
import org.sightline.core.result.Proposal;
import org.sightline.core.result.Result;

/** A third party's analysis. */
final class GuardedAnalysis extends Declared implements Analysis {
    /** The command line's own flags. */
    private static final Set<String> RESERVED = Set.of("out", "json", "help");

    private final Analysis analysis;
    private final Set<Class<?>> inputs;
    private final Guard guard;

    GuardedAnalysis(Analysis analysis, Guard plugin) {
        super(analysis.id(), analysis.name(), analysis.description(), analysis.parameters());
        for (Parameter<?> parameter : parameters()) {
            if (RESERVED.contains(parameter.name())) {
                throw new IllegalArgumentException("no parameter can be named " + parameter.name());
            }
        }
        this.analysis = analysis;
        inputs = Set.copyOf(analysis.inputs());
        guard = plugin.of("analysis", id());
    }

    @Override
    public Set<Class<?>> inputs() {
        return inputs;
    }

    @Override
    public Result run(Run run) throws InputException {
        Result result = guard.watch(run.monitor(), monitor -> analysis.run(run.watchedBy(monitor)));
        Result.Builder guarded = Result.builder().addAll(result);
        result.frames()
                .ifPresent(frames -> guarded.frames(new Frames(
                        frames.label(),
                        frames.count(),
                        index -> orWarning(() -> frames.at().apply(index)))));
        result.proposal()
                .ifPresent(proposal -> guarded.propose(new Proposal(
                        proposal.label(),
                        document -> guard.ask(Guard.PATIENCE, () -> {
                            proposal.change().accept(document);
                            return document;
                        }))));
        return guarded.build();
    }

    @Override
    public Optional<Result> combine(SequencedMap<String, Result> results) {
        try {
            return guard.watch(Monitor.SILENT, _ -> analysis.combine(results));
        } catch (InputException e) {
            return Optional.of(warning(e));
        }
    }

    private Result orWarning(Supplier<Result> work) {
        try {
            return guard.watch(Monitor.SILENT, _ -> work.get());
        } catch (InputException e) {
            return warning(e);
        }
    }

    private static Result warning(InputException fault) {
        return Result.builder().warn("No result: " + fault.getMessage() + ".").build();
    }
}
