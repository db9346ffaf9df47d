import org.sightline.core.stream.Scan;
import org.sightline.freespace.Cse;
import org.sightline.geometry.Mount;
import org.sightline.runner.Sightline;

/** Finds the free space in the first scan of a laser that is 0.75 m up and looks 10° down. */
void main() throws Exception {
    var scans = Sightline.samples(Sightline.openRecording(Path.of("basement-simulated.log")), Scan.class);
    var space = new Cse().withThreshold(0.9).expand(scans.getFirst().withMount(Mount.above(0.75, Math.toRadians(10))));
    System.out.printf("%d circles, a path of %.2f m%n", space.circles().size(), space.length());
}
