package org.sightline.report.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.sightline.core.result.Result;
import org.sightline.core.result.Table;
import org.sightline.units.Quantity;

/** A result's summary, tables and warnings as one JSON object, in which a missing value is null. */
public final class Json {
    private Json() {}

    public static String of(Result result) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            json.writeFieldName("summary");
            Table summary = Csv.summary(result);
            writeRow(json, summary.columns(), summary.rows().getFirst());
            json.writeObjectFieldStart("tables");
            for (Table table : result.tables()) {
                json.writeArrayFieldStart(table.name());
                for (List<Object> row : table.rows()) {
                    writeRow(json, table.columns(), row);
                }
                json.writeEndArray();
            }
            json.writeEndObject();
            json.writeArrayFieldStart("warnings");
            for (String warning : result.warnings()) {
                json.writeString(warning);
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void writeRow(JsonGenerator json, List<Quantity> columns, List<Object> row) throws IOException {
        json.writeStartObject();
        for (int i = 0; i < row.size(); i++) {
            Object value = row.get(i);
            json.writeFieldName(columns.get(i).key());
            if (Cells.isMissing(value)) {
                json.writeNull();
            } else if (value instanceof Number) {
                json.writeNumber(Cells.full(columns.get(i), value));
            } else if (value instanceof Boolean flag) {
                json.writeBoolean(flag);
            } else {
                json.writeString(value.toString());
            }
        }
        json.writeEndObject();
    }
}
