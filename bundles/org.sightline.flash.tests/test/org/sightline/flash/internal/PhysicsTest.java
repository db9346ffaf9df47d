package org.sightline.flash.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.sightline.core.InputException;
import org.sightline.core.analysis.ArgumentException;
import org.sightline.core.result.Result;
import org.sightline.flash.internal.optics.Beam;
import org.sightline.flash.internal.optics.Emitter;
import org.sightline.flash.internal.optics.FlashOptics;
import org.sightline.flash.internal.optics.MaterialFit;
import org.sightline.flash.internal.optics.Measurements;
import org.sightline.geometry.Point;
import org.sightline.model.Criterion;
import org.sightline.model.Flash;
import org.sightline.model.LedType;
import org.sightline.model.ModelFactory;
import org.sightline.model.ModelPackage;
import org.sightline.model.document.Features;
import org.sightline.model.internal.flash.BoardRules;

class PhysicsTest {
    private static Result run(Flash flash, String... arguments) throws InputException {
        return PaperFlashes.run(new FlashRangeAnalysis(), flash, arguments);
    }

    /** Equations 1, 3, 5, 6 and 9, with every angle taken by a library. */
    @Property(seed = "12", tries = 300)
    void theExactGeometryAgreesWithVectorAlgebra(@ForAll long seed) {
        Random random = new Random(seed);
        Emitter led = new Emitter(
                new Point(random.nextGaussian() * 0.03, random.nextGaussian() * 0.03),
                random.nextDouble(-1, 1),
                random.nextDouble(-1, 1),
                new Beam(0.9, Optional.empty()),
                2);
        double angle = random.nextDouble(-1, 1);
        double elevation = random.nextDouble(-1, 1);
        double distance = random.nextDouble(0.5, 10);
        Vector3D beacon = new Vector3D(angle, elevation).scalarMultiply(distance);
        Vector3D ray =
                beacon.subtract(new Vector3D(0, led.place().x(), led.place().y()));
        double intensity =
                2 * Math.exp(-2 * Math.pow(Vector3D.angle(ray, new Vector3D(led.tilt(), led.verticalTilt())) / 0.9, 2));
        double brdf =
                2 * 0.7 / (Math.PI * 0.03 * 0.03) * Math.exp(-2 * Math.pow(Vector3D.angle(ray, beacon) / 0.03, 2));
        double expected = intensity / ray.getNormSq() * brdf;
        assertEquals(
                expected,
                new FlashOptics(List.of(led), 1, 0.03, 0.7, true, elevation).power(angle, distance),
                1e-7 * expected + 1e-9);
    }

    @Test
    void onTheAxisBothGeometriesAgreeAndOffItEquationSevenAppears() throws InputException {
        Flash flash = PaperFlashes.ring();
        assertEquals(6.057, (double) run(flash, "geometry=exact").figure("far_m"), 0.002);
        flash.getLeds().removeIf(led -> Math.abs(led.getY()) > 1e-6);
        assertEquals(
                2.917 * Math.cos(Math.toRadians(40)),
                (double) run(flash, "geometry=exact", "angle=40").figure("peak_m"),
                0.005);
        assertEquals(
                2.917, (double) run(flash, "geometry=exact", "elevation=40").figure("peak_m"), 0.005);
        assertThrows(ArgumentException.class, () -> run(flash, "elevation=40"));
    }

    @Test
    void theCamerasLimitsEndTheRangeAndAreNamed() throws InputException {
        Flash flash = PaperFlashes.ring();
        flash.setCriterion(Criterion.CAMERA);
        flash.getCamera().setAmbient(0);
        // 5 µs at 850 nm and a quantum efficiency of a quarter.
        double electronsPerWatt = 5e-6 * 0.25 / 2.337e-19;
        Result result = run(flash);
        FlashOptics optics = FlashOptics.of(flash);
        assertEquals(30_000, electronsPerWatt * optics.power(0, (double) result.figure("near_m")), 10);
        assertEquals(3000, electronsPerWatt * optics.power(0, (double) result.figure("far_m")), 1);
        assertEquals(
                List.of("saturation", "detection threshold"),
                List.of(result.figure("near_limit"), result.figure("far_limit")));
        assertTrue(
                result.warnings().stream().anyMatch(warning -> warning.startsWith("It is also usable from 1.")),
                result.warnings().toString());

        flash.setBeaconWidth(0.012);
        assertEquals(12, (double) run(flash).figure("far_m"), 1e-5);
        assertEquals("beacon narrower than a pixel", run(flash).figure("far_limit"));

        flash.getCamera().setAmbient(3000);
        assertEquals(Double.NaN, run(flash).figure("far_m"));
        assertEquals("ambient light", run(flash).figure("far_limit"));
    }

