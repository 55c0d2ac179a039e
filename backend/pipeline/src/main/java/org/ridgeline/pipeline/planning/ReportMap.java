package org.ridgeline.pipeline.planning;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.result.Scheme;
import org.ridgeline.analysis.result.Sheet;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.formats.pdf.PdfCanvas;
import org.ridgeline.formats.pdf.PdfPages;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;

/** A result seen from above, among the streets and buildings. */
final class ReportMap {
    static final double HEIGHT = 380;
    private static final String MARKED = "#f6d9a0";
    private static final String OUTLINE = "#7b8088";

    /** Cells let a little of the streets through. */
    private static final int CELL_ALPHA = 0xe0000000;

    private final Result result;
    private final @Nullable CityScenes city;
    private final Map<MapFrame, BaseMap> bases = new HashMap<>();

    ReportMap(Result result, @Nullable CityScenes city) {
        this.result = result;
        this.city = city;
    }

    /** One of the result's maps with its legend, across the page. */
    void addTo(PdfPages pages, Result shown) throws IOException {
        Envelope focus = shown.focus();
        if (focus.isNull()) {
            return;
        }
        Scale scale = shown.scale();
        List<Scale.Band> keys = new ArrayList<>(scale == null ? List.of() : scale.bands());
        keys.addAll(keys(!shown.marks().isEmpty()));
        Legend legend = new Legend(keys, PdfPages.WIDTH, pages);
        pages.keep(HEIGHT + 24 + legend.height());
        pages.figure(HEIGHT, canvas -> draw(Sheet.MapView.of(focus, List.of()), shown, canvas, PdfPages.WIDTH, HEIGHT));
        if (scale != null) {
            pages.paragraph(
                    Message.join(
                            "",
                            List.of(
                                    scale.label(),
                                    scale.unit().isEmpty() ? "" : " (" + scale.unit() + ")",
                                    shown.raster() == null
                                                    && shown.patches() != null
                                                    && scale.classes()
                                                    && shown.patches().normals().length > 0
                                                    && shown.patches().normals()[2] < Body.WALL
                                            ? Message.of("report.worstStorey")
                                            : "")),
                    9,
                    PdfPages.INK,
                    true);
        }
        pages.figure(legend.height(), legend::draw);
    }

    /** What the colours of the buildings mean. */
    List<Scale.Band> keys(boolean marked) {
        List<Scale.Band> keys = new ArrayList<>();
        if (!proposed(0).isEmpty()) {
            keys.add(new Scale.Band(0, Scale.PROPOSED, Message.of("analysis.proposed")));
        }
        if (marked) {
            keys.add(new Scale.Band(0, MARKED, Message.of("analysis.buildingConcerned")));
        }
        return keys;
    }

    boolean showsMarks(Sheet.@Nullable MapView view) {
        return view != null
                && view.layer() != null
                && view.overlay() == null
                && !result.marks().isEmpty();
    }

    /** A map on a sheet. */
    void draw(Sheet.MapView view, PdfCanvas canvas, double width, double height) throws IOException {
        draw(
                view,
                view.layer() == null || view.overlay() != null ? null : result.showing(view.layer()),
                canvas,
                width,
                height);
    }

    void draw(Sheet.MapView view, @Nullable Result values, PdfCanvas canvas, double width, double height)
            throws IOException {
        MapFrame frame = MapFrame.holding(view.area().envelope(), width, height);
        BaseMap base = bases.computeIfAbsent(frame, unused -> new BaseMap(frame, city, result.backdrop()));
        Map<String, List<double[]>> standing = new LinkedHashMap<>(base.buildings());
        scheme(view.scheme()).ifPresent(scheme -> scheme.demolished().forEach(gone -> standing.remove(gone.id())));
        canvas.box(0, 0, width, height, BaseMap.land());
        base.drawCover(canvas);
        for (Map.Entry<String, List<double[]>> building : standing.entrySet()) {
            canvas.path(
                    building.getValue(),
                    values != null && values.marks().containsKey(building.getKey()) ? MARKED : "#ffffff",
                    0);
        }
        if (view.overlay() != null) {
            Envelope box = view.area().envelope();
            canvas.photo(
                    view.overlay().content(),
                    frame.x(box.getMinX()),
                    frame.y(box.getMaxY()),
                    box.getWidth() * frame.perMetre(),
                    box.getHeight() * frame.perMetre());
        }
        for (List<double[]> building : proposed(view.scheme())) {
            canvas.path(frame.lines(building, true), Scale.PROPOSED, 0);
        }
        if (values != null) {
            drawCells(values, frame, canvas);
        }
        canvas.path(
                standing.values().stream().flatMap(List::stream).toList(),
                OUTLINE,
                Math.min(0.3, frame.perMetre() / 4));
        for (List<double[]> building : proposed(view.scheme())) {
            canvas.path(frame.lines(building, true), Scale.PROPOSED, 1);
        }
        if (values != null) {
            drawPatches(values, frame, canvas);
        }
        List<Feature> features = Stream.concat(
                        values == null ? Stream.empty() : values.features().stream(), view.features().stream())
                .toList();
        for (Feature feature :
                features.stream().filter(one -> !Feature.isPin(one)).toList()) {
            drawFeature(feature, frame, canvas);
        }
        base.drawNames(canvas);
        MapPins.draw(features, frame, canvas);
        frame.finish(canvas);
    }

