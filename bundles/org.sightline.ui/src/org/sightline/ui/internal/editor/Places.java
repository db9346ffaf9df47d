package org.sightline.ui.internal.editor;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sightline.geometry.Point;
import org.sightline.units.Decimals;

/** The place of any model object that has an x and a y. */
public final class Places {
    private Places() {}

    public static Point of(EObject object) {
        return new Point((Double) object.eGet(feature(object, "x")), (Double) object.eGet(feature(object, "y")));
    }

    public static void set(EObject object, Point place) {
        object.eSet(feature(object, "x"), Decimals.tidy(place.x()));
        object.eSet(feature(object, "y"), Decimals.tidy(place.y()));
    }

    private static EStructuralFeature feature(EObject object, String name) {
        return object.eClass().getEStructuralFeature(name);
    }
}
