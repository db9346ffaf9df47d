package org.sightline.report.internal;

import static org.sightline.report.internal.picture.Markup.escape;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.internal.Release;
import org.sightline.core.result.Attachment;
import org.sightline.core.result.FileSet;
import org.sightline.core.result.Part;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.runner.internal.Outcome;
import org.sightline.units.Quantity;

/** One page with everything in it, and no script: the result, and the inputs and parameters that gave it. */
public final class HtmlReport {
    private static final int MAX_ROWS = 5000;
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8"/>
            <meta name="viewport" content="width=device-width"/>
            <style>
            body { font: 15px/1.45 sans-serif; color: #222; max-width: 62em; margin: 2em auto; padding: 0 1em }
            body > svg { max-width: 100%; height: auto }
            table { border-collapse: collapse; font-variant-numeric: tabular-nums }
            th, td { padding: .15em .8em; border-bottom: 1px solid #e4e4e4; text-align: left; overflow-wrap: anywhere }
            details { margin: .5em 0; overflow-x: auto }
            details th, details td { text-align: right; overflow-wrap: normal }
            .warning { border-left: 4px solid #e69f00; padding-left: .7em }
            </style>
            """;

    private final StringBuilder html = new StringBuilder(HEAD);

    private HtmlReport() {}

    public static String of(Outcome outcome) {
        HtmlReport report = new HtmlReport();
        report.element("title", outcome.title()).append("</head>\n<body>\n");
        report.element("h1", outcome.title());
        report.element("p", outcome.analysis().description());
        report.result(outcome.result());
        outcome.result().frames().ifPresent(frames -> {
            report.element("h2", "First " + frames.label().toLowerCase(Locale.ROOT));
            frames.at().apply(0).parts().forEach(report::picture);
        });
        report.provenance(outcome);
        return report.html.append("</body>\n</html>\n").toString();
    }

    private void result(Result result) {
        result.warnings()
                .forEach(warning -> html.append("<p class=\"warning\">")
                        .append(escape(warning))
                        .append("</p>\n"));
        table(
                List.of(),
                result.summary().stream()
                        .map(figure -> List.of(figure.quantity().label(), Cells.brief(figure))));
        for (Part part : result.parts()) {
            if (part instanceof Attachment file) {
                String data = Base64.getEncoder().encodeToString(file.text().getBytes(StandardCharsets.UTF_8));
                element("h2", file.title());
                if (file.extension().equals("svg")) {
                    // As an image, so that nothing in it can run.
                    html.append("<img alt=\"\" src=\"data:image/svg+xml;base64," + data + "\"/>\n");
                }
                html.append("<p><a download=\"%s\" href=\"data:application/octet-stream;base64,%s\">%1$s</a></p>\n"
                        .formatted(escape(file.fileName()), data));
            } else if (part instanceof FileSet set) {
                element("h2", set.title());
                element(
                        "p",
                        "Saved with everything else: "
                                + String.join(", ", set.files().keySet()) + ".");
            } else if (!(part instanceof Table)) {
                element("h2", part.title());
                picture(part);
            }
        }
        if (!result.tables().isEmpty()) {
            element("h2", "Tables");
        }
        for (Table table : result.tables()) {
            int size = table.rows().size();
            html.append("<details>");
            element(
                    "summary",
                    table.title()
                            + (size > MAX_ROWS ? " (the first " + MAX_ROWS + " of " : " (")
                            + size
                            + (size == 1 ? " row)" : " rows)"));
            table(
                    table.columns().stream().map(Quantity::title).toList(),
                    table.rows().stream()
                            .limit(MAX_ROWS)
                            .map(row -> IntStream.range(0, row.size())
                                    .mapToObj(i -> Cells.brief(table.columns().get(i), row.get(i)))
                                    .toList()));
            html.append("</details>\n");
        }
    }

    private void provenance(Outcome outcome) {
        element("h2", "Inputs");
        table(
                List.of("File", "Bytes", "SHA-256"),
                outcome.inputs().stream()
                        .map(input -> List.of(input.file().toString(), String.valueOf(input.bytes()), input.sha256())));
        element("h2", "Parameters of " + outcome.analysis().id());
        table(List.of("Parameter", "Flag", "Value"), outcome.settings().stream().map(setting -> {
            Parameter<?> parameter = setting.parameter();
            String title = new Quantity(parameter.name(), parameter.label(), parameter.unit()).title();
            return List.of(
                    title,
                    "--" + parameter.name(),
                    setting.text().isEmpty() ? "not given: " + parameter.help() : setting.text());
        }));
        element(
                "p",
                "Made by Sightline " + Release.version() + " at "
                        + Instant.now().truncatedTo(ChronoUnit.SECONDS) + ".");
    }

    private void picture(Part part) {
        Exports.picture(part).ifPresent(picture -> html.append(picture.svg()));
    }

    private void table(List<String> header, Stream<List<String>> rows) {
        html.append("<table>\n");
        if (!header.isEmpty()) {
            row("th", header);
        }
        rows.forEach(cells -> row("td", cells));
        html.append("</table>\n");
    }

    private void row(String tag, List<String> cells) {
        html.append("<tr>");
        cells.forEach(cell -> element(tag, cell));
        html.append("</tr>\n");
    }

    private StringBuilder element(String tag, String text) {
        return html.append('<')
                .append(tag)
                .append('>')
                .append(escape(text))
                .append("</")
                .append(tag)
                .append('>');
    }
}
