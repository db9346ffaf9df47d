package org.sightline.planning.internal.signature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sightline.core.InputException;
import org.sightline.core.analysis.BasicAnalysis;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Pen;
import org.sightline.core.result.Plan;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;
import org.sightline.geometry.internal.PointIndex;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** {@code signature-route} */
public final class RouteAnalysis extends BasicAnalysis {
    private static final Parameter<Integer> FROM = Parameter.integer("from", "From signature", 1, Integer.MAX_VALUE)
            .withDefault("1")
            .withHelp("Its number, as signature-graph shows it.");
    static final Parameter<Integer> TO = Parameter.integer("to", "To signature", 1, Integer.MAX_VALUE);

    public RouteAnalysis() {
        super(
                "signature-route",
                "Route between signatures",
                "The shortest way from one signature to another, over the"
                        + " signatures' paths and the trails between them.",
                SignatureGraph.class,
                FROM,
                TO.withHelp("Without it, the one that lies farthest away."));
    }

    @Override
    public Result run(Run run) throws InputException {
        SignatureGraph graph = (SignatureGraph) run.content();
        Point from = graph.numbered(run.get(FROM)).middle();
        Point to = run.find(TO).isPresent()
                ? graph.numbered(run.get(TO)).middle()
                : graph.signatures().stream()
                        .map(Signature::middle)
                        .max(Comparator.comparingDouble(from::distance))
                        .orElseThrow();
        List<Point> route = graph.route(from, to)
                .orElseThrow(() -> new InputException("nothing that was seen or driven joins the two signatures"));
        PointIndex onRoute = new PointIndex(route);
        Map<Point, Double> driven = new HashMap<>();
        double length = 0;
        for (int i = 0; i < route.size(); i++) {
            length += i == 0 ? 0 : route.get(i - 1).distance(route.get(i));
            driven.putIfAbsent(route.get(i), length);
        }
        List<Layer> layers = new ArrayList<>(graph.layers());
        layers.add(new Layer.Lines("Route", Ink.RED, Pen.BOLD, List.of(route)));
        List<List<Object>> passed = IntStream.range(0, graph.signatures().size())
                .boxed()
                .filter(i -> graph.signatures().get(i).path().stream()
                        .allMatch(place -> onRoute.clearance(place) < 2 * SignatureGraph.JOINED))
                .map(i -> Map.entry(
                        i + 1, along(onRoute, driven, graph.signatures().get(i).middle())))
                .sorted(Map.Entry.comparingByValue())
                .map(entry -> List.<Object>of(entry.getKey(), entry.getValue()))
                .toList();
        return Result.builder()
                .figure(new Quantity("length", "Length", Unit.METRE), length)
                .part(new Plan("plan", "Plan", layers, List.of()))
                .part(new Table(
                        "passed",
                        "Signatures on the way",
                        List.of(new Quantity("signature", "Signature"), new Quantity("after", "After", Unit.METRE)),
                        passed))
                .part(new Table(
                        "route",
                        "Route",
                        List.of(new Quantity("x", "x", Unit.METRE), new Quantity("y", "y", Unit.METRE)),
                        route.stream()
                                .map(place -> List.<Object>of(place.x(), place.y()))
                                .toList()))
                .build();
    }

    /** How far the route has come where it is nearest to a place. */
    private static double along(PointIndex route, Map<Point, Double> driven, Point place) {
        double side = 2 * route.clearance(place) + 1e-3;
        return route.within(Box.centred(place, side, side)).stream()
                .min(Comparator.<Point>comparingDouble(place::distance).thenComparingDouble(driven::get))
                .map(driven::get)
                .orElseThrow();
    }
}
