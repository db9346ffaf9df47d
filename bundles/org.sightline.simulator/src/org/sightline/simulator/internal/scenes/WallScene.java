package org.sightline.simulator.internal.scenes;

import java.util.List;
import org.sightline.geometry.Point;
import org.sightline.geometry.Point3;
import org.sightline.model.Site;
import org.sightline.site.internal.Face;

/** Vertical walls on a level floor. A beam is tried against every wall. */
public record WallScene(List<Face> faces) implements Scene {

    public static WallScene of(Site site) {
        return new WallScene(Face.of(site));
    }

    @Override
    public double cast(Point3 origin, Point3 direction, double reach) {
        double nearest = Scene.toLevel(origin, direction, 0);
        for (Face face : faces) {
            Point along = face.to().minus(face.from());
            Point offset = face.from().minus(origin.plan());
            double determinant = direction.plan().cross(along);
            double distance = offset.cross(along) / determinant;
            double share = offset.cross(direction.plan()) / determinant;
            if (distance > 0
                    && distance < nearest
                    && share >= 0
                    && share <= 1
                    && origin.z() + distance * direction.z() <= face.height()) {
                nearest = distance;
            }
        }
        return nearest <= reach ? nearest : Double.POSITIVE_INFINITY;
    }
}
