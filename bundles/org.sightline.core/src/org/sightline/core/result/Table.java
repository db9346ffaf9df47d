package org.sightline.core.result;

import java.util.List;
import org.sightline.units.Quantity;

/** Rows of numbers, booleans and texts, with a cell for each column. */
public record Table(String name, String title, List<Quantity> columns, List<List<Object>> rows) implements Part {
    public Table {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        for (List<Object> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException("A row of " + name + " does not match its columns");
            }
        }
    }

    /** The cells of the column with a key such as {@code x_m}. */
    public List<Object> column(String key) {
        int index = columns.stream().map(Quantity::key).toList().indexOf(key);
        return rows.stream().map(row -> row.get(index)).toList();
    }
}
