package org.sightline.drivers.internal.hokuyo;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.sightline.drivers.internal.Framer;

/**
 * A reply in SCIP 2.0: the command again, a status, and lines of data.
 *
 * @param lines without their checksums
 */
record ScipReply(String echo, String status, List<String> lines) {
    private static final int LONGEST = 1 << 15;

    /** An empty line ends each reply. */
    static Framer framer() {
        return new Framer(LONGEST) {
            @Override
            protected int measure(ByteBuffer bytes) {
                int end = find(bytes, '\n', 0);
                while (end > 0 && end + 1 < bytes.limit() && bytes.get(end + 1) != '\n') {
                    end = find(bytes, '\n', end + 1);
                }
                return end == 0 ? NOISE : end < 0 || end + 1 == bytes.limit() ? INCOMPLETE : end + 2;
            }
        };
    }

    /** @throws IllegalArgumentException where a checksum is wrong */
    static ScipReply of(ByteBuffer frame) {
        List<String> lines = List.of(Framer.text(frame).split("\n"));
        // The sum of a parameter's line leaves out the semicolon before it.
        int tail = lines.getFirst().matches("PP|VV|II") ? 2 : 1;
        return new ScipReply(
                lines.getFirst(),
                checked(lines.get(1), 1),
                lines.stream().skip(2).map(line -> checked(line, tail)).toList());
    }

    /** A whole number among the parameters. */
    int parameter(String key) {
        return lines.stream()
                .filter(line -> line.startsWith(key + ":"))
                .mapToInt(line -> Integer.parseInt(line.substring(key.length() + 1)))
                .findFirst()
                .orElseThrow();
    }

    /** The numbers of three characters after the time stamp. They straddle the lines. */
    int[] values() {
        String data = String.join("", lines.subList(1, lines.size()));
        return IntStream.range(0, data.length() / 3)
                .map(i -> data.substring(3 * i, 3 * i + 3)
                        .chars()
                        .reduce(0, (high, low) -> high << 6 | low - 0x30 & 0x3F))
                .toArray();
    }

    private static String checked(String line, int tail) {
        String content = line.substring(0, line.length() - tail);
        if ((content.chars().sum() & 0x3F) + 0x30 != line.charAt(line.length() - 1)) {
            throw new IllegalArgumentException("a checksum is wrong");
        }
        return content;
    }
}
