package org.sightline.planning.internal.signature;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.core.InputException;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.result.Attachment;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Plan;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.geometry.internal.Angles;
import org.sightline.streams.internal.scans.LaserPose;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** {@code signature-graph} */
public final class GraphAnalysis implements Analysis {
    private static final Parameter<Path> GRAPH = Parameter.file("graph", "Add to")
            .withHelp("A saved graph, which the input updates or is merged into. The result is in its frame.");
    private static final Parameter<Align> ALIGN = Parameter.choice("align", "Frames", Align.class)
            .withDefault("match")
            .withHelp("Find how the input lies in that graph by the signatures that"
                    + " they share, or take their frames as the same.");
    private static final Parameter<Double> THRESHOLD = Parameter.number(
                    "threshold", "Chord threshold", Unit.METRE, 0.1, 20)
            .withHelp("The narrowest gap that counts as a way. Without it, that of the graph to add to, or else 0.7 m.")
            .withInputs(Scan.class);
    private static final Parameter<Integer> SIGHTINGS = Parameter.integer("sightings", "Least sightings", 1, 1000)
            .withDefault("2")
            .withHelp("A signature that the drive saw less often is left out.")
            .withInputs(Scan.class);

    private static final double USUAL_THRESHOLD = 0.7;
    /** A pose that jumps farther was not driven to. */
    private static final double JUMP = 3;

    private enum Align {
        MATCH,
        SAME
    }

    @Override
    public String id() {
        return "signature-graph";
    }

    @Override
    public String name() {
        return "Signature graph";
    }

    @Override
    public String description() {
        return "Describes a place by the shapes of its free space, to locate and"
                + " route by. It updates and merges such graphs too.";
    }

    @Override
    public Set<Class<?>> inputs() {
        return Set.of(Scan.class, SignatureGraph.class);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.of(GRAPH, ALIGN, THRESHOLD, SIGHTINGS), ScanSelection.PARAMETERS.stream())
                .toList();
    }

    @Override
    public Result run(Run run) throws InputException {
        Optional<SignatureGraph> old = run.find(GRAPH).isPresent()
                ? Optional.of(run.read(run.get(GRAPH), SignatureGraph.class))
                : Optional.empty();
        SignatureGraph graph = run.content() instanceof SignatureGraph given
                ? given
                : build(
                        run,
                        run.find(THRESHOLD)
                                .or(() -> old.map(SignatureGraph::threshold))
                                .orElse(USUAL_THRESHOLD));
        Result.Builder result = Result.builder();
        if (old.isPresent()) {
            graph = merge(run, old.get(), graph, result);
        }
        if (graph.signatures().isEmpty()) {
            result.warn("No signature was found. It takes two forks of the free space within 6 m of each other.");
        }
        List<Signature> all = graph.signatures();
        List<Layer> layers = new ArrayList<>(graph.layers());
        layers.add(new Layer.Labels(
                "Numbers",
                Ink.BLACK,
                IntStream.range(0, all.size())
                        .mapToObj(i -> new Layer.Labels.Text(all.get(i).middle(), String.valueOf(i + 1)))
                        .toList()));
        return result.figure(new Quantity("signatures", "Signatures"), all.size())
                .figure(new Quantity("forks", "Forks"), graph.forks().size())
                .part(new Plan("plan", "Plan", layers, List.of()))
                .part(table(all))
                .part(new Attachment("graph", "Signature graph", "json", GraphFormat.text(graph)))
                .build();
    }

    private static SignatureGraph build(Run run, double threshold) throws InputException {
        SignatureFinder finder = new SignatureFinder(threshold);
        List<Signature> sightings = new ArrayList<>();
        List<List<Point>> trails = new ArrayList<>();
        ScanSelection.forEach(run, scan -> {
            finder.accept(scan).ifPresent(sightings::addAll);
            Point place = LaserPose.of(scan).vehicle().position();
            if (trails.isEmpty() || trails.getLast().getLast().distance(place) > JUMP) {
                trails.add(new ArrayList<>(List.of(place)));
            } else if (trails.getLast().getLast().distance(place) > SignatureGraph.JOINED) {
                trails.getLast().add(place);
            }
        });
        trails.removeIf(trail -> trail.size() < 2);
        return new SignatureGraph(threshold, List.of(), trails)
                .plus(sightings, List.of(), () -> run.monitor().progress(Double.NaN))
                .seenAtLeast(run.get(SIGHTINGS));
    }

    private static SignatureGraph merge(Run run, SignatureGraph old, SignatureGraph more, Result.Builder result)
            throws InputException {
        if (old.threshold() != more.threshold()) {
            throw new InputException("its chord threshold is " + Unit.METRE.brief(more.threshold())
                    + ", and that of the graph to add to is " + Unit.METRE.brief(old.threshold()));
        }
        Runnable checkpoint = () -> run.monitor().progress(Double.NaN);
        Pose frame = run.get(ALIGN) == Align.SAME
                ? Pose.ORIGIN
                : new Locator(old)
                        .align(more, checkpoint)
                        .orElseThrow(
                                () -> new InputException("it shares too little with the graph to tell how the two lie."
                                        + " If their frames are the same, say --align=same"));
        SignatureGraph merged = old.merged(more, frame, checkpoint);
        int added = merged.signatures().size() - old.signatures().size();
        result.figure(new Quantity("added", "New"), added)
                .figure(new Quantity("shared", "Seen again"), more.signatures().size() - added)
                .figure(new Quantity("frame_x", "Its frame at x", Unit.METRE), frame.x())
                .figure(new Quantity("frame_y", "at y", Unit.METRE), frame.y())
                .figure(new Quantity("frame_heading", "turned by", Unit.DEGREE), Angles.wrap(frame.heading()));
        return merged;
    }

    private static Table table(List<Signature> signatures) {
        List<Quantity> columns = new ArrayList<>(List.of(
                new Quantity("signature", "Signature"),
                new Quantity("sightings", "Sightings"),
                new Quantity("x", "x", Unit.METRE),
                new Quantity("y", "y", Unit.METRE)));
        for (String suffix : List.of("", "_sigma")) {
            Stream.of("r1", "r2", "c1", "c2", "gamma1", "gamma2", "d")
                    .forEach(name -> columns.add(new Quantity(
                            name + suffix,
                            (suffix.isEmpty() ? "" : "σ ") + name.replace("gamma", "γ"),
                            name.startsWith("gamma") ? Unit.DEGREE : Unit.METRE)));
        }
        return new Table(
                "signatures",
                "Signatures",
                columns,
                IntStream.range(0, signatures.size())
                        .mapToObj(i -> {
                            Signature each = signatures.get(i);
                            List<Object> row = new ArrayList<>(List.of(
                                    i + 1,
                                    each.sightings(),
                                    each.middle().x(),
                                    each.middle().y()));
                            Arrays.stream(each.shape().values()).forEach(row::add);
                            IntStream.range(0, SignatureDescriptor.SIZE)
                                    .forEach(k -> row.add(Math.sqrt(each.shape().covariance()[k][k])));
                            return row;
                        })
                        .toList());
    }
}
