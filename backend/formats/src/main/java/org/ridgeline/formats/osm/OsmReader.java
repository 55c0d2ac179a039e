package org.ridgeline.formats.osm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;
import org.ridgeline.formats.Head;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.geometry.Rings;

/** Reads the buildings of OpenStreetMap: closed ways and multipolygons with a {@code building} tag. */
public final class OsmReader {
    private static final Pattern OSM_ROOT = Pattern.compile("(?i)<osm[\\s>]");
    private static final Pattern ELEMENTS =
            Pattern.compile("\"elements\"\\s*:\\s*\\[\\s*\\{\\s*\"type\"\\s*:\\s*\"(node|way|relation)\"");

    private OsmReader() {}

    public static boolean recognises(Head head) {
        return head.isXml() ? head.contains(OSM_ROOT) : head.isJson() && head.contains(ELEMENTS);
    }

    public static boolean isPbf(Head head) {
        return head.has("OSMHeader", 6);
    }

    public static FootprintLayer read(Path file) {
        return FootprintLayer.whole(file, OsmReader::stream);
    }

    /** As a {@link FootprintLayer.Reader}. */
    public static FootprintLayer stream(Path file, Consumer<Footprint> sink) {
        return stream(file, OsmExtract.WORLD, sink);
    }

    /** Those with a corner in an area, which is in degrees. */
    public static FootprintLayer stream(Path file, Envelope area, Consumer<Footprint> sink) {
        OsmExtract.read(file, area, OsmReader::isBuilding, footprints(sink));
        return layer(file, List.of());
    }

    /** The first few of a file that is too large to read whole, and how many it has. */
    public record Sample(FootprintLayer layer, int count) {}

    public static Sample sample(Path file, int most) {
        List<Footprint> first = new ArrayList<>();
        int count = OsmExtract.sample(file, OsmReader::isBuilding, most, footprints(first::add));
        return new Sample(layer(file, first), count);
    }

    private static boolean isBuilding(Map<String, String> tags) {
        return OsmFeature.is(tags, "building");
    }

    private static Consumer<OsmFeature> footprints(Consumer<Footprint> sink) {
        return feature -> {
            if (!(feature.shape() instanceof Point)) {
                sink.accept(new Footprint(
                        feature.id(),
                        feature.flaw() == null ? feature.area() : Rings.FACTORY.createPolygon(),
                        new LinkedHashMap<>(feature.tags()),
                        feature.flaw()));
            }
        };
    }

    private static FootprintLayer layer(Path file, List<Footprint> footprints) {
        return new FootprintLayer(file, footprints, "EPSG:4326", List.of());
    }
}
