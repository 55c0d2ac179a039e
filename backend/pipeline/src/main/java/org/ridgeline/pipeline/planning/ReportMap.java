package org.ridgeline.pipeline.planning;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.formats.pdf.PdfCanvas;
import org.ridgeline.formats.pdf.PdfPages;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;

/** A result seen from above among the buildings, with a scale bar and the legend. */
final class ReportMap {
    private static final double HEIGHT = 380;
    private static final String PROPOSED = "#1e9cc2";
    private static final String MARKED = "#f6d9a0";

    private final Result result;
    private final Envelope extent = new Envelope();
    private final double perMetre;

    ReportMap(Result result) {
        this.result = result;
        Result.Raster raster = result.raster();
        Result.Patches patches = result.patches();
        if (raster != null) {
            extent.expandToInclude(raster.grid().xOf(0), raster.grid().yOf(0));
            extent.expandToInclude(
                    raster.grid().xOf(raster.grid().size() - 1),
                    raster.grid().yOf(raster.grid().size() - 1));
        }
        // Where a few buildings are the answer, the map closes in on them.
        boolean closeUp = raster == null && !result.marks().isEmpty();
        if (patches != null && !closeUp) {
            extent.expandToInclude(Bounds.of(patches.places()).envelope());
        }
        Stream.concat(
                        result.features().stream(),
                        result.backdrop().stream()
                                .filter(building -> closeUp
                                        && (isProposed(building)
                                                || result.marks()
                                                        .containsKey(
                                                                building.label().toString()))))
                .forEach(feature ->
                        extent.expandToInclude(Bounds.of(feature.rings().get(0)).envelope()));
        extent.expandBy(raster != null ? 2 : 25);
        perMetre = Math.min(PdfPages.WIDTH / extent.getWidth(), HEIGHT / extent.getHeight());
    }

    void addTo(PdfPages pages) throws IOException {
        if (extent.isNull()) {
            return;
        }
        pages.figure(HEIGHT, canvas -> {
            canvas.box(0, 0, PdfPages.WIDTH, HEIGHT, "#f3f2ec");
            for (Feature building : result.backdrop().stream()
                    .sorted(Comparator.comparing(ReportMap::isProposed))
                    .toList()) {
                canvas.path(
                        lines(building),
                        isProposed(building)
                                ? PROPOSED
                                : result.marks().containsKey(building.label().toString()) ? MARKED : "#ffffff",
                        0);
            }
            drawValues(canvas);
            for (Feature building : result.backdrop()) {
                canvas.path(
                        lines(building), isProposed(building) ? PROPOSED : "#7b8088", isProposed(building) ? 1.2 : 0.3);
            }
            drawPatches(canvas);
            for (Feature feature : result.features()) {
                drawFeature(feature, canvas);
            }
            double metres = Scale.roundStep(50 / perMetre);
            canvas.box(6, HEIGHT - 30, metres * perMetre + 16, 24, "#ffffff");
            canvas.path(List.of(new double[] {14, HEIGHT - 12, 14 + metres * perMetre, HEIGHT - 12}), PdfPages.INK, 2);
            canvas.text(
                    Message.join(" ", List.of(Quantities.plain(metres), "m")),
                    14,
                    HEIGHT - 18,
                    8,
                    PdfPages.INK,
                    0,
                    false);
            canvas.box(PdfPages.WIDTH - 76, 6, 70, 16, "#ffffff");
            canvas.text(Message.of("report.gridNorth"), PdfPages.WIDTH - 41, 17, 8, PdfPages.INK, 0.5, false);
        });
        List<Scale.Band> keys = new ArrayList<>(
                result.scale() == null ? List.of() : result.scale().bands());
        if (result.backdrop().stream().anyMatch(ReportMap::isProposed)) {
            keys.add(new Scale.Band(0, PROPOSED, Message.of("analysis.proposed")));
        }
        if (!result.marks().isEmpty()) {
            keys.add(new Scale.Band(0, MARKED, Message.of("analysis.buildingConcerned")));
        }
        legend(keys, pages);
    }

