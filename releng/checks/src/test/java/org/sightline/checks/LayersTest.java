package org.sightline.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Uses point one way. A bundle can only use what its manifest requires, so the manifests tell all. */
class LayersTest {
    private static final String OURS = "org.sightline.";

    /** From the ground up, as in docs/development.md. */
    private static final List<String> LAYERS = List.of(
            "units|geometry|model",
            "core",
            "io|ros|replay|mapping|flash|site|vehicle|beacon|freespace|snowedge|simulation|report|examples|plugins",
            "hardware|drivers|rosbridge|control|simulator|planning",
            "cli|ui.*|gef.compat",
            "app");

    private static final int FACES = 4;

    private static final Map<String, List<String>> USES = Checkout.bundles().stream()
            .collect(Collectors.toMap(bundle -> bundle.getFileName().toString(), LayersTest::required));

    private static List<String> required(Path bundle) {
        return Pattern.compile("(?m)^(?:Require-Bundle|Import-Package): (.*(?:\n .*)*)")
                .matcher(Checkout.text(bundle.resolve("META-INF/MANIFEST.MF")))
                .results()
                .flatMap(header -> Stream.of(header.group(1).split(",\\s+")))
                .map(entry -> entry.split(";")[0])
                .toList();
    }

    private static int layer(String bundle) {
        return IntStream.range(0, LAYERS.size())
                .filter(i -> bundle.substring(OURS.length()).matches(LAYERS.get(i)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(bundle + " is in no layer"));
    }

    @Test
    void noBundleUsesAHigherLayer() {
        USES.forEach((bundle, used) -> used.stream()
                .filter(other -> other.startsWith(OURS))
                .forEach(other -> assertTrue(layer(other) <= layer(bundle), bundle + " uses " + other)));
    }

    @Test
    void noBundlesUseEachOtherInACircle() {
        Set<String> left = new HashSet<>(USES.keySet());
        for (int round = 0; round < USES.size(); round++) {
            left.removeIf(bundle -> Collections.disjoint(USES.get(bundle), left));
        }
        assertEquals(Set.of(), left);
    }

    @Test
    void onlyTheWorkbenchTouchesWidgetsOrTheWorkspace() {
        USES.forEach((bundle, used) -> used.stream()
                .filter(other -> other.matches(
                        "org\\.(eclipse\\.(ui|swt|jface|gef|draw2d|e4|core\\.resources)|sightline\\.ui).*"))
                .forEach(other ->
                        assertTrue(layer(bundle) >= FACES && !bundle.endsWith(".cli"), bundle + " uses " + other)));
    }
}
