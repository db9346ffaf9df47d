package org.sightline.simulator.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sightline.core.InputException;
import org.sightline.core.control.DriveCommand;
import org.sightline.core.stream.Echo;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.core.stream.Sighting;
import org.sightline.core.stream.Velocity;
import org.sightline.examples.internal.Examples;
import org.sightline.geometry.Mount;
import org.sightline.geometry.Point;
import org.sightline.geometry.Pose;
import org.sightline.model.Beacon;
import org.sightline.model.BeaconCamera;
import org.sightline.model.Flash;
import org.sightline.model.Laser;
import org.sightline.model.ModelFactory;
import org.sightline.model.Site;
import org.sightline.model.SnowRoad;
import org.sightline.model.SonarRing;
import org.sightline.model.Vehicle;
import org.sightline.model.document.DocumentKind;
import org.sightline.model.document.Documents;
import org.sightline.safety.internal.Limiter;
import org.sightline.simulator.internal.scenes.GroundScene;
import org.sightline.simulator.internal.scenes.SimulatedLaser;
import org.sightline.site.internal.Outlines;
import org.sightline.vehicle.internal.Equipment;

class SimulationTest {
    private static final Conditions IDEAL = new Conditions(1, 0, 0);
    private static final Site HALL =
            Sites.walled(new Point(-9, -9), new Point(9, -9), new Point(9, 9), new Point(-9, 9), new Point(-9, -9));

    @TempDir
    Path folder;

    private static List<Sample> run(Simulation simulation, DriveCommand command, double seconds) {
        List<Sample> samples = new ArrayList<>();
        for (long step = Math.round(seconds / Simulation.STEP); step > 0; step--) {
            simulation.command(command);
            samples.addAll(simulation.step());
        }
        return samples;
    }

