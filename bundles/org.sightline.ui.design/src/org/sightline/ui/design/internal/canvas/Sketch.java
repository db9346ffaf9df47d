package org.sightline.ui.design.internal.canvas;

import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.sightline.geometry.Point;

/**
 * A tool of the palette, which makes things from places that the user points at.
 *
 * @param make adds objects to the document for the places so far, and gives them. While the user is still pointing it
 *     is called again and again, and what it made the last time is taken out first
 */
public record Sketch(
        String label,
        String hint,
        ImageDescriptor icon,
        Gesture gesture,
        Function<List<Point>, List<? extends EObject>> make) {
    /** How the places are given. */
    public enum Gesture {
        /** One place. */
        CLICK,
        /** Two: where the button went down, and where the pointer is. */
        DRAG,
        /** A click for each, and a double click or Enter to end. */
        CHAIN
    }
}