    @Test
    void aDatasheetsAngleIsWhereTheIntensityIsHalf() {
        assertEquals(0.5, Beam.of(LedTypes.fromDatasheet("a", 0.3)).across(-0.3), 1e-12);
        assertEquals(
                Beam.HALF_INTENSITY_SHARE,
                Features.alias(ModelPackage.Literals.LED_TYPE__GAUSSIAN_ANGLE)
                        .orElseThrow()
                        .factor(),
                1e-15);
    }

    @Test
    void overlapsTheLensKeepOutsAndTheBudgetAreFound() {
        Flash flash = PaperFlashes.ring();
        assertEquals(Map.of(), BoardRules.faults(flash));
        LedType type = flash.getLedTypes().getFirst();
        flash.getKeepOuts().add(ModelFactory.eINSTANCE.createKeepOut());
        Stream.of(new Point(0.0205, 0), new Point(0, 0.007), new Point(0.064, 0), new Point(0.034, 0.04))
                .forEach(place -> LedTypes.place(flash, type, place, 0));
        flash.getBoard().setPowerBudget(2.9);
        assertEquals(
                List.of(
                        "it lies in a keep-out zone",
                        "it lies off the board",
                        "it lies on the lens",
                        "it overlaps another LED",
                        "it overlaps another LED",
                        "the LEDs take 3 W, over the budget of 2.9 W"),
                BoardRules.faults(flash).values().stream().sorted().toList());
    }

    /** With only the spread scattered, the far end is 6.057 m over a log-normal factor. */
    @Test
    void toleranceMatchesTheClosedFormForTheSpread() throws InputException {
        Result result = PaperFlashes.run(
                new FlashToleranceAnalysis(),
                PaperFlashes.ring(),
                "intensity=0",
                "tilt=0",
                "position=0",
                "spread=10",
                "near=5",
                "far=5.5",
                "runs=4000");
        double sigma = Math.sqrt(Math.log(1.01));
        assertEquals(6.057 * Math.exp(sigma * sigma / 2 - 1.645 * sigma), (double) result.figure("far_p5_m"), 0.05);
        double expected = new org.apache.commons.math3.distribution.NormalDistribution(-sigma * sigma / 2, sigma)
                .cumulativeProbability(Math.log(6.057 / 5.5));
        assertEquals(
                expected, (double) result.figure("yield_percent"), 3 * (double) result.figure("yield_error_percent"));
    }

    @Test
    void theFitRecoversAMaterialAndItsErrorsAreHonest() {
        FlashOptics optics = FlashOptics.of(PaperFlashes.improved());
        FlashOptics truth = optics.withMaterial(0.013, 0.55);
        Random random = new Random(13);
        double squares = 0;
        for (int trial = 0; trial < 100; trial++) {
            List<Measurements.Reading> readings = IntStream.rangeClosed(1, 25)
                    .mapToObj(i -> new Measurements.Reading(
                            0.3 * i, 0, truth.power(0, 0.3 * i) + 5e-11 * random.nextGaussian()))
                    .toList();
            MaterialFit fit = MaterialFit.of(optics, readings, () -> {});
            assertEquals(0.013, fit.spread(), 0.0005);
            squares += Math.pow((fit.spread() - 0.013) / fit.spreadError(), 2)
                    + Math.pow((fit.scale() - 0.55) / fit.scaleError(), 2);
        }
        assertEquals(1, squares / 200, 0.35);
    }
}
