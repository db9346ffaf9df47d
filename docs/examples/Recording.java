import org.sightline.core.stream.Scan;
import org.sightline.runner.Sightline;

/** Reads the scans of a recording, and runs an analysis on it. */
void main() throws Exception {
    var file = Path.of("snowfall-simulated.mcap");
    var scans = Sightline.samples(Sightline.openRecording(file), Scan.class);
    System.out.printf("%d scans of %d beams%n", scans.size(), scans.getFirst().beams().size());
    var result = Sightline.run("snow-edge", file, Map.of("threshold", "0.15"));
    System.out.printf("mean width %.2f m%n", result.figure("mean_width_m"));
}
