package org.sightline.io.internal.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.format.InputFiles;
import org.sightline.core.internal.Limits;
import org.sightline.model.document.Features;
import org.sightline.units.Decimals;

/** Steps through a table's rows, whatever its encoding, separator, decimal mark, title and column order. */
public final class TableReader implements AutoCloseable {
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final Path file;
    private final Header header;
    private final Monitor monitor;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private List<String> cells = List.of();
    private long line;

    public TableReader(Path file, Header header, Monitor monitor) throws InputException {
        this.file = file;
        this.header = header;
        this.monitor = monitor;
        try {
            parser = rows(InputFiles.openText(file, monitor), header);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
        records = parser.iterator();
    }

    private static CSVParser rows(BufferedReader text, Header header) throws IOException {
        try {
            for (int i = 0; i < header.line(); i++) {
                text.readLine();
            }
            return CSVParser.parse(text, header.format());
        } catch (IOException | RuntimeException e) {
            text.close();
            throw e;
        }
    }

    /** Whether a number such as 1,234 reads differently with the mark as a decimal or a thousands separator. */
    static boolean mayBeThousands(String cell) {
        return THOUSANDS.matcher(cell).matches();
    }

    /** Moves to the next row that is not blank, a comment, a total, the units or the header again. */
    public boolean next() throws InputException {
        try {
            do {
                line = header.line() + parser.getCurrentLineNumber() + 1;
                if (!records.hasNext()) {
                    return false;
                }
                cells = Header.cells(records.next(), header.separator());
            } while (isFiller());
        } catch (UncheckedIOException e) {
            throw fault(
                    switch (e.getCause()) {
                        case CSVException _ -> "a quote is not closed where it should be";
                        case Limits.Exceeded limit -> String.valueOf(limit.getMessage());
                        default -> "the file is damaged or cut off";
                    });
        }
        if (cells.stream().skip(header.names().size()).anyMatch(cell -> !cell.isEmpty())) {
            throw fault("it has " + cells.size() + " cells where the header has "
                    + header.names().size()
                    + (header.separator() == ',' ? "; with decimal commas, separate the cells by semicolons" : ""));
        }
        return true;
    }

    /** Empty where the cell is, or the table has no such column. */
    public String text(String column) {
        int index = header.names().indexOf(column);
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    /** A name, without the apostrophe that keeps an exported one from being run as a formula. */
    public String name(String column) {
        String text = text(column);
        return text.matches("(?s)'+\\s*[=+\\-@].*") ? text.substring(1) : text;
    }

    /** Sets a measure of a model object from a cell in that measure's unit, unless the cell is empty. */
    public void set(EObject object, EAttribute attribute, String column) throws InputException {
        if (!text(column).isEmpty()) {
            object.eSet(attribute, measure(attribute, column));
        }
    }

    /** A cell as the SI value of an attribute, within its limits. */
    public double measure(EAttribute attribute, String column) throws InputException {
        double value = Features.unit(attribute).toSi(number(column));
        Optional<String> fault = Features.fault(attribute, value);
        if (fault.isPresent()) {
            throw fault(column, text(column) + " " + fault.get());
        }
        return value;
    }

    public double number(String column) throws InputException {
        String cell = text(column);
        if (cell.isEmpty()) {
            throw fault(column, "the value is missing");
        }
        String unit = column.substring(column.lastIndexOf('_') + 1);
        if (cell.endsWith(unit) || unit.equals("deg") && cell.endsWith("°")) {
            cell = cell.substring(0, cell.length() - (cell.endsWith("°") ? 1 : unit.length()))
                    .strip();
        }
        char mark = cell.indexOf(',') >= 0 ? ',' : '.';
        char usual = header.decimalMark() != 0 ? header.decimalMark() : header.separator() == ';' ? mark : '.';
        if (mark != usual && mayBeThousands(cell)) {
            throw fault(
                    column,
                    "\"" + cell + "\" may hold a decimal mark or a thousands separator; write it without the latter");
        }
        try {
            return Decimals.parse(cell.replace(',', '.'));
        } catch (NumberFormatException e) {
            throw fault(column, "\"" + text(column) + "\" is not a number");
        }
    }

    public double coordinate(String column) throws InputException {
        double value = number(column);
        if (Math.abs(value) > Limits.COORDINATE) {
            throw fault(column, text(column) + Limits.TOO_FAR);
        }
        return value;
    }

    /** NaN where the cell is empty or says so, or the table has no such column. */
    public double optionalNumber(String column) throws InputException {
        return text(column).isEmpty() || text(column).equalsIgnoreCase("nan") ? Double.NaN : number(column);
    }

    public long wholeNumber(String column, long min, long max) throws InputException {
        double value = number(column);
        if (value != Math.rint(value) || value < min || value > max) {
            throw fault(column, "\"" + text(column) + "\" is not a whole number from " + min + " to " + max);
        }
        return (long) value;
    }

    public InputException fault(String cause) {
        return new InputException(file, "line " + line, cause);
    }

    public InputException fault(String column, String cause) {
        return new InputException(file, "line " + line + ", column " + column, cause);
    }

    @Override
    public void close() {
        try {
            parser.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean isFiller() {
        if (cells.stream().allMatch(String::isEmpty) || isUnits()) {
            return true;
        }
        String first = cells.getFirst();
        if (first.equalsIgnoreCase("total") || first.equalsIgnoreCase("sum")) {
            monitor.warn(file + ", line " + line + ": the row \"" + first + "\" was left out.");
            return true;
        }
        if (first.startsWith("#")) {
            // An id such as "#12" starts a row of numbers; a comment does not.
            return cells.stream().skip(1).noneMatch(cell -> Decimals.isNumber(cell.replace(',', '.')))
                    || first.startsWith("# ");
        }
        return !first.isEmpty()
                && Character.isLetter(first.charAt(0))
                && cells.stream().map(Header::normalise).toList().equals(header.names());
    }

    /** Loggers put the units under the header. Any other than the columns' own is left to be refused. */
    private boolean isUnits() {
        return line == header.line() + 1
                && cells.size() <= header.names().size()
                && IntStream.range(0, cells.size()).allMatch(i -> {
                    String unit = cells.get(i)
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("[\\[\\]()-]", "")
                            .replace("°", "deg")
                            .replace('/', '_');
                    return unit.isEmpty() || header.names().get(i).endsWith("_" + unit);
                });
    }
}
