package org.sightline.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.units.Quantity;

/** A result for a terminal. */
public final class PlainText {
    private static final int MAX_CELL = 120;

    private PlainText() {}

    /** The summary, then each table that has rows, up to a number of them. */
    public static String of(Result result, int maxRows) {
        List<String> sections = new ArrayList<>();
        if (!result.summary().isEmpty()) {
            sections.add(summary(result));
        }
        for (Table table : result.tables()) {
            if (!table.rows().isEmpty()) {
                sections.add(table.title() + "\n" + table(table, maxRows));
            }
        }
        return String.join("\n", sections);
    }

    public static String summary(Result result) {
        return aligned(result.summary().stream()
                .map(figure -> List.of(figure.quantity().label(), Cells.brief(figure)))
                .toList());
    }

    private static String table(Table table, int maxRows) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(table.columns().stream().map(Quantity::title).toList());
        table.rows().stream()
                .limit(maxRows)
                .forEach(row -> lines.add(IntStream.range(0, row.size())
                        .mapToObj(i -> shortened(Cells.brief(table.columns().get(i), row.get(i))))
                        .toList()));
        int more = table.rows().size() - maxRows;
        return aligned(lines) + (more > 0 ? "  … and " + more + " more rows, which --json and --out give\n" : "");
    }

    private static String shortened(String cell) {
        return cell.length() > MAX_CELL ? cell.substring(0, MAX_CELL) + "…" : cell;
    }

    private static String aligned(List<List<String>> lines) {
        StringBuilder text = new StringBuilder();
        int[] widths = IntStream.range(0, lines.isEmpty() ? 0 : lines.getFirst().size())
                .map(column -> lines.stream()
                        .mapToInt(line -> line.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        for (List<String> line : lines) {
            StringBuilder row = new StringBuilder();
            for (int i = 0; i < line.size(); i++) {

                row.append("  ")
                        .append(line.get(i).replaceAll("\\p{Cntrl}", " "))
                        .repeat(' ', widths[i] - line.get(i).length());
            }
            text.append(row.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
