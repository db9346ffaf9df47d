package org.sightline.flash.internal;

import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sightline.core.InputException;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.model.Criterion;
import org.sightline.model.Flash;
import org.sightline.model.Geometry;
import org.sightline.units.Unit;

/** What the analyses of a flash share. */
abstract class FlashAnalysis implements Analysis {
    static final Parameter<Double> ANGLE = Parameter.number("angle", "Angle", Unit.DEGREE, -90, 90)
            .withDefault("0")
            .withHelp("From the optical axis to the beacon, positive to the left.");
    static final Parameter<Double> FIELD = Parameter.number("field", "Field, ±", Unit.DEGREE, 0, 90)
            .withHelp("The half-width of the field for the band over all angles. Without it, the camera's.");

    static final Parameter<Geometry> GEOMETRY = Parameter.choice("geometry", "Geometry", Geometry.class)
            .withHelp(
                    "The paper's model, or each LED's exact position and both tilts. Without it, the flash's choice.");
    static final Parameter<Criterion> CRITERION = Parameter.choice("usable-by", "Usable by", Criterion.class)
            .withHelp("Half of the peak power, or the camera's limits. Without it, the flash's choice.");

    @Override
    public Set<Class<?>> inputs() {
        return Set.of(Flash.class);
    }

    /** A flash, with the geometry and the criterion that the run asks for. */
    static Design design(Run run, Flash flash) throws InputException {
        Flash chosen = EcoreUtil.copy(flash);
        run.find(GEOMETRY).ifPresent(chosen::setGeometry);
        run.find(CRITERION).ifPresent(chosen::setCriterion);
        return Design.ofLit(chosen);
    }
}
