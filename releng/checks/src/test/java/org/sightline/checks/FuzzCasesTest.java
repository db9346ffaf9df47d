package org.sightline.checks;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sightline.checks.fuzz.Parser;
import org.sightline.checks.fuzz.Seeds;

/** The fuzzer's seeds and past findings, and seeded damage to them: a result or a clear error, and nothing else. */
class FuzzCasesTest {
    private static final List<String> HOSTILE =
            List.of("-1", "2147483647", "99999999999", "1e308", "NaN", "\0", "\"", "\n");

    @ParameterizedTest
    @EnumSource(Parser.class)
    void survivesDamage(Parser parser) throws Exception {
        List<byte[]> seeds = Seeds.of(parser);
        assertTrue(seeds.stream().filter(parser::accepts).count() > 0, "No seed is read, so nothing is tried");
        Random random = new Random(parser.ordinal());
        for (int i = 0; i < 300; i++) {
            byte[] bytes = damaged(seeds.get(i % seeds.size()), random);
            assertDoesNotThrow(() -> parser.accepts(bytes), () -> HexFormat.of().formatHex(bytes));
        }
    }

    private static byte[] damaged(byte[] seed, Random random) {
        StringBuilder text = new StringBuilder(new String(seed, StandardCharsets.ISO_8859_1));
        int at = random.nextInt(text.length());
        switch (random.nextInt(4)) {
            case 0 -> text.setLength(at);
            case 1 -> text.setCharAt(at, (char) random.nextInt(256));
            case 2 -> text.replace(at, at + 4, "\u00ff\u00ff\u00ff\u007f");
            default -> text.replace(at, at + 1, HOSTILE.get(random.nextInt(HOSTILE.size())));
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
