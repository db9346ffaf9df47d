package org.sightline.benchmarks;

import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.sightline.flash.internal.optics.Emitter;
import org.sightline.flash.internal.optics.FlashOptics;

/** 100 LEDs on 512 angles and 512 distances. The two must agree in every cell. */
public class FlashMapBenchmark extends Timed {
    private static final int SIZE = 512;

    private final double[] angles =
            IntStream.range(0, SIZE).mapToDouble(i -> 2.0 * i / SIZE - 1).toArray();
    private final double[] distances =
            IntStream.rangeClosed(1, SIZE).mapToDouble(i -> 20.0 * i / SIZE).toArray();
    private FlashOptics optics;

    @Setup
    public void placeLeds() {
        optics = FlashOptics.of(FlashBenchmark.spiral());
        double[] ours = sightline();
        double[] plain = plain();
        if (IntStream.range(0, ours.length).anyMatch(i -> Math.abs(ours[i] - plain[i]) > 1e-9 * plain[i] + 1e-200)) {
            throw new IllegalStateException("The two differ");
        }
    }

    @Benchmark
    public double[] sightline() {
        return optics.grid(angles, distances);
    }

    /** Equation 14, with its two exponentials as one. */
    @Benchmark
    public double[] plain() {
        double spread = optics.spread();
        double[] map = new double[SIZE * SIZE];
        for (int cell = 0; cell < map.length; cell++) {
            double distance = distances[cell % SIZE];
            for (Emitter led : optics.emitters()) {
                double off = (angles[cell / SIZE] - led.tilt()) / led.beam().gaussianAngle();
                double beside = led.place().length() / (spread * distance);
                map[cell] += led.intensity() * Math.exp(-2 * (off * off + beside * beside));
            }
            map[cell] *= optics.cameraConstant()
                    * 2
                    * optics.efficiency()
                    / (Math.PI * spread * spread * distance * distance);
        }
        return map;
    }
}
