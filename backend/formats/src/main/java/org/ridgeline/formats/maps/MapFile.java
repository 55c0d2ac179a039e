package org.ridgeline.formats.maps;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.gml.GmlReader;
import org.ridgeline.formats.osm.OsmExtract;
import org.ridgeline.formats.osm.OsmReader;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.Outlying;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Message;

/** A file of vectors, which may be a map, footprints or both. */
public final class MapFile {
    public final Path path;
    public final FileKind kind;
    public final List<MapLayer> layers;

    /** Reads the first features of each layer. A file that is {@code named} was given as a map. */
    public MapFile(Path path, FileKind kind, List<LayerClasses> assigned, boolean named) {
        this.path = path;
        this.kind = kind;
        layers = kind.layers(path).stream()
                .map(layer -> new MapLayer(layer, kind, assigned, named))
                .toList();
    }

    public static boolean mayBeOne(FileKind kind) {
        return kind.holdsFootprints() || kind == FileKind.BGT || kind == FileKind.NAS;
    }

    /** A layer of buildings or parcels counts as a map only beside the rest of its map. */
    public boolean isMapAmong(List<MapFile> files) {
        if (!kind.holdsFootprints() || hasGround()) {
            return true;
        } else if (scheme() == Scheme.OWN) {
            return layers.stream().anyMatch(layer -> layer.legend != null) && !mayHaveBuildings();
        }
        return (scheme() == Scheme.BGT && !mayHaveBuildings())
                || files.stream().anyMatch(other -> other.scheme() == scheme() && other.hasGround());
    }

    public Scheme scheme() {
        return kind.isOsm()
                ? Scheme.OSM
                : layers.stream()
                        .map(layer -> layer.scheme)
                        .min(Comparator.naturalOrder())
                        .orElse(Scheme.OWN);
    }

    public List<String> credits() {
        boolean fromOsm = layers.stream().anyMatch(layer -> layer.hasField("osmid"));
        return (fromOsm ? Scheme.OSM : scheme()).credits();
    }

    /** Throws an InputException if it names one that cannot be used. */
    public Optional<CoordinateSystem> system() {
        return kind.isOsm()
                ? Optional.of(CoordinateSystem.WGS84)
                : layers.stream().filter(layer -> !layer.isEmpty()).findFirst().flatMap(MapLayer::system);
    }

    public boolean mayHaveBuildings() {
        return kind.isOsm() || layers.stream().anyMatch(MapLayer::mayHaveBuildings);
    }

    /** Whether only its legend can tell its buildings from its other features. */
    public boolean hasMoreThanBuildings() {
        return scheme() == Scheme.BGT || layers.stream().anyMatch(layer -> layer.legend instanceof OwnLegend);
    }

    /** As a {@link FootprintLayer.Reader}. */
    public FootprintLayer buildings(Path file, Consumer<Footprint> sink) {
        if (kind.isOsm()) {
            return OsmReader.stream(file, sink);
        }
        List<MapLayer> built =
                layers.stream().filter(MapLayer::mayHaveBuildings).toList();
        Set<String> found = new LinkedHashSet<>();
        String system = null;
        for (MapLayer layer : built) {
            layer.vectors.read(feature -> {
                if (feature.outline().getDimension() == 2
                        && (layer.legend == null || layer.legend.isBuilding(feature))) {
                    Map<String, @Nullable Object> attributes = new LinkedHashMap<>(feature.attributes());
                    attributes.keySet().removeAll(Set.of(GmlReader.TYPE, GmlReader.POINTS));
                    sink.accept(new Footprint(feature.id(), feature.outline(), attributes, feature.problem()));
                    found.add(layer.vectors.name());
                }
            });
            system = found.contains(layer.vectors.name())
                    ? layer.vectors.systemName().get()
                    : system;
        }
        List<Message> notes = layers.size() > 1
                ? found.stream()
                        .map(name -> Message.of("formats.layersRead", file.getFileName(), name))
                        .toList()
                : List.of();
        return new FootprintLayer(file, List.of(), system, notes);
    }

    /**
     * What came of drawing a file.
     *
     * @param centre of all its features, in longitude and latitude; null if it has none
     * @param damaged how many features have no geometry that can be read
     */
    public record Drawn(boolean met, double @Nullable [] centre, long damaged) {}

    /**
     * Passes on what lies in an area, and what lies around it as {@link Outlying} features. A layer that names no system is
     * taken to be in the {@code assumed} one.
     */
    public Drawn draw(CoordinateSystem city, Envelope area, CoordinateSystem assumed, Consumer<GroundFeature> sink) {
        if (kind.isOsm()) {
            Sheet sheet = new Sheet(CoordinateSystem.WGS84, city, area, CoverArea.Origin.SKETCH, sink);
            List<OsmDrawing> drawings = List.of(new OsmDrawing(sheet), new OsmDrawing(sheet.outskirts()));
            Envelope extent = OsmExtract.read(
                    path,
                    sheet.around(Outlying.REACH),
                    tags -> tags.containsKey("building") || OsmTags.matter(tags),
                    feature -> drawings.forEach(drawing -> drawing.draw(feature)));
            drawings.forEach(drawing -> drawing.finish(extent));
            return new Drawn(sheet.isMet(), centre(extent, CoordinateSystem.WGS84), 0);
        }
        Drawn drawn = new Drawn(false, null, 0);
        for (MapLayer layer : layers) {
            Legend legend = layer.legend;
            if (legend != null && !layer.isEmpty()) {
                CoordinateSystem system = layer.system().orElse(assumed);
                Sheet sheet = new Sheet(
                        system,
                        city,
                        area,
                        credits().equals(Scheme.OSM.credits()) ? CoverArea.Origin.SKETCH : CoverArea.Origin.OFFICIAL,
                        sink);
                List<Sheet> sheets = List.of(sheet, sheet.outskirts());
                Envelope extent = new Envelope();
                long[] damaged = {drawn.damaged};
                layer.vectors.read(feature -> {
                    extent.expandToInclude(feature.outline().getEnvelopeInternal());
                    damaged[0] += feature.outline().isEmpty() && legend.isGround(feature) ? 1 : 0;
                    for (Sheet each : sheets) {
                        if (each.meets(feature.outline())) {
                            legend.draw(feature, each);
                        }
                    }
                });
                drawn = new Drawn(
                        drawn.met || sheet.isMet(),
                        extent.isNull() ? drawn.centre : centre(extent, system),
                        damaged[0]);
            }
        }
        return drawn;
    }

    private boolean hasGround() {
        return kind.isOsm() || layers.stream().anyMatch(MapLayer::hasGround);
    }

    private static double @Nullable [] centre(Envelope box, CoordinateSystem system) {
        return box.isNull() ? null : system.toWgs84(box.centre().x, box.centre().y);
    }
}
