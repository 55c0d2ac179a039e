package org.ridgeline.formats.maps;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.geopackage.GeoPackageReader;
import org.ridgeline.formats.gml.GmlReader;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.formats.vector.VectorLayer;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.crs.CoordinateSystem;

/** A layer of vectors, with the legend that its first features show it to have. */
public final class MapLayer {
    private static final int FIRST = 500;
    private static final int LARGE_LAYERS_KNOWN = 32;
    private static final Envelope GLOBE = new Envelope(-180, 360, -90, 90);

    /** By file, size and time. A server looks at a delivery several times. */
    private static final Map<String, Census> COUNTED = new ConcurrentHashMap<>();

    final VectorLayer vectors;
    final Scheme scheme;
    final @Nullable Legend legend;
    private final boolean isTable;
    private final List<Footprint> first;
    private final Set<String> fieldNames;
    private final Census sample = new Census();

    /** A layer that is {@code named} was given as a map, and cannot be footprints. */
    MapLayer(VectorLayer given, FileKind kind, List<LayerClasses> assigned, boolean named) {
        isTable = kind == FileKind.GEOPACKAGE;
        vectors = given.name().matches("(?i)AX_.*") && kind != FileKind.NAS ? typed(given) : given;
        first = vectors.first(FIRST);
        first.forEach(sample);
        fieldNames = first.stream()
                .flatMap(feature -> feature.attributes().keySet().stream())
                .distinct()
                .map(Vocabulary::fold)
                .collect(Collectors.toSet());
        Optional<LayerClasses> chosen = assigned.stream()
                .filter(classes -> classes.layer().equals(key())
                        && (classes.field().isEmpty() || hasField(Vocabulary.fold(classes.field()))))
                .findFirst();
        if (chosen.isPresent()) {
            scheme = Scheme.OWN;
            legend = new OwnLegend(chosen.get());
        } else if (kind == FileKind.BGT || first.stream().anyMatch(BgtLegend::isTelling)) {
            scheme = Scheme.BGT;
            legend = new BgtLegend();
        } else if (kind == FileKind.NAS || first.stream().anyMatch(AlkisLegend::isTelling)) {
            scheme = Scheme.ALKIS;
            legend = new AlkisLegend();
        } else if (first.stream().anyMatch(OsmLegend::isTelling)) {
            scheme = Scheme.OSM;
            legend = new OsmLegend();
        } else {
            scheme = Scheme.OWN;
            legend = OwnLegend.guess(
                            key(), given.name(), named || OwnLegend.isLikely(sample) ? census() : sample, named)
                    .map(OwnLegend::new)
                    .orElse(null);
        }
    }

    /** Its file's name, and after a slash its own if the file can have several. */
    public String key() {
        return vectors.file().getFileName() + (isTable ? "/" + vectors.name() : "");
    }

    /** Whether its classes are a matter of choice, and not of a standard. */
    public boolean isOwn() {
        return scheme == Scheme.OWN && !isEmpty();
    }

    /** As they were assigned or guessed. */
    public Optional<LayerClasses> classes() {
        return legend instanceof OwnLegend own ? Optional.of(own.classes) : Optional.empty();
    }

    /** Of its first features only. */
    public Census sample() {
        return sample;
    }

    /** Of all its features. */
    public Census census() {
        if (first.size() < FIRST) {
            return sample;
        }
        String stamp = stamp();
        Census census = COUNTED.get(stamp);
        if (census == null) {
            census = new Census();
            vectors.read(census);
            if (COUNTED.size() >= LARGE_LAYERS_KNOWN) {
                COUNTED.clear();
            }
            COUNTED.put(stamp, census);
        }
        return census;
    }

    /** The one that it names, or WGS 84 if it names none and is in degrees. */
    Optional<CoordinateSystem> system() {
        String name = vectors.systemName().get();
        CoordinateSystem system =
                name == null ? CoordinateSystem.WGS84 : CoordinateSystem.parse(name, Sources.name(vectors.file()));
        boolean inDegrees =
                sample.box.isNull() || (GLOBE.contains(sample.box) && (name != null || sample.box.maxExtent() < 10));
        return system.isGeographic() && !inDegrees ? Optional.empty() : Optional.of(system);
    }

    boolean isEmpty() {
        return first.isEmpty();
    }

    boolean hasField(String name) {
        return fieldNames.contains(name);
    }

    boolean hasGround() {
        if (legend instanceof OwnLegend own) {
            return values(own).anyMatch(kind -> kind.cover != null);
        }
        return legend != null && first.stream().anyMatch(legend::isGround);
    }

    /** A layer of several types may have them anywhere. */
    boolean mayHaveBuildings() {
        if (legend instanceof OwnLegend own) {
            return values(own).anyMatch(kind -> kind == MapClass.BUILDING);
        } else if (legend == null) {
            return sample.polygons > 0 && GeoPackageReader.namesBuildings(vectors.name());
        } else if (scheme == Scheme.BGT) {
            return sample.polygons > 0 && first.stream().map(Fields::new).anyMatch(BgtLegend::isPand);
        }
        return first.size() == FIRST || first.stream().anyMatch(legend::isBuilding);
    }

    private Stream<MapClass> values(OwnLegend own) {
        String field = own.classes.field();
        Set<String> values = field.isEmpty()
                ? Set.of("")
                : census().values.getOrDefault(field, Map.of()).keySet();
        return Stream.concat(values.stream().map(own.classes::classOf), own.classes.classes().values().stream());
    }

    private String stamp() {
        try {
            Path file = vectors.file();
            Path table = Sources.companion(file, "dbf").orElse(file);
            return Sources.name(file) + "|" + key() + "|" + Files.size(file) + "|" + Files.getLastModifiedTime(file)
                    + "|" + Files.getLastModifiedTime(table);
        } catch (IOException e) {
            throw Sources.unreadable(vectors.file(), e);
        }
    }

    /** With its name as each feature's type. */
    private static VectorLayer typed(VectorLayer layer) {
        return new VectorLayer(
                layer.file(),
                layer.name(),
                layer.systemName(),
                sink -> layer.read(feature -> {
                    Map<String, @Nullable Object> attributes = new LinkedHashMap<>(feature.attributes());
                    attributes.put(GmlReader.TYPE, layer.name());
                    sink.accept(new Footprint(feature.id(), feature.outline(), attributes, feature.problem()));
                }));
    }
}
