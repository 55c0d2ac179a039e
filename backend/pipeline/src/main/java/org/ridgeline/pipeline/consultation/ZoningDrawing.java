package org.ridgeline.pipeline.consultation;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.Illustration;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.formats.geotiff.GeoTiff;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.ingest.Rasters;

/**
 * What a plan lays down for the land, as a picture that lies north up in the city's system. It is stored as JSON: add fields,
 * never rename them.
 *
 * @param area what the picture covers
 * @param legend none for a scanned drawing, which has its own
 */
public record ZoningDrawing(Bounds area, Illustration picture, List<Zone> legend) {
    private static final int PIXELS = 2048;
    private static final long MOST_SOURCE_PIXELS = 400_000_000;
    private static final int STRIP = 512;
    private static final int MOST_KINDS = 40;
    private static final List<String> NAMES =
            List.of("label", "name", "use", "zone", "nutzung", "bezeichnung", "bestemming", "naam", "art", "type");
    private static final List<String> COLOURS = List.of("fill", "colour", "color", "farbe", "kleur");
    private static final List<String> PALETTE = List.of(
            Scale.ORANGE,
            "#009e73",
            Scale.PURPLE,
            Scale.YELLOW,
            Scale.SKY_BLUE,
            Scale.VERMILION,
            Scale.GREY,
            Scale.BLUE);

    /** One kind of zone. */
    public record Zone(String colour, String name) {}

    /** Of a GeoTIFF, or of a vector file's polygons. These are named and coloured by attributes such as "name" and "fill". */
    public static ZoningDrawing read(Path file, CityScenes city) {
        return FileKind.of(file) == FileKind.TIFF ? scanned(file, city) : drawn(PlanBoundary.areasOf(file, city));
    }

    private static ZoningDrawing drawn(List<Footprint> zones) {
        Envelope area = new Envelope();
        zones.forEach(zone -> area.expandToInclude(zone.box()));
        Overlay overlay = Overlay.onGrid(area, PIXELS);
        Map<String, String> colours = new LinkedHashMap<>();
        Set<Zone> legend = new LinkedHashSet<>();
        // The largest first, so that what lies within a zone stays in sight.
        for (Footprint zone : zones.stream()
                .sorted(Comparator.comparingDouble(it -> -it.outline().getArea()))
                .toList()) {
            String name = attribute(zone, NAMES).orElse("");
            String colour = attribute(zone, COLOURS)
                    .filter(typed -> typed.matches("#\\p{XDigit}{6}"))
                    .orElseGet(() ->
                            colours.computeIfAbsent(name, unused -> PALETTE.get(colours.size() % PALETTE.size())));
            overlay.fill(zone.outline(), Color.decode(colour));
            overlay.stroke(zone.outline(), Color.DARK_GRAY, 0.25, false);
            if (!name.isEmpty() && legend.size() < MOST_KINDS) {
                legend.add(new Zone(colour, name));
            }
        }
        return new ZoningDrawing(Plans.bounds(area), overlay.png(), List.copyOf(legend));
    }

    private static Optional<String> attribute(Footprint zone, List<String> names) {
        return names.stream()
                .flatMap(name -> zone.attributes().entrySet().stream()
                        .filter(entry -> entry.getKey().equalsIgnoreCase(name)))
                .map(entry -> Objects.toString(entry.getValue(), "").strip())
                .filter(text -> !text.isEmpty())
                .findFirst();
    }

    private static ZoningDrawing scanned(Path file, CityScenes city) {
        try (GeoTiff tiff = Rasters.open(file)) {
            Grid grid = tiff.grid();
            if ((long) grid.columns() * grid.rows() > MOST_SOURCE_PIXELS) {
                throw new InputException(
                        file.toString(),
                        Message.of("procedure.drawingTooLarge", MOST_SOURCE_PIXELS / 1_000_000),
                        Message.of("procedure.saveCoarser"));
            }
            Geometry sheet = tiff.system()
                    .orElse(city.system())
                    .transformTo(city.system())
                    .apply(Rings.FACTORY.createLineString(new Coordinate[] {
                        new Coordinate(grid.west(), grid.north()),
                        new Coordinate(grid.envelope().getMaxX(), grid.north()),
                        new Coordinate(grid.west(), grid.envelope().getMinY()),
                        new Coordinate(
                                grid.envelope().getMaxX(), grid.envelope().getMinY())
                    }));
            PlanBoundary.requireNear(sheet.getEnvelopeInternal(), file, city);
            Overlay overlay = Overlay.onGrid(sheet.getEnvelopeInternal(), PIXELS);
            overlay.paste(thinned(tiff), sheet.getCoordinates(), 1);
            return new ZoningDrawing(Plans.bounds(sheet.getEnvelopeInternal()), overlay.png(), List.of());
        }
    }

    /** Each pixel is the mean of those that it stands for, so that thin lines stay. */
    private static BufferedImage thinned(GeoTiff tiff) {
        int columns = tiff.grid().columns();
        int rows = tiff.grid().rows();
        int step = Math.min(Math.min(columns, rows), Math.max(1, Math.max(columns, rows) / PIXELS));
        BufferedImage image = new BufferedImage(columns / step, rows / step, BufferedImage.TYPE_INT_ARGB);
        int strip = Math.max(1, STRIP / step);
        for (int top = 0; top < image.getHeight(); top += strip) {
            int height = Math.min(strip, image.getHeight() - top);
            int[] colours = tiff.readColours(0, top * step, columns, height * step);
            for (int at = 0; at < height * image.getWidth(); at++) {
                int x = at % image.getWidth();
                int y = at / image.getWidth();
                int mean = 0;
                for (int shift = 0; shift < 32; shift += 8) {
                    int sum = 0;
                    for (int i = 0; i < step * step; i++) {
                        sum += (colours[(y * step + i / step) * columns + x * step + i % step] >>> shift) & 255;
                    }
                    mean |= (sum / (step * step)) << shift;
                }
                image.setRGB(x, top + y, mean);
            }
        }
        return image;
    }
}
