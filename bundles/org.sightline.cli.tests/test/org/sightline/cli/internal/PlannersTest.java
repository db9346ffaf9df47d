package org.sightline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlannersTest {
    @TempDir
    Path folder;

    @Test
    void fescrGivesItsCircles() throws Exception {
        Files.writeString(folder.resolve("points.csv"), "x_m,y_m\n0,0.8\n");
        Call call =
                Call.in(folder, "run", "fescr", "points.csv", "--start=0,0,0", "--goal=9,0", "--circles=3", "--json");
        assertEquals(
                List.of(3.0, 0.8), List.of(call.number("/summary/circles"), call.number("/tables/circles/0/radius_m")));
        assertEquals(0.8, call.number("/tables/circles/1/x_m"), 1e-9);
    }

    @Test
    void installedControllersAreComparedOverSeveralSitesInOneReport() throws Exception {
        assertEquals(0, Call.in(folder, "examples", ".").status());
        Call call = Call.in(
                folder,
                "run",
                "compare-planners",
                "flat.site",
                "course.site",
                "--controllers=fescr",
                "--seeds=1",
                "--distance=3",
                "--out",
                "all",
                "--json");
        assertEquals(
                List.of(2.0, 100.0),
                List.of(call.number("/tables/planners/0/trials"), call.number("/tables/planners/0/success_percent")));
        assertTrue(Files.readString(folder.resolve("all/report.html")).contains("course.site"));
    }
}
