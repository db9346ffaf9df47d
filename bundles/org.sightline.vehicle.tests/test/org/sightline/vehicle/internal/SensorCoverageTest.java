package org.sightline.vehicle.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Run;
import org.sightline.core.result.Result;
import org.sightline.model.ModelFactory;
import org.sightline.model.ModelPackage;
import org.sightline.model.Sensor;
import org.sightline.model.SonarRing;
import org.sightline.model.Vehicle;
import org.sightline.model.document.DocumentKind;
import org.sightline.model.document.Features;
import org.sightline.model.document.Validation;

class SensorCoverageTest {
    private static Result run(Vehicle vehicle) {
        return new SensorCoverageAnalysis().run(new Run(vehicle, Map.of(), Monitor.SILENT));
    }

    private static double first(Result result, String key) {
        return (double) result.tables().getFirst().column(key).getFirst();
    }

    @Test
    void theTestCarsLaserClearsItsBonnetAndMeetsTheGroundWhereTrigonometrySays() {
        Result result = run(Equipment.testCar());
        assertEquals(1.65 / Math.tan(Math.toRadians(11)), first(result, "ground_m"), 1e-9);
        assertEquals(0, first(result, "shadowed_deg"));
    }

    @Test
    void theBodyShadowsWhatItSubtends() {
        Vehicle vehicle = (Vehicle) DocumentKind.VEHICLE.create("box");
        Sensor laser = Equipment.sensors().get("NDC8").get().getFirst();
        laser.setX(1.7);
        vehicle.getSensors().add(laser);
        // The front is at 0.7 m, and 0.65 m wide, less the skin of 2 cm.
        assertEquals(2 * Math.atan(0.305 / 1.02), first(run(vehicle), "shadowed_deg"), Math.toRadians(0.6));
        assertEquals(1.0, run(vehicle).figure("blind_percent"));
    }

    @Test
    void aPitchedSonarRingLooksDownAheadAndUpBehind() throws InputException {
        SonarRing ring = ModelFactory.eINSTANCE.createSonarRing();
        ring.setCount(4);
        ring.setBeamWidth(1e-6);
        ring.setPitch(Math.PI / 6);
        assertArrayEquals(
                new double[] {-0.5, 0, 0.5, 0},
                Fan.of(ring, new Body(Equipment.wheelchair().getFootprint()), _ -> fail()).stream()
                        .mapToDouble(fan -> fan.rays().getFirst().direction().z())
                        .toArray(),
                1e-6);
    }

    @Test
    void aLevelHalfCircleLeavesHalfBlind() {
        Vehicle vehicle = (Vehicle) DocumentKind.VEHICLE.create("box");
        Sensor laser = Equipment.sensors().get("LMS200").get().getFirst();
        laser.setZ(1.2);
        vehicle.getSensors().add(laser);
        assertEquals(0.5, (double) run(vehicle).figure("blind_percent"), 0.01);
    }

    @Test
    void theCatalogueIsValidSeesAndMarksWhatItAssumes() {
        for (Vehicle vehicle : Equipment.vehicles()) {
            assertEquals(List.of(), Validation.problems(vehicle));
            assertTrue(first(run(vehicle), "shadowed_deg") < first(run(vehicle), "field_deg") / 2, vehicle.getName());
        }
        Sensor laser = Equipment.wheelchair().getSensors().getFirst();
        assertTrue(Features.isAssumed(laser, ModelPackage.Literals.SENSOR__X));
        assertFalse(Features.isAssumed(laser, ModelPackage.Literals.SENSOR__PITCH));
    }
}