    private void legend(List<Scale.Band> keys, PdfPages pages) throws IOException {
        Scale scale = result.scale();
        if (scale != null) {
            pages.paragraph(
                    Message.join(
                            "",
                            List.of(
                                    scale.label(),
                                    scale.unit().isEmpty() ? "" : " (" + scale.unit() + ")",
                                    result.raster() == null && result.patches() != null && scale.classes()
                                            ? Message.of("report.worstStorey")
                                            : "")),
                    9,
                    PdfPages.INK,
                    true);
        }
        double widest = 0;
        for (Scale.Band key : keys) {
            widest = Math.max(widest, pages.width(key.label().in(pages.language()), 8));
        }
        int across = (int) Math.max(1, Math.min(5, PdfPages.WIDTH / (widest + 25)));
        int rows = (keys.size() + across - 1) / across;
        pages.figure(13.0 * rows + 2, canvas -> {
            for (int i = 0; i < keys.size(); i++) {
                int row = i / across;
                double x = (i % across) * PdfPages.WIDTH / across;
                canvas.box(x, 13.0 * row, 14, 9, keys.get(i).colour());
                canvas.text(keys.get(i).label(), x + 19, 13.0 * row + 7.5, 8, PdfPages.INK, 0, false);
            }
        });
    }

    private void drawValues(PdfCanvas canvas) throws IOException {
        Result.Raster raster = result.raster();
        Scale scale = result.scale();
        if (raster != null && scale != null) {
            Grid grid = raster.grid();
            int[] pixels = new int[grid.size()];
            Arrays.setAll(
                    pixels,
                    i -> Float.isNaN(raster.values()[i])
                            ? 0
                            : 0xff000000
                                    | Integer.parseInt(
                                            scale.bandOf(raster.values()[i])
                                                    .colour()
                                                    .substring(1),
                                            16));
            canvas.image(
                    pixels,
                    grid.columns(),
                    x(grid.west()),
                    y(grid.north()),
                    grid.columns() * grid.cell() * perMetre,
                    grid.rows() * grid.cell() * perMetre);
        }
    }

    /** Higher values are drawn last, and so are the worst verdicts, which are also larger. */
    private void drawPatches(PdfCanvas canvas) throws IOException {
        Result.Patches patches = result.patches();
        Scale scale = result.scale();
        if (patches != null && scale != null && result.raster() == null) {
            double size = Math.max(1.6, 1.1 * patches.size() * perMetre);
            for (int i : IntStream.range(0, patches.values().length)
                    .filter(i -> !Float.isNaN(patches.values()[i]))
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> patches.values()[i]))
                    .toList()) {
                double x = x(patches.places()[3 * i]);
                double y = y(patches.places()[3 * i + 1]);
                if (x > 0 && x < PdfPages.WIDTH && y > 0 && y < HEIGHT) {
                    String colour = scale.bandOf(patches.values()[i]).colour();
                    double side = colour.equals(Scale.VERMILION) ? 2 * size : size;
                    canvas.box(x - side / 2, y - side / 2, side, side, colour);
                }
            }
        }
    }

    private void drawFeature(Feature feature, PdfCanvas canvas) throws IOException {
        List<double[]> lines = lines(feature);
        if (feature.shape().equals("point")) {
            canvas.box(lines.get(0)[0] - 4, lines.get(0)[1] - 4, 8, 8, "#ffffff");
            canvas.box(lines.get(0)[0] - 3, lines.get(0)[1] - 3, 6, 6, feature.colour());
        } else {
            canvas.path(lines, feature.colour(), result.massing() != null ? 0 : feature.draped() ? 0.8 : 1.6);
        }
    }

    private List<double[]> lines(Feature feature) {
        int closing = feature.shape().equals("polygon") ? 1 : 0;
        return feature.rings().stream()
                .map(ring -> IntStream.range(0, ring.length / 3 + closing)
                        .boxed()
                        .flatMapToDouble(
                                i -> DoubleStream.of(x(ring[3 * i % ring.length]), y(ring[3 * i % ring.length + 1])))
                        .toArray())
                .toList();
    }

    private static boolean isProposed(Feature building) {
        return Objects.equals(building.properties().get("proposed"), true);
    }

    private double x(double east) {
        return PdfPages.WIDTH / 2 + (east - extent.centre().x) * perMetre;
    }

    private double y(double north) {
        return HEIGHT / 2 - (north - extent.centre().y) * perMetre;
    }
}
