package org.ridgeline.pipeline.maps;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.formats.Head;
import org.ridgeline.formats.Limits;
import org.ridgeline.formats.maps.Clipping;
import org.ridgeline.formats.maps.MapFile;
import org.ridgeline.formats.maps.Sheet;
import org.ridgeline.formats.osm.OsmExtract;
import org.ridgeline.formats.osm.OsmFeature;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.crs.Transform;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.ingest.InputFile;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.ingest.Systems;

/** The buildings of a city that has no survey, from OpenStreetMap alone. Their outlines are held in memory. */
public final class OsmTown {
    /** The attribute that says what a building's height rests on. */
    public static final String HEIGHT_SOURCE = "height_source";

    /** In megabytes of PBF or of gzip; plain text may have ten times as many. */
    private static final int LARGEST_FILES = 50;

    private static final int MOST_BUILDINGS = 250_000;
    private static final int HEAP_PER_BUILDING = 4000;

    /** In metres. */
    private static final int WIDEST = 60_000;

    private static final double MARGIN = 150;

    /** In degrees: a country may use one zone well beyond where it is registered. */
    private static final double STRAY = 4;

    /** Projected, and in metres. */
    public final CoordinateSystem system;

    /** Around the buildings. */
    public final Envelope area = new Envelope();

    private final String names;
    private final Map<String, OsmFeature> found = new LinkedHashMap<>();
    private final Set<String> incomplete = new HashSet<>();
    private final List<OsmFeature> outlines = new ArrayList<>();
    private final List<OsmFeature> parts = new ArrayList<>();

    /** Reads the extracts among some maps. The city is in the {@code chosen} system if there is one, and else in its UTM zone. */
    public OsmTown(MapFiles maps, @Nullable CoordinateSystem chosen) {
        List<MapFile> files = extracts(maps);
        names = namesOf(files);
        long bytes = files.stream()
                .mapToLong(file -> InputFile.size(file.path)
                        / (file.kind == FileKind.OSM_PBF || Head.of(file.path).isGzip() ? 1 : 10))
                .sum();
        if (bytes > LARGEST_FILES * 1_000_000L) {
            throw tooLarge(Message.of("pipeline.extractTooLarge", LARGEST_FILES, 10 * LARGEST_FILES));
        }
        files.forEach(file -> OsmExtract.read(file.path, OsmExtract.WORLD, OsmTown::isBuilt, this::keep));
        incomplete.removeAll(found.keySet());
        Envelope degrees = new Envelope();
        found.values().forEach(feature -> degrees.expandToInclude(feature.area().getEnvelopeInternal()));
        if (degrees.isNull()) {
            throw new InputException(
                    names, Message.of("pipeline.mapWithoutBuildings"), Message.of("pipeline.exportWithBuildings"));
        }
        system = systemAt(degrees.centre(), chosen);
        Transform transform = CoordinateSystem.WGS84.transformTo(system);
        if (!(Sheet.transformed(degrees, transform).maxExtent() <= WIDEST)) {
            throw tooLarge(Message.of("pipeline.extractTooWide", WIDEST / 1000));
        }
        found.values().forEach(feature -> place(feature, transform));
        found.clear();
        area.expandBy(MARGIN);
    }

    /** Reads what the extracts, which may be of any size, have in an area. */
    public OsmTown(MapFiles maps, CoordinateSystem system, Envelope within) {
        this.system = system;
        names = namesOf(extracts(maps));
        Envelope degrees = Sheet.transformed(within, system.transformTo(CoordinateSystem.WGS84));
        extracts(maps).forEach(file -> OsmExtract.read(file.path, degrees, OsmTown::isBuilt, this::keep));
        incomplete.removeAll(found.keySet());
        Transform transform = CoordinateSystem.WGS84.transformTo(system);
        found.values().forEach(feature -> place(feature, transform));
        found.clear();
        List.of(outlines, parts)
                .forEach(all -> all.removeIf(
                        feature -> !within.intersects(feature.area().getEnvelopeInternal())));
    }

    /** Whether there is an extract among some maps. */
    public static boolean isIn(MapFiles maps) {
        return !extracts(maps).isEmpty();
    }

    public boolean isEmpty() {
        return outlines.isEmpty() && parts.isEmpty();
    }