    private Optional<Scheme> scheme(int number) {
        List<Scheme> schemes = result.presentation().schemes();
        return number >= 0 && number < schemes.size() ? Optional.of(schemes.get(number)) : Optional.empty();
    }

    /** The rings of each new building. An old result has them only in its backdrop. */
    private List<List<double[]>> proposed(int number) {
        return scheme(number)
                .map(scheme -> scheme.built().stream().map(Scheme.Item::outline))
                .orElseGet(() -> result.backdrop().stream()
                        .filter(building -> number == 0
                                && Objects.equals(building.properties().get("proposed"), true))
                        .map(Feature::rings))
                .toList();
    }

    private static void drawCells(Result values, MapFrame frame, PdfCanvas canvas) throws IOException {
        Result.Raster raster = values.raster();
        Scale scale = values.scale();
        if (raster != null && scale != null) {
            Grid grid = raster.grid();
            int[] pixels = new int[grid.size()];
            Arrays.setAll(pixels, i -> {
                String colour = Float.isNaN(raster.values()[i])
                        ? Scale.UNCHANGED
                        : scale.bandOf(raster.values()[i]).colour();
                return colour.equals(Scale.UNCHANGED) ? 0 : CELL_ALPHA | Integer.parseInt(colour.substring(1), 16);
            });
            canvas.image(
                    pixels,
                    grid.columns(),
                    frame.x(grid.west()),
                    frame.y(grid.north()),
                    grid.columns() * grid.cell() * frame.perMetre(),
                    grid.rows() * grid.cell() * frame.perMetre());
        }
    }

    /** Beside cells, only classes are drawn. The worst verdicts come last, and are larger. */
    private static void drawPatches(Result values, MapFrame frame, PdfCanvas canvas) throws IOException {
        Result.Patches patches = values.patches();
        Scale scale = values.scale();
        if (patches == null || scale == null || (values.raster() != null && !scale.classes())) {
            return;
        }
        Map<Scale.Band, Set<List<Double>>> squares = new TreeMap<>(
                Comparator.comparing((Scale.Band band) -> band.colour().equals(Scale.VERMILION))
                        .thenComparingDouble(Scale.Band::from));
        double[] places = patches.places();
        for (int i = 0; i < patches.values().length; i++) {
            if (!Float.isNaN(patches.values()[i]) && frame.shown().contains(places[3 * i], places[3 * i + 1])) {
                squares.computeIfAbsent(scale.bandOf(patches.values()[i]), unused -> new LinkedHashSet<>())
                        .add(List.of(frame.x(places[3 * i]), frame.y(places[3 * i + 1])));
            }
        }
        for (Map.Entry<Scale.Band, Set<List<Double>>> band : squares.entrySet()) {
            String colour = band.getKey().colour();
            // Beside numbered buildings, windows that the variant leaves as they are step back.
            boolean quiet = values.features().stream().anyMatch(Feature::isPin)
                    && (colour.equals(Scale.BLUE) || colour.equals(Scale.GREY));
            double half = Math.max(0.7, 0.55 * patches.size() * frame.perMetre())
                    * (quiet ? 0.45 : colour.equals(Scale.VERMILION) ? 1.2 : 1);
            canvas.areas(
                    band.getValue().stream()
                            .map(at -> square(at.get(0), at.get(1), half))
                            .toList(),
                    colour);
        }
    }

    private static double[] square(double x, double y, double half) {
        return new double[] {x - half, y - half, x + half, y - half, x + half, y + half, x - half, y + half};
    }

    private void drawFeature(Feature feature, MapFrame frame, PdfCanvas canvas) throws IOException {
        List<double[]> lines = frame.lines(feature.rings(), feature.shape().equals("polygon"));
        if (feature.shape().equals("point")) {
            for (double[] point : lines) {
                canvas.disc(point[0], point[1], 4.5, "#ffffff");
                canvas.disc(point[0], point[1], 3.5, feature.colour());
            }
        } else {
            boolean filled = feature.shape().equals("polygon")
                    && (result.massing() != null || feature.properties().containsKey("filled"));
            canvas.path(lines, feature.colour(), filled ? 0 : feature.draped() ? 0.8 : 1.6);
        }
    }
}
