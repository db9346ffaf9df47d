import org.sightline.flash.FlashModel;
import org.sightline.model.Flash;
import org.sightline.runner.Sightline;

/** Finds where a flash makes a beacon usable, 10° to the left. */
void main() throws Exception {
    var model = new FlashModel(Sightline.read(Path.of("improved.flash"), Flash.class));
    var range = model.range(Math.toRadians(10));
    System.out.printf("usable from %.2f to %.2f m%n", range.near(), range.far());
}
