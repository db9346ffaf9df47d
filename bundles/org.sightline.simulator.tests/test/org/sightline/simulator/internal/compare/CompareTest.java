package org.sightline.simulator.internal.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.core.analysis.ArgumentException;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.control.Controller;
import org.sightline.core.control.ControllerType;
import org.sightline.core.result.Result;
import org.sightline.geometry.Point;
import org.sightline.geometry.internal.Box;
import org.sightline.planning.internal.cells.CellsDriving;
import org.sightline.planning.internal.explore.Exploring;
import org.sightline.planning.internal.fescr.FescrDriving;
import org.sightline.simulator.internal.Sites;

class CompareTest {
    private final CompareAnalysis analysis =
            new CompareAnalysis(() -> List.of(new Exploring(), new FescrDriving(), new CellsDriving(), new Broken()));

    @TempDir
    Path folder;

    private static final class Broken implements ControllerType {
        @Override
        public String id() {
            return "broken";
        }

        @Override
        public String name() {
            return "Broken";
        }

        @Override
        public String description() {
            return "Throws.";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of();
        }

        @Override
        public Controller create(Run run) {
            return _ -> {
                throw new IllegalStateException("on purpose");
            };
        }
    }

    @Test
    void theBuiltInOnesArriveAndOneThatThrowsFailsAlone() throws Exception {
        Result result = analysis.run(Sites.run(
                Sites.example(folder, "flat").site(),
                "seeds=1",
                "goal=12,1",
                "controllers=explore, fescr circles=3; growing-cells walk=2000; broken; fescr max-radius=0.1"));
        assertEquals(
                List.of(1.0, 1.0, 1.0, 0.0, 0.0),
                Sites.table(result, "planners").column("success_percent"));
        assertTrue(Sites.table(result, "trials")
                .column("outcome")
                .toString()
                .matches(".*on purpose.*cannot drive here.*"));
        // No way is shorter than the one by the corner of the open door.
        assertTrue(Sites.table(result, "planners").column("length_m").subList(0, 3).stream()
                .allMatch(length -> (double) length > 13.9));
    }

    @Test
    void aSeedGivesTheSameDriveAndSitesAreJoined() throws Exception {
        SequencedMap<String, Result> results = new LinkedHashMap<>();
        for (String name : List.of("one", "other")) {
            results.put(
                    name,
                    analysis.run(Sites.run(
                            Sites.walled(new Box(-3, -3, 3, 3).outline().toArray(Point[]::new)),
                            "seeds=2",
                            "distance=3",
                            "controllers=fescr")));
        }
        Result both = analysis.combine(results).orElseThrow();
        List<Object> lengths = Sites.table(both, "trials").column("length_m");
        assertEquals(lengths.subList(0, 2), lengths.subList(2, 4));
        assertEquals(List.of(4), Sites.table(both, "planners").column("trials"));
    }

    @ParameterizedTest
    @CsvSource({
        "nothing, none of explore",
        "fescr rings=3, no parameter rings",
        "fescr circles=0, --circles",
        ";, names none"
    })
    void aWrongControllerIsExplained(String controllers, String cause) {
        String message = assertThrows(
                        ArgumentException.class,
                        () -> analysis.run(Sites.run(
                                Sites.walled(new Box(-3, -3, 3, 3).outline().toArray(Point[]::new)),
                                "controllers=" + controllers)))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
