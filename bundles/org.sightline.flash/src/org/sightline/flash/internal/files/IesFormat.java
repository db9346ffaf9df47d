package org.sightline.flash.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.format.FileHead;
import org.sightline.core.format.Format;
import org.sightline.model.LedType;
import org.sightline.model.ModelPackage;

/** IES LM-63 files with type C photometry. */
public final class IesFormat implements Format {
    private static final Pattern TILT = Pattern.compile("(?im)^\\s*TILT\\s*=");

    @Override
    public String id() {
        return "ies";
    }

    @Override
    public String name() {
        return "IES LM-63 photometry: a TILT= line";
    }

    @Override
    public Set<Class<?>> holds() {
        return Set.of(LedType.class);
    }

    @Override
    public boolean claims(FileHead head) {
        return TILT.matcher(head.text()).find() && !head.text().contains(ModelPackage.eNS_URI)
                || head.text().startsWith("IESNA");
    }

    @Override
    public Object read(Path file, Monitor monitor) throws InputException, IOException {
        Photometry in = new Photometry(file, "[\\s,]+", monitor);
        String line;
        do {
            line = in.line("the TILT line");
        } while (!TILT.matcher(line).find());
        if (line.toUpperCase(Locale.ROOT).endsWith("INCLUDE")) {
            in.number("the lamp's geometry");
            in.numbers(2 * in.count("the number of tilt angles"), "the tilt data");
        }
        in.numbers(3, "the lamp data");
        int angleCount = in.count("the number of vertical angles");
        int planeCount = in.count("the number of horizontal angles");
        int photometry = in.count("the photometric type");
        if (photometry != 1) {
            throw in.fault("photometry of type " + (photometry == 2 ? "B" : "A") + " is not supported, only type C");
        }
        in.numbers(7, "the dimensions and the ballast data");
        double[] angles = in.numbers(angleCount, "a vertical angle");
        double[] planes = in.numbers(planeCount, "a horizontal angle");
        // The span of the planes states the symmetry.
        double span = planeCount == 0 ? 0 : planes[planeCount - 1] - planes[0];
        double[] mirrors = span == 90 ? new double[] {0, 90} : span == 180 ? new double[] {planes[0]} : new double[0];
        return in.type(angles, planes, mirrors, monitor);
    }
}
