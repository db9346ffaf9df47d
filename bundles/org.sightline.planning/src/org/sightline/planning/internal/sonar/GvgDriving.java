package org.sightline.planning.internal.sonar;

import java.util.List;
import org.sightline.core.InputException;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.analysis.Run;
import org.sightline.core.control.Controller;
import org.sightline.core.control.ControllerType;
import org.sightline.model.SonarRing;
import org.sightline.model.Vehicle;
import org.sightline.planning.internal.Sites;
import org.sightline.units.Unit;

/** The controller {@code sonar-gvg}. */
public final class GvgDriving implements ControllerType {
    public static final Parameter<Double> SPEED = Parameter.number("speed", "Speed", Unit.METRE_PER_SECOND, 0.05, 0.5)
            .withDefault("0.3")
            .withHelp("It may find a sharp corner with its bumper, at this speed.");

    /** What an edge must leave round the robot as it turns. */
    private static final double LEEWAY = 0.12;

    private static final int FEWEST_SONARS = 12;

    @Override
    public String id() {
        return "sonar-gvg";
    }

    @Override
    public String name() {
        return "Trace the Voronoi graph (sonar)";
    }

    @Override
    public String description() {
        return "Explores along the places that are equally far from two obstacles, by a sonar ring and a bumper.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SPEED);
    }

    @Override
    public Controller create(Run run) throws InputException {
        return new GvgExplorer(ring((Vehicle) run.content(), false), run.get(SPEED));
    }

    public static List<SonarRing> rings(Vehicle vehicle) {
        return vehicle.getSensors().stream()
                .filter(SonarRing.class::isInstance)
                .map(SonarRing.class::cast)
                .toList();
    }

    static EdgeTracer.Ring ring(Vehicle vehicle, boolean isNaive) throws InputException {
        List<SonarRing> rings = rings(vehicle);
        if (rings.size() != 1 || rings.getFirst().getCount() < FEWEST_SONARS) {
            throw new InputException(vehicle.getName() + " must have one ring of " + FEWEST_SONARS + " or more sonars");
        }
        return new EdgeTracer.Ring(
                Math.TAU / Math.min(rings.getFirst().getCount(), 360),
                Sites.turningOnTheSpot(vehicle).radius() + LEEWAY,
                rings.getFirst().getMaxRange(),
                isNaive);
    }
}
