package org.sightline.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.sightline.flash.internal.Design;
import org.sightline.flash.internal.LedTypes;
import org.sightline.flash.internal.RangePlots;
import org.sightline.geometry.Point;
import org.sightline.model.Flash;
import org.sightline.model.Geometry;
import org.sightline.model.LedType;
import org.sightline.model.document.DocumentKind;
import org.sightline.model.document.Validation;

/** What the flash editor does for each step of a drag, with 100 LEDs. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class FlashBenchmark {
    @Param({"paper", "exact"})
    private String geometry;

    private Flash flash;

    @Setup
    public void placeLeds() {
        flash = spiral();
        flash.setGeometry(Geometry.get(geometry));
    }

    static Flash spiral() {
        Flash flash = (Flash) DocumentKind.FLASH.create("spiral");
        List<LedType> types = LedTypes.ofThePaper();
        for (int i = 0; i < 100; i++) {
            LedTypes.place(
                    flash,
                    types.get(i * 3 / 100),
                    Point.polar(0.008 + 0.0005 * i, 2.4 * i),
                    Math.toRadians(i % 2 == 0 ? 20 : -20));
        }
        return flash;
    }

    /** Validation, both usable ranges, the curve of each group and the map. */
    @Benchmark
    public List<Object> recompute() {
        return List.of(Validation.problems(flash), RangePlots.live(Design.of(flash), List.of(), false));
    }
}
