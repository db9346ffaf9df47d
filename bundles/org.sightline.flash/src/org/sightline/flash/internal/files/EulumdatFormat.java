package org.sightline.flash.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.format.FileHead;
import org.sightline.core.format.Format;
import org.sightline.model.LedType;

/** EULUMDAT files, which have one value on each line and no mark of their own. */
public final class EulumdatFormat implements Format {
    private static final Pattern START =
            Pattern.compile(".*\\R\\h*[0-3]\\h*\\R\\h*[0-4]\\h*\\R\\h*\\d+\\h*\\R\\h*[\\d.,]+\\h*\\R\\h*\\d+\\h*\\R");

    @Override
    public String id() {
        return "eulumdat";
    }

    @Override
    public String name() {
        return "EULUMDAT photometry: .ldt";
    }

    @Override
    public Set<Class<?>> holds() {
        return Set.of(LedType.class);
    }

    @Override
    public boolean claims(FileHead head) {
        return START.matcher(head.text()).lookingAt()
                || head.name().toLowerCase(Locale.ROOT).endsWith(".ldt");
    }

    @Override
    public Object read(Path file, Monitor monitor) throws InputException, IOException {
        Photometry in = new Photometry(file, "\\s+", monitor);
        in.skipLines(2, "the symmetry");
        int symmetry = in.count("the symmetry");
        int planeCount = in.count("the number of C-planes");
        in.skipLines(1, "the number of angles");
        int angleCount = in.count("the number of angles");
        in.skipLines(19, "the number of lamp sets");
        in.skipLines(6 * in.count("the number of lamp sets") + 10, "the C-planes");
        double[] planes = in.numbers(planeCount, "a C-plane's angle");
        double[] angles = in.numbers(angleCount, "an angle");
        if (planeCount == 0 || symmetry > 4) {
            throw new InputException(
                    file, "lines 3 and 4", "it needs a symmetry from 0 to 4, and at least one C-plane");
        }
        return switch (symmetry) {
            case 0 -> in.type(angles, planes, new double[0], monitor);
            case 1 -> in.type(angles, new double[1], new double[0], monitor);
            case 2 -> in.type(angles, run(planes, 0, planeCount / 2 + 1), new double[] {0}, monitor);
            case 3 -> in.type(angles, run(planes, 3 * planeCount / 4, planeCount / 2 + 1), new double[] {90}, monitor);
            default -> in.type(angles, run(planes, 0, planeCount / 4 + 1), new double[] {0, 90}, monitor);
        };
    }

    /** Consecutive planes, which may pass through 0°. */
    private static double[] run(double[] planes, int first, int count) {
        return IntStream.range(first, first + count)
                .mapToDouble(i -> planes[i % planes.length])
                .toArray();
    }
}
