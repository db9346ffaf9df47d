package org.sightline.io.internal.carmen;

import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.format.FileHead;
import org.sightline.core.format.Format;
import org.sightline.core.stream.Odometry;
import org.sightline.core.stream.SampleSource;
import org.sightline.core.stream.Scan;

/** CARMEN logs: the front laser's scans and the odometry. */
public final class CarmenFormat implements Format {
    private static final Pattern MESSAGE =
            Pattern.compile("(?im)^[ \\t]*((FLASER|ROBOTLASER1|RAWLASER1|ODOM|VERTEX2)[ \\t]+[-\\d]"
                    + "|PARAM[ \\t]+\\w+_\\w+[ \\t]|# CARMEN Logfile)");

    @Override
    public String id() {
        return "carmen";
    }

    @Override
    public String name() {
        return "CARMEN log: FLASER or ROBOTLASER1 lines";
    }

    @Override
    public Set<Class<?>> holds() {
        return Set.of(Scan.class, Odometry.class);
    }

    @Override
    public boolean claims(FileHead head) {
        return MESSAGE.matcher(head.text()).find();
    }

    @Override
    public Object read(Path file, Monitor monitor) throws InputException {
        double ceiling = RangeCeiling.find(file, monitor);
        return (SampleSource) reader -> new CarmenStream(file, ceiling, reader);
    }
}
