package org.sightline.flash.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sightline.core.analysis.BasicAnalysis;
import org.sightline.core.analysis.Run;
import org.sightline.core.result.Chart;
import org.sightline.core.result.Chart.Curve;
import org.sightline.core.result.Ink;
import org.sightline.core.result.Pen;
import org.sightline.core.result.Result;
import org.sightline.flash.internal.files.LedTable;
import org.sightline.flash.internal.optics.Beam;
import org.sightline.geometry.Point;
import org.sightline.model.Flash;
import org.sightline.model.LedType;
import org.sightline.model.document.DocumentKind;
import org.sightline.units.Quantity;
import org.sightline.units.Unit;

/** {@code led-beam} */
public final class LedBeamAnalysis extends BasicAnalysis {
    public LedBeamAnalysis() {
        super(
                "led-beam",
                "LED beam",
                "The shape of a measured beam, with its half-intensity angle and the Gaussian beam that is as wide.",
                LedType.class);
    }

    @Override
    public Result run(Run run) {
        LedType type = (LedType) run.content();
        Beam beam = Beam.of(type);
        List<Curve> curves = List.of(
                cut("Horizontal", Ink.BLUE, Pen.BOLD, beam, 0),
                cut("Vertical", Ink.ORANGE, Pen.THIN, beam, Math.PI / 2),
                cut("Gaussian", Ink.GREY, Pen.DASHED, new Beam(beam.gaussianAngle(), Optional.empty()), 0));
        Flash holder = (Flash) DocumentKind.FLASH.create("");
        LedTypes.adopt(holder, type);
        return Result.builder()
                .figure(
                        new Quantity("half_intensity_angle", "Half-intensity angle", Unit.DEGREE),
                        beam.gaussianAngle() * Beam.HALF_INTENSITY_SHARE)
                .figure(new Quantity("half_angle", "1/e² angle", Unit.DEGREE), beam.gaussianAngle())
                .part(new Chart(
                        "beam", "Beam", new Quantity("angle", "Angle", Unit.DEGREE), RangePlots.NORMALISED, curves))
                .part(LedTable.of(holder))
                .build();
    }

    private static Curve cut(String label, Ink ink, Pen pen, Beam beam, double azimuth) {
        return new Curve(
                label,
                ink,
                pen,
                IntStream.rangeClosed(-360, 360)
                        .mapToDouble(step -> Math.toRadians(step / 4.0))
                        .mapToObj(angle ->
                                new Point(angle, beam.at(Math.abs(angle), angle < 0 ? azimuth + Math.PI : azimuth)))
                        .toList());
    }
}
