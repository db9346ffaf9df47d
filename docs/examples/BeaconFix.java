import org.sightline.beacon.BeaconLocator;
import org.sightline.core.stream.Sighting;
import org.sightline.model.Site;
import org.sightline.runner.Sightline;

/** Finds the vehicle from the bearings of one moment, without knowing which beacon gave which. */
void main() throws Exception {
    var locator = new BeaconLocator(Sightline.read(Path.of("basement.site"), Site.class));
    var all = Sightline.samples(Sightline.openRecording(Path.of("basement-sightings-simulated.csv")), Sighting.class);
    var pose = locator.locate(all.stream().filter(each -> each.time() == 0).toList()).pose();
    System.out.printf("x %.2f m, y %.2f m, heading %.1f deg%n", pose.x(), pose.y(), Math.toDegrees(pose.heading()));
}