    private static <T> List<T> all(List<Sample> samples, Class<T> kind) {
        return samples.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    @Test
    void aSteadyTurnIsACircleAndSteeredWheelsCannotTurnOnTheSpot() throws InputException {
        Simulation chair = new Simulation(HALL, Equipment.wheelchair(), Pose.ORIGIN, IDEAL, 0);
        run(chair, new DriveCommand(1, 0.5), 5);
        assertEquals(2, chair.pose().position().distance(new Point(0, 2)), 1e-6);
        Simulation car = new Simulation(HALL, Equipment.testCar(), Pose.ORIGIN, IDEAL, 0);
        run(car, new DriveCommand(0, 0.5), 1);
        assertEquals(Pose.ORIGIN, car.pose());
    }

    @Test
    void itHaltsWhenCommandsStopAndAtAWall() throws InputException {
        Simulation simulation = new Simulation(HALL, Equipment.wheelchair(), Pose.ORIGIN, IDEAL, 0);
        run(simulation, new DriveCommand(1, 0), 2);
        double start = simulation.pose().x();
        IntStream.range(0, 160).forEach(_ -> simulation.step());
        assertEquals(0, simulation.speed());
        // It goes on for its time-out, and then brakes at 0.8 m/s².
        assertEquals(0.3 + 1 / (2 * 0.8), simulation.pose().x() - start, 0.03);
        run(simulation, new DriveCommand(1, 0), 10);
        assertEquals(1, simulation.collisions());
        assertEquals(9 - 0.35, simulation.pose().x(), 0.02);
    }

    @Test
    void theSameSeedGivesTheSameSamplesAndSlipPartsTheOdometryFromTheTruth() throws Exception {
        Setup setup = Sites.example(folder, "winter-path");
        List<Simulation> twins = List.of(
                setup.simulation(new Conditions(7, 0.19, 0.1), 0), setup.simulation(new Conditions(7, 0.19, 0.1), 0));
        List<Sample> samples = run(twins.getFirst(), new DriveCommand(1, 0), 3);
        assertEquals(
                all(samples, Scan.class).getLast().beams(),
                all(run(twins.getLast(), new DriveCommand(1, 0), 3), Scan.class)
                        .getLast()
                        .beams());
        assertEquals(
                0.9,
                twins.getFirst().pose().x()
                        / all(samples, Odometry.class).getLast().pose().x(),
                0.07);
    }

    @Property(seed = "1", tries = 30)
    void raysAgreeWithMarchingOverTheSnow(@ForAll long seed) {
        Random random = new Random(seed);
        SnowRoad road = ModelFactory.eINSTANCE.createSnowRoad();
        road.setWidth(3);
        road.getVertices()
                .addAll(Outlines.vertices(
                        List.of(new Point(-50, 0), new Point(3, 0), new Point(50, random.nextDouble(-20, 20)))));
        Site site = (Site) DocumentKind.SITE.create("Simulated");
        site.getSnowRoads().add(road);
        Mount mount = Mount.above(0.75, 0.17).tilted(random.nextDouble(-0.05, 0.05), 0.17);
        SimulatedLaser laser = new SimulatedLaser(2.5, 51, 20, 0);
        List<Scan.Beam> fast = laser.scan(0, 0, new World(site).from(Point.ORIGIN, 20), Pose.ORIGIN, mount, random)
                .beams();
        List<Scan.Beam> slow = laser.scan(0, 0, GroundScene.of(road), Pose.ORIGIN, mount, random)
                .beams();
        // Marching may step through the very corner of a bank.
        assertTrue(IntStream.range(0, 51)
                        .filter(i -> Math.abs(fast.get(i).range() - slow.get(i).range()) > 0.02)
                        .count()
                <= 1);
    }

    @Test
    void aSonarHearsAWallOnlySquarelyAndAReflectorIsBright() throws InputException {
        Vehicle vehicle = Equipment.wheelchair();
        vehicle.getSensors().addAll(Equipment.sensors().get("Sonar ring").get());
        Site site = Sites.walled(new Point(3, -20), new Point(3, 20));
        Beacon beacon = ModelFactory.eINSTANCE.createBeacon();
        beacon.setX(2.35);
        beacon.setZ(0.5);
        site.getBeacons().add(beacon);
        List<Sample> samples = new Simulation(site, vehicle, Pose.ORIGIN, IDEAL, 0).step();
        List<Echo> heard = all(samples, Echo.class).stream()
                .filter(echo -> Double.isFinite(echo.range()))
                .toList();
        // The axes of five lie within 50° of square. The slanting ones hear the wall at the edge of their cones.
        assertEquals(5, heard.size());
        assertEquals(
                (3 - 0.25 * Math.cos(Math.PI / 8)) / Math.cos(Math.PI / 16),
                heard.get(1).range(),
                0.02);
        assertEquals(2.75, heard.getFirst().range(), 0.02);
        List<Scan.Beam> bright = all(samples, Scan.class).getFirst().beams().stream()
                .filter(beam -> beam.intensity() > 1000)
                .toList();
        assertTrue(
                !bright.isEmpty() && bright.stream().allMatch(beam -> beam.end().distance(new Point(2.03, 0)) < 0.06),
                bright::toString);
    }

    /** The paper's ring reaches from 1.8 to 6.1 m. */
    @ParameterizedTest
    @CsvSource({"1.2, 0", "4, 1", "8, 0"})
    void aCameraSeesAsFarAsItsFlashReaches(double distance, int seen) throws Exception {
        Examples.installDocuments(folder);
        Vehicle vehicle = (Vehicle) DocumentKind.VEHICLE.create("Simulated");
        BeaconCamera camera = ModelFactory.eINSTANCE.createBeaconCamera();
        camera.setZ(1.5);
        camera.setFlash((Flash) Documents.load(folder.resolve("ring.flash")));
        vehicle.getSensors().add(camera);
        Site site = (Site) DocumentKind.SITE.create("Simulated");
        site.getBeacons().add(ModelFactory.eINSTANCE.createBeacon());
        assertEquals(
                seen,
                all(new Simulation(site, vehicle, new Pose(-distance, 0, 0), IDEAL, 0).step(), Sighting.class)
                        .size());
    }

    @Test
    void sonarsHearASnowBank() throws Exception {
        Site site = (Site) DocumentKind.SITE.create("Simulated");
        SnowRoad road = ModelFactory.eINSTANCE.createSnowRoad();
        road.getVertices().addAll(Outlines.vertices(List.of(new Point(-20, 0), new Point(20, 0))));
        road.setWidth(3);
        road.setSnowHeight(1);
        site.getSnowRoads().add(road);
        Vehicle vehicle = Equipment.rover();
        SonarRing ring = ModelFactory.eINSTANCE.createSonarRing();
        vehicle.getSensors().add(ring);
        List<Echo> echoes = all(
                run(new Simulation(site, vehicle, Pose.ORIGIN, IDEAL, 0), new DriveCommand(0, 0), 0.05), Echo.class);
        assertEquals(
                1.5 - ring.getRadius(),
                echoes.stream().mapToDouble(Echo::range).min().orElseThrow(),
                0.03);
    }

    @Test
    void theNetworkDelaysAndDropsButKeepsTheOrder() throws InputException {
        Conditions poor = new Conditions(1, 0, 0, 1, Limiter.IN_STEP, new Network(0.1, 0.05, 0.2));
        Vehicle bare = (Vehicle) DocumentKind.VEHICLE.create("Simulated");
        Simulation simulation = new Simulation(HALL, bare, Pose.ORIGIN, poor, 0);
        DoubleSummaryStatistics delays = new DoubleSummaryStatistics();
        double last = 0;
        while (simulation.elapsed() < 1000) {
            for (Sample sample : simulation.step()) {
                assertTrue(sample.time() >= last);
                last = sample.time();
                delays.accept(simulation.elapsed() - last);
            }
        }
        assertEquals(0.11, delays.getMin(), 0.011);
        assertEquals(0.15, delays.getMax(), 0.011);
        // A velocity and a pose, 50 times a second.
        assertEquals(0.8, delays.getCount() / (2 * 50 * 1000.0), 0.03);
    }

    @Test
    void aLaserSaysWhatIsTooNearAndTheWheelsTheirSpeed() throws InputException {
        Vehicle rover = Equipment.rover();
        ((Laser) rover.getSensors().getFirst()).setMinRange(0.5);
        Simulation simulation = new Simulation(HALL, rover, new Pose(8.6, 0, 0), IDEAL, 0);
        simulation.command(new DriveCommand(0.01, 0));
        List<Sample> samples = simulation.step();
        assertEquals(0.01, ((Velocity) samples.getFirst()).speed());
        Scan scan = (Scan) samples.get(2);
        long tooNear = IntStream.range(0, scan.beams().size())
                .filter(beam -> scan.outcome(beam) == Scan.Outcome.TOO_NEAR)
                .count();
        assertEquals(2 * Math.toDegrees(Math.acos(0.4 / 0.5)) / 0.5, tooNear, 6);
    }
}
