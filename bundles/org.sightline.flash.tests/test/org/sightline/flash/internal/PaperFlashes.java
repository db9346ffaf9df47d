package org.sightline.flash.internal;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sightline.core.InputException;
import org.sightline.core.Monitor;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.analysis.Run;
import org.sightline.core.result.Result;
import org.sightline.geometry.Point;
import org.sightline.model.Flash;
import org.sightline.model.LedType;
import org.sightline.model.ModelFactory;
import org.sightline.model.document.DocumentKind;

/** The two flashes of paper A. */
final class PaperFlashes {
    private PaperFlashes() {}

    static Flash ring() {
        Flash flash = (Flash) DocumentKind.FLASH.create("ring");
        add(flash, type(flash, "HIR204/HO", 51, 380), 16, 18, 0);
        return flash;
    }

    /** Table 1.1. */
    static Flash improved() {
        Flash flash = (Flash) DocumentKind.FLASH.create("improved");
        LedType near = type(flash, "IR11-21C", 80, 85);
        LedType middle = type(flash, "HIR204/HO", 51, 380);
        LedType far = type(flash, "HIR204", 25, 900);
        add(flash, near, 2, 8, 0);
        add(flash, near, 4, 9.7, 0);
        add(flash, near, 4, 10.2, 0);
        add(flash, middle, 2, 22, 0);
        for (int tilt : new int[] {20, -20}) {
            add(flash, middle, 2, 22, tilt);
            add(flash, far, 2, 36, tilt);
            add(flash, far, 2, 37, tilt);
            add(flash, far, 2, 39, tilt);
        }
        return flash;
    }

    /** Runs an analysis with arguments such as {@code angle=10}. */
    static Result run(Analysis analysis, Flash flash, String... arguments) throws InputException {
        Map<String, String> texts = Stream.of(arguments)
                .map(each -> each.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return analysis.run(new Run(flash, texts, Monitor.SILENT));
    }

    private static LedType type(Flash flash, String name, double degrees, double milliwatts) {
        LedType type = ModelFactory.eINSTANCE.createLedType();
        type.setName(name);
        type.setGaussianAngle(Math.toRadians(degrees));
        type.setIntensity(milliwatts / 1000);
        flash.getLedTypes().add(type);
        return type;
    }

    private static void add(Flash flash, LedType type, int count, double millimetres, double degrees) {
        for (int i = 0; i < count; i++) {
            LedTypes.place(flash, type, Point.polar(millimetres / 1000, Math.TAU * i / count), Math.toRadians(degrees));
        }
    }
}
