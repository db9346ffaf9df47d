package org.sightline.io.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.format.FileHead;
import org.sightline.core.format.Format;

/** A kind of table, known by the names of its columns. */
abstract class TableFormat implements Format {
    /** Every table's columns, so that all kinds agree on which row is the header. */
    private static final Set<String> KNOWN = Set.of(
            "count",
            "type",
            "half_angle_deg",
            "intensity_mw_sr",
            "radius_mm",
            "tilt_deg",
            "x_m",
            "y_m",
            "id",
            "scan",
            "angle_deg",
            "range_m",
            "intensity",
            "time_s",
            "bearing_deg");

    private final String id;
    private final String kind;
    private final List<String> required;

    TableFormat(String id, String kind, String... required) {
        this.id = id;
        this.kind = kind;
        this.required = List.of(required);
    }

    /** Whether a table with these columns is meant as this kind, even if some are missing. */
    abstract boolean isMeant(Header header);

    abstract Object read(Path file, Header header, Monitor monitor) throws InputException;

    @Override
    public String id() {
        return id;
    }

    @Override
    public String name() {
        return kind + ": " + String.join(", ", required);
    }

    @Override
    public boolean claims(FileHead head) {
        boolean isMarkup = head.text().stripLeading().startsWith("<?xml");
        return !isMarkup && Header.find(head, KNOWN).filter(this::isMeant).isPresent();
    }

    @Override
    public Object read(Path file, Monitor monitor) throws InputException, IOException {
        FileHead head = FileHead.of(file);
        if (head.isEncodingGuessed()) {
            monitor.warn(
                    file + " is not Unicode, and was read as Windows-1252. If names look wrong, save it as UTF-8.");
        }
        Header header = Header.find(head, KNOWN)
                .orElseThrow(() -> new InputException(file, "", "it has no row of column names"));
        String place = "line " + header.line();
        for (String name : required) {
            if (!header.has(name)) {
                throw new InputException(file, place, "the column " + name + " is missing (" + name() + ")");
            }
        }
        for (String name : header.names()) {
            if (KNOWN.contains(name) && Collections.frequency(header.names(), name) > 1) {
                throw new InputException(file, place, "there are two columns called " + name);
            }
        }
        return read(file, header, monitor);
    }
}
