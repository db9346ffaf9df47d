package com.example.plugin;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.*;
import org.sightline.core.*;
import org.sightline.core.format.*;
import org.sightline.geometry.Point;
import org.sightline.units.Decimals;

/** Reads a line {@code XY}, and then a point in metres on each line. Every analysis of points then applies. */
public final class XyFormat implements Format {
    @Override
    public String id() {
        return "xy-points";
    }

    @Override
    public String name() {
        return "Points under a line XY";
    }

    @Override
    public Set<Class<?>> holds() {
        return Set.of(PointSet.class);
    }

    @Override
    public boolean claims(FileHead head) {
        return head.text().lines().findFirst().orElse("").strip().equalsIgnoreCase("XY");
    }

    @Override
    public PointSet read(Path file, Monitor monitor) throws InputException, IOException {
        List<Point> points = new ArrayList<>();
        try (BufferedReader reader = new BufferedReader(InputFiles.openText(file, monitor))) {
            List<String> lines = reader.readAllLines();
            for (int i = 1; i < lines.size(); i++) {
                String[] cells = lines.get(i).strip().split("\\s+");
                if (cells.length == 2 && Decimals.isNumber(cells[0]) && Decimals.isNumber(cells[1])) {
                    points.add(new Point(Decimals.parse(cells[0]), Decimals.parse(cells[1])));
                } else if (!lines.get(i).isBlank()) {
                    throw new InputException(file, "line " + (i + 1), "it must hold two numbers");
                }
            }
        }
        return new PointSet(points, List.of());
    }
}
