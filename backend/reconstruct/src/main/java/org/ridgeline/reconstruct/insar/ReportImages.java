package org.ridgeline.reconstruct.insar;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineSegment;
import org.ridgeline.model.radar.ReportImage;
import org.ridgeline.model.radar.ReportImage.Entry;
import org.ridgeline.reconstruct.insar.Quadrangles.Quadrangle;

/** Pictures of what the method sees, in slant range. */
final class ReportImages {
    private static final int WHITE = 0xffffff;
    private static final int NO_HEIGHT = 0x202020;
    private static final int LOW = 0x35608d;
    private static final int HIGH = 0xffe35a;
    private static final int LAYOVER = 0x9fdf9f;
    private static final int CORNER = 0x0b6b2b;
    private static final int SHADOW = 0xc8372d;
    private static final int CROWN = 0x8a7a2a;
    private static final int ABOVE = 0xb2182b;
    private static final int BELOW = 0x2166ac;

    private ReportImages() {}

    static List<ReportImage> of(Primitives found, List<Quadrangle> candidates) {
        View view = found.view;
        IntUnaryOperator despeckled = pixel -> grey(view.image.despeckled[pixel] + view.image.floor);
        List<LineSegment> sides = candidates.stream()
                .flatMap(one -> Stream.of(
                        one.front(),
                        one.back(),
                        new LineSegment(one.front().p0, one.back().p0),
                        new LineSegment(one.front().p1, one.back().p1)))
                .toList();
        return List.of(
                picture(
                        view,
                        "Despeckled intensity, with lines and edges",
                        despeckled,
                        new Entry("strong scatter", 0x22d3ee, found.strongLines),
                        new Entry("near shadow edge", 0xff4d3d, found.nearShadowEdges),
                        new Entry("far shadow edge", 0xffd21f, found.farShadowEdges),
                        new Entry("other edge", 0xc58bff, found.otherEdges)),
                picture(
                        view,
                        "Smoothed height above the terrain",
                        pixel -> Double.isNaN(view.aboveGround(pixel))
                                ? NO_HEIGHT
                                : ReportImage.blend(LOW, HIGH, view.aboveGround(pixel) / 12),
                        new Entry("0 m", LOW),
                        new Entry("12 m or more", HIGH),
                        new Entry("noise", NO_HEIGHT)),
                picture(
                        view,
                        "Elevated regions and candidates",
                        pixel -> ReportImage.blend(despeckled.applyAsInt(pixel), HIGH, found.elevated[pixel] ? 0.6 : 0),
                        new Entry("elevated", HIGH),
                        new Entry("quadrangle", 0xff2d95, sides)));
    }

    static List<ReportImage> of(Simulated simulated) {
        View view = simulated.view;
        Image image = view.image;
        return List.of(
                picture(view, "Measured intensity", pixel -> grey(Math.exp(image.logPower[pixel]))),
                picture(view, "Simulated intensity", pixel -> grey(simulated.power[pixel] + image.floor)),
                picture(
                        view,
                        "Simulated effects",
                        pixel -> effect(simulated.kinds[pixel]),
                        new Entry("layover", LAYOVER),
                        new Entry("corner reflection", CORNER),
                        new Entry("shadow", SHADOW),
                        new Entry("tree", CROWN),
                        new Entry("roof", WHITE)),
                picture(
                        view,
                        "Simulated minus measured height",
                        pixel -> {
                            double off = simulated.height[pixel] - image.smoothHeight[pixel];
                            return Double.isNaN(off)
                                    ? 0xcccccc
                                    : ReportImage.blend(WHITE, off > 0 ? ABOVE : BELOW, Math.abs(off) / 5);
                        },
                        new Entry("5 m too high", ABOVE),
                        new Entry("5 m too low", BELOW),
                        new Entry("no height", 0xcccccc)));
    }

    private static int effect(int kinds) {
        if (kinds == 0) {
            return SHADOW;
        } else if ((kinds & 1 << View.BOUNCE) != 0) {
            return CORNER;
        } else if ((kinds & 1 << View.CROWN) != 0) {
            return CROWN;
        }
        return kinds == 1 << View.GROUND ? 0x909090 : kinds == 1 << View.ROOF ? WHITE : LAYOVER;
    }

    private static int grey(double power) {
        return Double.isNaN(power) ? 0 : ReportImage.blend(0, WHITE, (Math.log10(power) + 1.2) / 2.5);
    }

    private static ReportImage picture(View view, String title, IntUnaryOperator colour, Entry... key) {
        return new ReportImage(title, view.track.columns(), view.track.rows(), colour, List.of(key));
    }
}
