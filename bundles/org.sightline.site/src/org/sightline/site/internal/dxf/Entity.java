package org.sightline.site.internal.dxf;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.format.InputFiles;
import org.sightline.geometry.Point;
import org.sightline.units.Decimals;

/** One record of a DXF file: its kind, the line that it starts on, and its coded values in order. */
record Entity(Path file, long line, String kind, List<Map.Entry<Integer, String>> groups) {
    /** Splits a file at each code 0. */
    static List<Entity> read(Path file, Monitor monitor) throws IOException, InputException {
        List<Entity> entities = new ArrayList<>(List.of(new Entity(file, 1, "", new ArrayList<>())));
        try (BufferedReader reader = InputFiles.openText(file, monitor)) {
            long line = 1;
            for (String code = reader.readLine();
                    code != null && !entities.getLast().kind.equals("EOF");
                    code = reader.readLine(), line += 2) {
                String value = reader.readLine();
                if (value == null) {
                    break;
                }
                if (!code.strip().matches("-?\\d{1,4}")) {
                    throw new InputException(file, "line " + line, "a group code should stand here");
                }
                int number = Integer.parseInt(code.strip());
                if (number == 0) {
                    entities.add(new Entity(file, line, value.strip().toUpperCase(Locale.ROOT), new ArrayList<>()));
                } else {
                    entities.getLast().groups.add(Map.entry(number, value.strip()));
                }
            }
        }
        if (!entities.getLast().kind.equals("EOF")) {
            monitor.warn(file + " is cut off; what came before was read.");
            entities.removeLast();
        }
        return entities;
    }

    /** The first value with a code; empty where there is none. */
    String text(int code) {
        return groups.stream()
                .filter(group -> group.getKey() == code)
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    double number(int code, double byDefault) throws InputException {
        return text(code).isEmpty() ? byDefault : number(text(code));
    }

    double number(String value) throws InputException {
        if (!Decimals.isNumber(value) || Math.abs(Decimals.parse(value)) > 1e13) {
            throw fault("\"" + value + "\" is no usable number");
        }
        return Decimals.parse(value);
    }

    /** The point whose x has a code. */
    Point point(int code) throws InputException {
        return new Point(number(code, 0), number(code + 10, 0));
    }

    boolean hasFlag(int flag) throws InputException {
        return ((long) number(70, 0) & flag) != 0;
    }

    InputException fault(String cause) {
        return new InputException(file, "the " + kind + " at line " + line, cause);
    }
}
