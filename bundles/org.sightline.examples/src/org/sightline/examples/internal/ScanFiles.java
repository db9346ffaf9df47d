package org.sightline.examples.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.sightline.core.stream.Scan;
import org.sightline.geometry.Pose;

/** Writes simulated scans in the two formats that hold them, labelled as simulated. */
final class ScanFiles {
    static final String LABEL = "# Simulated by Sightline. These are not measurements.\n";

    private ScanFiles() {}

    static void writeCarmen(List<Scan> scans, OutputStream out) throws IOException {
        StringBuilder log = new StringBuilder(LABEL);
        for (Scan scan : scans) {
            log.append("FLASER ").append(scan.beams().size());
            scan.beams().forEach(beam -> log.append(' ').append(text(beam.hasReturn() ? beam.range() : 81.91)));
            Pose pose = scan.pose().orElseThrow();
            log.repeat(" " + text(pose.x()) + " " + text(pose.y()) + " " + text(pose.heading()), 2);
            log.append(' ')
                    .append(text(scan.time()))
                    .append(" simulated ")
                    .append(text(scan.time()))
                    .append('\n');
        }
        out.write(log.toString().getBytes(StandardCharsets.UTF_8));
    }

    static void writeTable(List<Scan> scans, OutputStream out) throws IOException {
        StringBuilder table = new StringBuilder(LABEL + "scan,time_s,angle_deg,range_m\n");
        for (Scan scan : scans) {
            for (Scan.Beam beam : scan.beams()) {
                table.append(String.join(
                                ",",
                                String.valueOf(scan.number()),
                                text(scan.time()),
                                text(Math.toDegrees(beam.bearing())),
                                beam.hasReturn() ? text(beam.range()) : "inf"))
                        .append('\n');
            }
        }
        out.write(table.toString().getBytes(StandardCharsets.UTF_8));
    }

    static String text(double value) {
        return BigDecimal.valueOf(Math.round(value * 1000), 3).toPlainString();
    }
}
