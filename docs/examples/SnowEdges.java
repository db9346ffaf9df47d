import org.sightline.runner.Sightline;
import org.sightline.snowedge.SnowEdgeTracker;

/** Follows the edges of an ice track, and prints those of the last scan. */
void main() throws Exception {
    var tracker = new SnowEdgeTracker().withHeight(1.65).withPitch(Math.toRadians(11));
    var edges = tracker.track(Sightline.openRecording(Path.of("ice-track-simulated.csv")));
    var last = edges.getLast();
    System.out.printf("%d scans, left %.2f m, right %.2f m%n", edges.size(), last.left().y(), last.right().y());
}
