package org.sightline.planning.internal.signature;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.format.FileHead;
import org.sightline.core.format.Format;
import org.sightline.core.format.InputFiles;
import org.sightline.geometry.Point;
import org.sightline.units.Unit;

/** A signature graph as JSON, in metres and radians. */
public final class GraphFormat implements Format {
    private static final String MARK = "sightline-signatures";
    private static final int VERSION = 1;
    /** In metres. No path of a signature, nor step of a trail, is longer. */
    private static final double LONGEST_STEP = 100;

    /** Made on first use, since that takes a quarter of a short command's time. */
    private static final class Json {
        static final ObjectMapper MAPPER = new ObjectMapper();
    }

    @Override
    public String id() {
        return "signature-graph";
    }

    @Override
    public String name() {
        return "Signature graph: .json";
    }

    @Override
    public Set<Class<?>> holds() {
        return Set.of(SignatureGraph.class);
    }

    @Override
    public boolean claims(FileHead head) {
        return head.text().stripLeading().startsWith("{") && head.text().contains('"' + MARK + '"');
    }

    @Override
    public Object read(Path file, Monitor monitor) throws IOException, InputException {
        String place = "";
        try (BufferedReader text = InputFiles.openText(file, monitor)) {
            JsonNode root = Json.MAPPER.readTree(text);
            if (root.path("version").asInt() != VERSION) {
                throw new InputException(
                        file,
                        "",
                        "its version is " + root.path("version").asText("missing") + ", and this Sightline reads "
                                + VERSION);
            }
            double threshold =
                    numbers(Json.MAPPER.createArrayNode().add(root.path("threshold_m")), "threshold_m", 1)[0];
            require(
                    threshold >= 0.1 && root.path("signatures").isArray(),
                    "it must have a threshold_m of 0.1 or more, and a list of signatures");
            SignatureGraph graph = new SignatureGraph(threshold, new ArrayList<>(), new ArrayList<>());
            for (JsonNode each : root.path("signatures")) {
                place = "signature " + (graph.signatures().size() + 1);
                graph.signatures().add(signature(each));
            }
            for (JsonNode each : root.path("trails")) {
                place = "trail " + (graph.trails().size() + 1);
                graph.trails().add(line(each));
            }
            return graph;
        } catch (JsonProcessingException e) {
            throw new InputException(
                    file,
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr(),
                    "it is damaged or cut off");
        } catch (IllegalArgumentException e) {
            throw new InputException(file, place, String.valueOf(e.getMessage()));
        }
    }

    /** A line for each signature and trail, so that it diffs well. */
    static String text(SignatureGraph graph) {
        return "{\"format\": \"" + MARK + "\", \"version\": " + VERSION + ", \"threshold_m\": " + graph.threshold()
                + ",\n\"signatures\": [\n"
                + graph.signatures().stream()
                        .map(each -> Json.MAPPER
                                .createObjectNode()
                                .put("sightings", each.sightings())
                                .putPOJO("values", each.shape().values())
                                .putPOJO(
                                        "covariance",
                                        Stream.of(each.shape().covariance())
                                                .flatMapToDouble(Arrays::stream)
                                                .toArray())
                                .putPOJO("path", flat(each.path()))
                                .toString())
                        .collect(Collectors.joining(",\n"))
                + "\n],\n\"trails\": [\n"
                + graph.trails().stream()
                        .map(trail -> Arrays.toString(flat(trail)))
                        .collect(Collectors.joining(",\n")) + "\n]}\n";
    }

    private static double[] flat(List<Point> line) {
        return line.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .map(value -> Math.rint(value * 1000) / 1000)
                .toArray();
    }

    private static Signature signature(JsonNode node) {
        double[] flat =
                numbers(node.path("covariance"), "covariance", SignatureDescriptor.SIZE * SignatureDescriptor.SIZE);
        double[][] covariance = IntStream.range(0, SignatureDescriptor.SIZE)
                .mapToObj(row ->
                        Arrays.copyOfRange(flat, row * SignatureDescriptor.SIZE, (row + 1) * SignatureDescriptor.SIZE))
                .toArray(double[][]::new);
        try {
            new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance), 1e-6, 1e-12).getDeterminant();
        } catch (MathIllegalArgumentException e) {
            throw new IllegalArgumentException("its covariance is not symmetric and positive definite", e);
        }
        return new Signature(
                new SignatureDescriptor(numbers(node.path("values"), "values", SignatureDescriptor.SIZE), covariance),
                line(node.path("path")),
                Math.max(node.path("sightings").asInt(), 1));
    }

    private static List<Point> line(JsonNode node) {
        double[] flat = numbers(node, "path", Math.max(node.size() + node.size() % 2, 4));
        List<Point> line = IntStream.range(0, flat.length / 2)
                .mapToObj(i -> new Point(flat[2 * i], flat[2 * i + 1]))
                .toList();
        require(
                IntStream.range(1, line.size()).allMatch(i -> line.get(i).distance(line.get(i - 1)) <= LONGEST_STEP),
                "its path jumps by more than " + Unit.METRE.brief(LONGEST_STEP));
        return line;
    }

    private static double[] numbers(JsonNode node, String name, int count) {
        require(
                node.isArray()
                        && node.size() == count
                        && StreamSupport.stream(node.spliterator(), false)
                                .allMatch(each -> each.isNumber() && Math.abs(each.doubleValue()) < 1e9),
                "its " + name + " must be " + (count == 1 ? "a number" : count + " numbers"));
        return IntStream.range(0, count)
                .mapToDouble(i -> node.get(i).doubleValue())
                .toArray();
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalArgumentException(fault);
        }
    }
}
