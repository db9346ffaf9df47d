package org.sightline.core.result;

import java.util.Arrays;
import org.sightline.geometry.Point3;

/**
 * Points in space, shown coloured by their height and exported as PLY. The arrays are not copied.
 *
 * @param coordinates x, y and z of each point in turn, in metres
 * @param triangles three indices of points for each triangle of a surface; none for bare points
 */
public record Cloud(String name, String title, double[] coordinates, int[] triangles) implements Part {
    public Cloud {
        int size = coordinates.length / 3;
        if (coordinates.length % 3 != 0
                || triangles.length % 3 != 0
                || Arrays.stream(triangles).anyMatch(corner -> corner < 0 || corner >= size)) {
            throw new IllegalArgumentException("The points and triangles of " + name + " do not fit together");
        }
    }

    public int size() {
        return coordinates.length / 3;
    }

    public Point3 point(int index) {
        return new Point3(coordinates[3 * index], coordinates[3 * index + 1], coordinates[3 * index + 2]);
    }
}