    /**
     * Of some buildings with their middles, the ids of those that lie among its own and are not one of them. An extract with
     * less than half as many buildings there is a selection, such as the schools, and says nothing of the others.
     */
    public List<String> goneAmong(Map<String, Coordinate> earlier) {
        List<OsmFeature> own = grouped().stream().map(MappedBuilding::outline).toList();
        Predicate<Coordinate> among = Overlay.holder(Rings.FACTORY
                .createGeometryCollection(own.stream().map(OsmFeature::area).toArray(Geometry[]::new))
                .convexHull());
        Set<String> ids = new HashSet<>(incomplete);
        own.forEach(outline -> ids.add(outline.id()));
        List<String> there = earlier.entrySet().stream()
                .filter(building -> among.test(building.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        return 2 * own.size() < there.size()
                ? List.of()
                : there.stream().filter(id -> !ids.contains(id)).toList();
    }

    /** Whether a note is one of those that {@link #build} gives. */
    public static boolean isTally(Message note) {
        return Set.of("pipeline.madeFromOsm", "pipeline.outlinesIncomplete").contains(note.key());
    }

    /** Passes on the buildings in a fixed order, and counts them by {@link Assessment#method}. */
    public Map<String, Integer> build(
            Terrain terrain, int threads, Consumer<Building> sink, Collection<Message> notes, Progress progress) {
        List<MappedBuilding> buildings = grouped();
        HeightGuess guess = new HeightGuess(outlines);
        STRtree index = new STRtree();
        buildings.forEach(building -> index.insert(building.outline().area().getEnvelopeInternal(), building));
        index.build();
        Map<String, Integer> methods = new TreeMap<>();
        int[] done = {0};
        try (Workers workers = new Workers(threads)) {
            workers.map(buildings, mapped -> mapped.build(overlapping(mapped, index), guess, terrain), built -> {
                progress.report(Message.of("pipeline.raisingBuildings"), ++done[0], buildings.size());
                built.ifPresent(building -> {
                    if (building.parts().isEmpty()) {
                        incomplete.add(building.id());
                    } else {
                        methods.merge(
                                Objects.requireNonNull(building.assessment()).method(), 1, Integer::sum);
                        sink.accept(building);
                    }
                });
            });
        }
        int estimated = methods.getOrDefault(Assessment.ESTIMATED, 0);
        int count = estimated + methods.getOrDefault(Assessment.MAPPED, 0);
        notes.add(Message.of("pipeline.madeFromOsm", estimated, count));
        if (!incomplete.isEmpty()) {
            notes.add(Message.of("pipeline.outlinesIncomplete", incomplete.size()));
        }
        return methods;
    }

    private static List<MapFile> extracts(MapFiles maps) {
        return maps.files().stream().filter(file -> file.kind.isOsm()).toList();
    }

    private static String namesOf(List<MapFile> files) {
        return Inputs.names(files.stream().map(file -> file.path).toList());
    }

    private static List<MappedBuilding> overlapping(MappedBuilding building, STRtree index) {
        List<?> near = index.query(building.outline().area().getEnvelopeInternal());
        return near.stream()
                .map(MappedBuilding.class::cast)
                .filter(building::overlaps)
                .toList();
    }

    /** Each part goes to the smallest outline that holds it. One that lies in none is a building by itself. */
    private List<MappedBuilding> grouped() {
        List<MappedBuilding> buildings = new ArrayList<>();
        STRtree index = new STRtree();
        for (OsmFeature outline : outlines) {
            MappedBuilding building = new MappedBuilding(outline, new ArrayList<>());
            buildings.add(building);
            index.insert(outline.area().getEnvelopeInternal(), building);
        }
        for (OsmFeature part : parts) {
            Point inside = part.area().getInteriorPoint();
            List<MappedBuilding> around = new ArrayList<>();
            index.query(inside.getEnvelopeInternal(), item -> around.add((MappedBuilding) item));
            around.stream()
                    .filter(building -> building.outline().area().intersects(inside))
                    .min(Comparator.comparingDouble(
                            building -> building.outline().area().getArea()))
                    .ifPresentOrElse(
                            building -> building.parts().add(part),
                            () -> buildings.add(new MappedBuilding(part, List.of())));
        }
        for (MappedBuilding building : buildings) {
            if (!building.parts().isEmpty() && building.outline().is("building:part")) {
                building.parts().add(building.outline());
            }
        }
        return buildings;
    }

    private static boolean isBuilt(Map<String, String> tags) {
        boolean buried = "underground".equals(tags.get("location"))
                || (tags.getOrDefault("layer", "").startsWith("-")
                        && !tags.containsKey("height")
                        && tags.getOrDefault("building:levels", "0").equals("0"));
        return (OsmFeature.is(tags, "building") || OsmFeature.is(tags, "building:part")) && !buried;
    }

    private void keep(OsmFeature feature) {
        long most = Limits.inHeap(MOST_BUILDINGS, HEAP_PER_BUILDING);
        if (feature.flaw() != null) {
            incomplete.add(feature.id());
        } else if (!feature.area().isEmpty()) {
            found.putIfAbsent(feature.id(), feature);
        }
        if (found.size() > most) {
            throw tooLarge(Message.of("pipeline.extractTooMany", most));
        }
    }

    private void place(OsmFeature feature, Transform transform) {
        Geometry outline = transform.apply(feature.area());
        Envelope box = outline.getEnvelopeInternal();
        Geometry valid = Rings.FACTORY.buildGeometry(
                box.maxExtent() < Building.LARGEST ? Clipping.polygons(outline, box) : List.of());
        if (valid.isEmpty()) {
            incomplete.add(feature.id());
        } else {
            area.expandToInclude(box);
            (feature.is("building") ? outlines : parts)
                    .add(new OsmFeature(feature.id(), feature.tags(), valid, valid, null));
        }
    }

    private static CoordinateSystem systemAt(Coordinate place, @Nullable CoordinateSystem chosen) {
        if (chosen == null || chosen.isGeographic()) {
            return CoordinateSystem.WGS84.metric(place.x, place.y);
        }
        double[] at = chosen.fromWgs84(place.x, place.y);
        if (!Double.isFinite(at[0] + at[1])
                || chosen.area()
                        .filter(use -> use.distanceTo(place.x, place.y) > STRAY)
                        .isPresent()) {
            throw new InputException(
                    Systems.CHOICE,
                    Message.of("pipeline.systemNotForPlace", chosen.code()),
                    Message.of("pipeline.leaveSystemOut"));
        }
        return chosen.metric(at[0], at[1]);
    }

    private InputException tooLarge(Message cause) {
        return new InputException(names, cause, Message.of("pipeline.cutOutTown"));
    }
}
