package org.sightline.report.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.sightline.core.result.Cloud;
import org.sightline.geometry.Point3;
import org.sightline.report.internal.picture.CloudExtent;

/** A cloud as binary PLY, with each point in the colour of its height. */
public final class Ply {
    private Ply() {}

    public static byte[] of(Cloud cloud) {
        int[] triangles = cloud.triangles();
        byte[] header = ("""
                ply
                format binary_little_endian 1.0
                comment Metres, with z up
                element vertex %s
                property double x
                property double y
                property double z
                property uchar red
                property uchar green
                property uchar blue
                """.formatted(cloud.size())
                        + (triangles.length == 0
                                ? ""
                                : "element face " + triangles.length / 3 + "\nproperty list uchar int vertex_indices\n")
                        + "end_header\n")
                .getBytes(StandardCharsets.US_ASCII);
        ByteBuffer out = ByteBuffer.allocate(header.length + 27 * cloud.size() + 13 * (triangles.length / 3))
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(header);
        CloudExtent extent = CloudExtent.of(cloud);
        for (int i = 0; i < cloud.size(); i++) {
            Point3 point = cloud.point(i);
            int colour = extent.colour(point.z());
            out.putDouble(point.x())
                    .putDouble(point.y())
                    .putDouble(point.z())
                    .put((byte) (colour >> 16))
                    .put((byte) (colour >> 8))
                    .put((byte) colour);
        }
        for (int i = 0; i < triangles.length; i += 3) {
            out.put((byte) 3).putInt(triangles[i]).putInt(triangles[i + 1]).putInt(triangles[i + 2]);
        }
        return out.array();
    }
}
