package org.sightline.checks.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** The target that Jazzer runs. The property {@code sightline.parser} names the parser. */
public final class Fuzz {
    private static final Parser PARSER =
            Parser.valueOf(System.getProperty("sightline.parser", "table").toUpperCase(Locale.ROOT));

    private Fuzz() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        PARSER.accepts(bytes);
    }

    /** Writes each parser's seeds into a folder of its name. */
    public static void main(String[] arguments) throws IOException, java.sql.SQLException {
        for (Parser parser : Parser.values()) {
            Path folder = Files.createDirectories(Path.of(arguments[0], parser.id()));
            for (byte[] seed : Seeds.of(parser)) {
                Files.write(folder.resolve("seed" + Arrays.hashCode(seed)), seed);
            }
        }
    }
}
