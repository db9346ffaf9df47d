package org.sightline.io.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.format.FileHead;
import org.sightline.core.format.Format;

/** A kind of table, known by the names of its columns. */
public abstract class TableFormat implements Format {
    private final String id;
    private final String kind;
    private final List<String> required;
    private final Set<String> known = new HashSet<>();

    /** The columns are separated by commas. */
    protected TableFormat(String id, String kind, String required, String optional) {
        this.id = id;
        this.kind = kind;
        this.required = List.of(required.split(","));
        known.addAll(this.required);
        known.addAll(List.of(optional.split(",")));
        known.remove("");
    }

    /** Whether a table with these columns is meant as this kind, even if some are missing. */
    protected abstract boolean isMeant(Header header);

    protected abstract Object read(Path file, Header header, Monitor monitor) throws InputException;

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
        String text = head.text();
        // Bags and other binary files have zeros from their first bytes on.
        boolean isOther = text.stripLeading().startsWith("<?xml")
                || text.substring(0, Math.min(text.length(), 32)).contains("\0");
        return !isOther && Header.find(head, known).filter(this::isMeant).isPresent();
    }

    @Override
    public Object read(Path file, Monitor monitor) throws InputException, IOException {
        FileHead head = FileHead.of(file);
        if (head.isEncodingGuessed()) {
            monitor.warn(
                    file + " is not Unicode, and was read as Windows-1252. If names look wrong, save it as UTF-8.");
        }
        Header header = Header.find(head, known)
                .orElseThrow(() -> new InputException(file, "", "it has no row of column names"));
        String place = "line " + header.line();
        for (String name : required) {
            if (!header.has(name)) {
                throw new InputException(file, place, "the column " + name + " is missing (" + name() + ")");
            }
        }
        for (String name : header.names()) {
            if (known.contains(name) && Collections.frequency(header.names(), name) > 1) {
                throw new InputException(file, place, "there are two columns called " + name);
            }
        }
        return read(file, header, monitor);
    }
}
