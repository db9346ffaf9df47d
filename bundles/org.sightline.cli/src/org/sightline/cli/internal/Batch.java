package org.sightline.cli.internal;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.SequencedMap;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.analysis.ArgumentException;
import org.sightline.core.internal.Limits;
import org.sightline.core.result.Figure;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.runner.internal.Outcome;
import org.sightline.runner.internal.Request;
import org.sightline.units.Quantity;

/**
 * One analysis of several inputs, on all cores. It gives a row for each, and one that fails does not stop the others.
 */
final class Batch {
    private final Analysis analysis;
    private final Map<String, String> arguments;
    private final Optional<Path> folder;
    private final Terminal terminal;
    private final Result.Builder all = Result.builder();
    private final List<ArgumentException> unusable = new ArrayList<>();
    private final Set<Quantity> columns = new LinkedHashSet<>();
    private final List<Map<Quantity, Object>> summaries = new ArrayList<>();
    private final SequencedMap<String, Result> results = new LinkedHashMap<>();

    /** Whether whole results are worth their memory. The first two tell. */
    private boolean mayCombine = true;

    Batch(Analysis analysis, Map<String, String> arguments, Optional<Path> folder, Terminal terminal) {
        this.analysis = analysis;
        this.arguments = arguments;
        this.folder = folder;
        this.terminal = terminal;
    }

    /** The rows are in the order of the inputs, whichever ends first. */
    Result run(List<Path> files) throws InputException {
        List<Request> requests = files.stream()
                .map(file -> new Request(analysis, file, arguments))
                .toList();
        List<String> names = names(files);
        int cores = Runtime.getRuntime().availableProcessors();
        Monitor progress = terminal.monitor(files.size() + " inputs");
        ExecutorService workers =
                Executors.newFixedThreadPool(cores, Thread.ofPlatform().daemon().factory());
        try {
            Queue<CompletableFuture<Runnable>> started = new ArrayDeque<>();
            for (int done = 0; done < files.size(); done++) {
                // Only so far ahead, since a result waits in memory for those before it.
                for (int next = done + started.size(); next < Math.min(done + 4 * cores, files.size()); next++) {
                    Request request = requests.get(next);
                    String name = names.get(next);
                    started.add(CompletableFuture.supplyAsync(() -> attempt(request, name), workers));
                }
                started.remove().join().run();
                progress.progress((done + 1.0) / files.size());
            }
        } finally {
            workers.shutdownNow();
        }
        if (unusable.size() == files.size()) {
            throw unusable.getFirst();
        }
        List<List<Object>> rows = summaries.stream()
                .map(summary -> columns.stream()
                        .map(column -> summary.getOrDefault(column, Double.NaN))
                        .toList())
                .toList();
        all.figure(new Quantity("inputs", "Inputs"), files.size())
                .figure(new Quantity("failed", "Failed"), files.size() - rows.size())
                .part(new Table("runs", "Runs", List.copyOf(columns), rows));
        Optional<Result> combined = mayCombine ? analysis.combine(results) : Optional.empty();
        combined.ifPresent(all::addAll);
        if (combined.isPresent() && folder.isPresent()) {
            terminal.note("Report: "
                    + RunCommand.write(Outcome.ofSeveral(analysis, files, arguments, all.build()), folder.get()));
        }
        return all.build();
    }

    /** Works on any thread, and gives what notes the outcome on the caller's. */
    private Runnable attempt(Request request, String name) {
        try {
            Result result =
                    RunCommand.run(request, folder.map(parent -> parent.resolve(name + "-" + analysis.id())), terminal);
            return () -> note(request.file(), name, result);
        } catch (InputException e) {
            return () -> all.warn("Not analysed: " + e.getMessage());
        } catch (ArgumentException e) {
            return () -> {
                unusable.add(e);
                all.warn("Not analysed: " + request.file() + ": " + e.getMessage());
            };
        } catch (OutOfMemoryError e) {
            return () -> all.warn("Not analysed: " + request.file() + ": it " + Limits.lackOfMemory());
        } catch (RuntimeException e) {
            return () -> {
                terminal.fail(e);
                all.warn("Not analysed: " + request.file() + ": " + e);
            };
        }
    }

    private void note(Path file, String name, Result result) {
        Map<Quantity, Object> summary = new LinkedHashMap<>(Map.of(new Quantity("input", "Input"), file.toString()));
        for (Figure figure : result.summary()) {
            Quantity own = figure.quantity();
            summary.put(own.key().equals("input") ? new Quantity("own_input", own.label()) : own, figure.value());
        }
        result.warnings()
                .forEach(warning -> all.warn(warning.startsWith(file.toString()) ? warning : file + ": " + warning));
        columns.addAll(summary.keySet());
        summaries.add(summary);
        if (mayCombine) {
            results.put(name, result);
            mayCombine = results.size() != 2 || analysis.combine(results).isPresent();
        }
    }

    private static List<String> names(List<Path> files) {
        Set<String> names = new LinkedHashSet<>();
        for (Path file : files) {
            String name = String.valueOf(file.getFileName());
            for (int copy = 2; !names.add(name); copy++) {
                name = file.getFileName() + "-" + copy;
            }
        }
        return List.copyOf(names);
    }
}
