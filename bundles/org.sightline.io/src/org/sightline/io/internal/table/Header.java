package org.sightline.io.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.sightline.core.format.FileHead;

/**
 * The row of column names, and what the rows around it show about how the table was saved.
 *
 * @param line counted from 1; what stands above it is a title
 * @param names in lower case with underscores, so that {@code X (m)} is {@code x_m}
 * @param decimalMark the mark that the first rows use, or 0 where they do not tell
 */
public record Header(int line, char separator, List<String> names, char decimalMark) {
    private static final int MAX_TITLE_LINES = 50;
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+");
    private static final String SEPARATORS = ",;\t| ";

    /** Finds the line and separator that give the most of the known column names, if any give one. */
    static Optional<Header> find(FileHead head, Set<String> known) {
        List<String> lines = head.text().lines().toList();
        Optional<Header> best = Optional.empty();
        long most = 0;
        for (int index = 0; index < Math.min(lines.size(), MAX_TITLE_LINES); index++) {
            for (char separator : mayName(lines.get(index), known) ? SEPARATORS.toCharArray() : new char[0]) {
                List<String> names = cells(lines.get(index), separator).stream()
                        .map(Header::normalise)
                        .toList();
                long count = names.stream().filter(known::contains).count();
                // A title may mention the columns; the row nearest the data is the header.
                if (count > most || count == most && best.isPresent() && isTitleAbove(best.get(), index, lines)) {
                    most = count;
                    best = Optional.of(new Header(
                            index + 1,
                            separator,
                            names,
                            decimalMark(lines.subList(index + 1, lines.size()), separator)));
                }
            }
        }
        return best;
    }

    CSVFormat format() {
        return format(separator);
    }

    public boolean has(String name) {
        return names.contains(name);
    }

    static String normalise(String name) {
        return BETWEEN_WORDS
                .matcher(name.toLowerCase(Locale.ROOT).replace("°", " deg"))
                .replaceAll(" ")
                .strip()
                .replace(' ', '_');
    }

    /** Every format is asked about every file, and this spares most lines a parse. */
    private static boolean mayName(String line, Set<String> known) {
        String words = "_" + normalise(line) + "_";
        return known.stream().anyMatch(name -> words.contains("_" + name + "_"));
    }

    private static boolean isTitleAbove(Header earlier, int index, List<String> lines) {
        return earlier.line <= index
                && lines.subList(earlier.line, index).stream().noneMatch(line -> line.matches(".*\\d.*"));
    }

    private static CSVFormat format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t' && separator != ' ')
                .get();
    }

    private static List<String> cells(String line, char separator) {
        try (CSVParser parser = CSVParser.parse(line, format(separator))) {
            return parser.stream().findFirst().map(row -> cells(row, separator)).orElse(List.of());
        } catch (IOException | UncheckedIOException e) {
            // Its quotes do not fit this separator.
            return List.of();
        }
    }

    /** The cells of a row, trimmed. Spaces that align columns count as one separator. */
    static List<String> cells(CSVRecord row, char separator) {
        return row.stream()
                .map(cell -> cell.replace('\u00a0', ' ').trim())
                .filter(cell -> separator != ' ' || !cell.isEmpty())
                .toList();
    }

    private static char decimalMark(List<String> rows, char separator) {
        for (String row : rows.subList(0, Math.min(rows.size(), 200))) {
            for (String cell : cells(row, separator)) {
                if (cell.matches("[-+]?\\d*[.,]\\d+") && !TableReader.mayBeThousands(cell)) {
                    return cell.contains(",") ? ',' : '.';
                }
            }
        }
        return 0;
    }
}
