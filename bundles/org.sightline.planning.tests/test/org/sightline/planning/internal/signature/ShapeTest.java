package org.sightline.planning.internal.signature;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.sightline.freespace.internal.cse.Chord;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;

class ShapeTest {
    private static final List<Point> ENDS =
            List.of(new Point(0, 1), new Point(0, -1), new Point(3.5, 0.5), new Point(2.5, -0.5));

    private static SignatureDescriptor of(double firstRadius, double secondRadius, List<Point> ends) {
        return SignatureDescriptor.of(
                firstRadius, new Chord(ends.get(0), ends.get(1)), secondRadius, new Chord(ends.get(2), ends.get(3)));
    }

    @Property(seed = "1", tries = 50)
    void theSevenParametersDoNotDependOnTheFrame(@ForAll long seed) {
        Random random = new Random(seed);
        Pose frame = new Pose(random.nextDouble(-50, 50), random.nextDouble(-50, 50), random.nextDouble(-7, 7));
        assertArrayEquals(
                new double[] {1.5, 1, 2, Math.sqrt(2), Math.PI / 2, Math.PI / 4, 3},
                of(1.5, 1, ENDS.stream().map(frame::toWorld).toList()).values(),
                1e-9);
    }

    @Test
    void fromTheOtherSideItIsReversed() {
        assertEquals(0, of(1.5, 1, ENDS).reversed().distance(of(1, 1.5, ENDS.reversed())), 1e-12);
    }

    @Test
    void theGateIsThatOfSevenDegreesOfFreedom() {
        assertEquals(
                new ChiSquaredDistribution(SignatureDescriptor.SIZE).inverseCumulativeProbability(0.95),
                SignatureDescriptor.GATE,
                1e-3);
    }

    /** With the noise that the covariance assumes on both sightings, the gate passes 95% of them. */
    @Test
    void thePropagatedCovarianceAgreesWithMonteCarlo() {
        Random random = new Random(1);
        Supplier<SignatureDescriptor> noisy = () -> of(
                1 + 0.025 * random.nextGaussian(),
                1 + 0.025 * random.nextGaussian(),
                ENDS.stream()
                        .map(end -> end.plus(new Point(random.nextGaussian(), random.nextGaussian()).times(0.06)))
                        .toList());
        assertEquals(
                0.95,
                IntStream.range(0, 3000)
                                .filter(_ -> noisy.get().matches(noisy.get()))
                                .count()
                        / 3000.0,
                0.015);
    }

    @Test
    void anglesAreComparedAcrossTheSeam() {
        double[][] covariance = of(1, 1, ENDS).covariance();
        assertTrue(new SignatureDescriptor(new double[] {1, 1, 2, 2, 3.13, 1, 3}, covariance)
                .matches(new SignatureDescriptor(new double[] {1, 1, 2, 2, -3.13, 1, 3}, covariance)));
    }
}
