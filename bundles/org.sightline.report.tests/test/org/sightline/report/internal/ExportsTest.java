package org.sightline.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.result.Chart;
import org.sightline.core.result.HeatMap;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Layer;
import org.sightline.core.result.Pen;
import org.sightline.core.result.Plan;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.geometry.Grid;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.report.internal.picture.Picture;
import org.sightline.runner.internal.Outcome;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;
import org.w3c.dom.Document;

class ExportsTest {
    private static final String NAME = "=1+2 <b>\"å\"</b> & co";
    private static final Quantity TILT = new Quantity("tilt", "Tilt", Unit.DEGREE);
    private static final Quantity X = new Quantity("x", "x", Unit.METRE);
    private static final Table TABLE = new Table(
            "rows",
            NAME,
            List.of(new Quantity("name", "Name"), TILT),
            List.of(List.of(NAME, Math.toRadians(-20)), List.of("plain", Double.NaN)));
    private static final Plan PLAN = new Plan(
            "plan",
            NAME,
            List.of(new Layer.Marks(NAME, Ink.RED, List.of(new Point(3, 4), new Point(-2, 1)))),
            List.of());
    private static final Result RESULT = Result.builder()
            .figure(new Quantity("count", "Count"), 3)
            .figure(X, Double.NaN)
            .part(TABLE)
            .part(PLAN)
            .part(new Chart(
                    "chart",
                    "Chart",
                    X,
                    TILT,
                    List.of(new Chart.Curve(NAME, Ink.BLUE, Pen.THIN, List.of(new Point(0, Double.NaN))))))
            .part(new HeatMap(
                    "map", "Map", new HeatMap.Axis(X, 0, 1, 2), new HeatMap.Axis(TILT, 0, 1, 2), X, new double[] {
                        0, 1, 2, Double.NaN
                    }))
            .warn(NAME)
            .build();

    @TempDir
    private Path folder;

    private static Outcome outcome(Path input) {
        Analysis analysis = (Analysis) java.lang.reflect.Proxy.newProxyInstance(
                Analysis.class.getClassLoader(), new Class<?>[] {Analysis.class}, (_, _, _) -> NAME);
        Outcome.Setting setting = new Outcome.Setting(Parameter.number("gap", "Gap", Unit.METRE, 0, 1), "0.75");
        return new Outcome(
                analysis, List.of(new Outcome.Input(input, 1, "ab12")), List.of(setting), RESULT, Optional.empty());
    }

    @Test
    void jsonAndCsvHoldShownUnitsNullsAndInertTextInAnyLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.of("sv", "SE"));
        try {
            assertEquals("name,tilt_deg\n\"'=1+2 <b>\"\"å\"\"</b> & co\",-20\nplain,\n", Csv.of(TABLE));
            String name = NAME.replace("\"", "\\\"");
            assertEquals("""
                    {"summary":{"count":3,"x_m":null},"tables":{"rows":[{"name":"%s","tilt_deg":-20},\
                    {"name":"plain","tilt_deg":null}]},"warnings":["%s"]}
                    """.formatted(name, name), Json.of(RESULT));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void theReportIsWellFormedSelfContainedAndRecordsItsMaking() throws Exception {
        Path report = Exports.writeAll(outcome(Path.of("in.csv")), folder.resolve("out"));
        Document page =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(report.toFile());
        assertEquals(0, page.getElementsByTagName("b").getLength());
        assertEquals(NAME + ": in.csv", page.getElementsByTagName("h1").item(0).getTextContent());
        String text = Files.readString(report);
        assertTrue(text.contains("<td>ab12</td>") && text.contains("<td>--gap</td><td>0.75</td>"));
        assertFalse(Pattern.compile("(src|href)=\"(?!data:)").matcher(text).find());
        assertEquals(
                Set.of(
                        "report.html",
                        "result.json",
                        "summary.csv",
                        "rows.csv",
                        "plan.svg",
                        "plan.png",
                        "chart.svg",
                        "chart.png",
                        "map.svg",
                        "map.png"),
                Set.of(folder.resolve("out").toFile().list()));
    }

    @Test
    void neverOverwritesAnInput() throws IOException {
        Path input = Files.writeString(folder.resolve("rows.csv"), "mine");
        assertThrows(IOException.class, () -> Exports.writeAll(outcome(input), folder));
        assertEquals("mine", Files.readString(input));
    }

    @Test
    void aPlanIsToScaleAndDrawsThingsWhereItsAxesSay() {
        Picture picture = Exports.picture(PLAN).orElseThrow();
        Point mark = picture.axes().toPixel(new Point(3, 4));
        Point step = picture.axes().toPixel(new Point(4, 5)).minus(mark);
        assertEquals(step.x(), -step.y(), 1e-9);
        BufferedImage image = picture.raster(1);
        assertEquals(Ink.RED.rgb(), image.getRGB((int) mark.x(), (int) mark.y()) & 0xFFFFFF);
    }

    @Test
    void aPlansCsvHasItsHeadingsTextsAndCells() {
        BitSet second = new BitSet();
        second.set(1);
        List<Layer> layers = List.of(
                new Layer.Poses("A", Ink.RED, List.of(new Pose(1, 2, Math.PI))),
                new Layer.Labels("B", Ink.RED, List.of(new Layer.Labels.Text(Point.ORIGIN, "=1"))),
                new Layer.Cells("C", Ink.RED, 1, new Grid(Pose.ORIGIN, 1, 2, 1), second));
        assertEquals(
                "layer,shape,x_m,y_m,radius_m,heading_deg,text\nA,0,1,2,,180,\nB,0,0,0,,,'=1\nC,0,1.5,0.5,,,\n",
                Csv.of(new Plan("plan", "Plan", layers, List.of())));
    }
}
