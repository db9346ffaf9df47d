package org.sightline.flash.internal.optimise;

import java.util.Map;
import java.util.Optional;
import org.sightline.model.Flash;
import org.sightline.model.LedType;

/**
 * What a layout must do, and with what.
 *
 * @param flash gives the board, the camera, the beacon material and the LED types; it is only read
 * @param stock how many LEDs of each type there are; with {@code isChosen}, only the types count
 * @param isChosen whether the numbers of LEDs are to be found too, within the budget
 * @param far the wanted far end, for the brightest layout that reaches it; without it, the longest band is sought
 */
public record LayoutRequirements(
        Flash flash,
        Map<LedType, Integer> stock,
        boolean isChosen,
        double budget,
        double halfField,
        double near,
        Optional<Double> far,
        double minRadius,
        double maxRadius) {
    public LayoutRequirements withFar(Optional<Double> other) {
        return new LayoutRequirements(flash, stock, isChosen, budget, halfField, near, other, minRadius, maxRadius);
    }

    LayoutRequirements withField(double other) {
        return new LayoutRequirements(flash, stock, isChosen, budget, other, near, far, minRadius, maxRadius);
    }

    LayoutRequirements withRoom(Flash other, double smallest, double largest) {
        return new LayoutRequirements(other, stock, isChosen, budget, halfField, near, far, smallest, largest);
    }

    LayoutRequirements withChoice(double newBudget) {
        return new LayoutRequirements(flash, stock, true, newBudget, halfField, near, far, minRadius, maxRadius);
    }
}
