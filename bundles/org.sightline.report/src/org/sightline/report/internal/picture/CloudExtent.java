package org.sightline.report.internal.picture;

import java.util.List;
import java.util.stream.IntStream;
import org.sightline.core.result.Cloud;
import org.sightline.geometry.Point3;
import org.sightline.geometry.internal.Box;

/** Where a cloud lies, and the heights that its colours span: all but the lowest and the highest hundredth. */
public record CloudExtent(Box plan, double low, double high) {
    private static final int SAMPLES = 20_000;

    public static CloudExtent of(Cloud cloud) {
        int stride = Math.max(cloud.size() / SAMPLES, 1) | 1;
        List<Point3> sample = IntStream.iterate(0, i -> i < cloud.size(), i -> i + stride)
                .mapToObj(cloud::point)
                .toList();
        double[] heights = sample.stream().mapToDouble(Point3::z).sorted().toArray();
        double low = heights.length == 0 ? 0 : heights[heights.length / 100];
        double high = heights.length == 0 ? 0 : heights[heights.length - 1 - heights.length / 100];
        return new CloudExtent(
                Box.aroundOrOrigin(sample.stream().map(Point3::plan).toList()), low, Math.max(high, low + 0.01));
    }

    public int colour(double height) {
        return Colours.heat((height - low) / (high - low));
    }
}
