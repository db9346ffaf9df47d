package org.sightline.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ApiTest {
    private static final Path BASELINE = Checkout.ROOT.resolve("releng/checks/api-baseline.txt");
    private static final String SHAPE = "package a.b\n  version 1.0.0\na.b.Shape\n  public abstract double area()\n";

    @Test
    void nothingBreaksTheBaselineAndAllAdditionsAreInIt() throws Exception {
        Api now = Api.ofCheckout();
        assertEquals(List.of(), now.breaks(Api.parse(Checkout.text(BASELINE))));
        if (Boolean.getBoolean("sightline.api.record")) {
            Files.writeString(BASELINE, now.text());
        }
        assertTrue(
                now.text().equals(Checkout.text(BASELINE)),
                "The API has grown. Record it with -Dsightline.api.record=true");
    }

    @Test
    void aLostMethodAndANewAbstractOneAreBreaksAndADefaultOneIsNot() {
        Api before = Api.parse(SHAPE);
        String next = SHAPE.replace("1.0.0", "1.1.0");
        assertEquals(List.of(), Api.parse(next + "  public default int sides()").breaks(before));
        assertEquals(
                List.of("a.b.Shape now demands: public abstract int sides()"),
                Api.parse(next + "  public abstract int sides()").breaks(before));
        assertTrue(Api.parse(next.replace("double", "float"))
                .breaks(before)
                .contains("a.b.Shape has lost: public abstract double area()"));
        assertEquals(
                List.of("package a.b has changed, so raise its minor version"),
                Api.parse(SHAPE + "  public default int sides()").breaks(before));
    }

    @Test
    void aPackageIsExportedEitherWithAVersionOrAsInternalToNamedFriends() {
        for (Path bundle : Checkout.bundles()) {
            String exports = Checkout.text(bundle.resolve("META-INF/MANIFEST.MF"))
                    .replaceAll("(?s)^.*?(Export-Package:|\\z)", "");
            for (String export :
                    exports.replaceAll("\".*?\"|(?s:\".*?\")|\\s", "").split(",")) {
                assertTrue(
                        export.isEmpty()
                                || export.endsWith(export.contains(".internal") ? ";x-friends:=" : ";version="),
                        export);
            }
        }
    }
}
