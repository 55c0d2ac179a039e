package org.ridgeline.pipeline.buildings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.formats.terrain.HeightGrid;
import org.ridgeline.model.Progress;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.terrain.TerrainJoin;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.ingest.FileWalk;
import org.ridgeline.pipeline.ingest.Systems;
import org.ridgeline.pipeline.maps.MapFiles;
import org.ridgeline.pipeline.maps.OsmTown;
import org.ridgeline.pipeline.terrain.OfficialTerrain;

/** A city without a survey: OpenStreetMap's buildings, on the terrain of files or else on level ground at 0. */
public final class MappedCity {
    /** An attribute of each of its buildings. */
    public static final String HEIGHT_SOURCE = OsmTown.HEIGHT_SOURCE;

    /** Level ground has at most this many nodes a side, which lie at least so many metres apart. */
    private static final int NODES = 1000;

    private static final double SPACING = 2;

    private static final Message LEVEL_GROUND = Message.of("pipeline.groundIsLevel");

    public final CoordinateSystem system;
    public final Terrain terrain;
    private final OsmTown town;
    private final List<Message> notes = new ArrayList<>();

    /** It is in the user's {@code crs}, or else in that of the terrain, or else in its UTM zone. */
    public MappedCity(MapFiles maps, Map<Path, HeightGrid> terrains, @Nullable String crs) {
        CoordinateSystem chosen = Systems.chosen(crs);
        town = new OsmTown(
                maps,
                chosen != null
                        ? chosen
                        : terrains.values().stream()
                                .flatMap(grid -> Systems.usable(grid::system).stream())
                                .findFirst()
                                .orElse(null));
        system = town.system;
        OfficialTerrain official = new OfficialTerrain(terrains, chosen, system);
        terrain = official.isEmpty()
                ? level(town.area)
                : official.start(town.area).build();
        notes.addAll(official.notes());
        if (official.isEmpty()) {
            notes.add(LEVEL_GROUND);
        }
    }

    private MappedCity(OsmTown town, Terrain standing, OfficialTerrain official) {
        this.town = town;
        system = town.system;
        if (official.isEmpty()) {
            terrain = standing;
        } else {
            Terrain given = official.start(standing.bounds().envelope()).build();
            terrain = isLevel(standing) ? given : TerrainJoin.of(standing, given, (x, y) -> true);
        }
        notes.addAll(official.notes());
    }

    /** The buildings that the maps have on the terrain of a city that exists, if there are any. Terrain files improve that. */
    public static Optional<MappedCity> on(
            Terrain standing,
            CoordinateSystem system,
            MapFiles maps,
            Map<Path, HeightGrid> terrains,
            @Nullable String crs) {
        return Optional.of(new OsmTown(maps, system, standing.bounds().envelope()))
                .filter(town -> !town.isEmpty())
                .map(town ->
                        new MappedCity(town, standing, new OfficialTerrain(terrains, Systems.chosen(crs), system)));
    }

    /** Whether some files have neither points nor a model, while the maps have an extract of OpenStreetMap. */
    public static boolean isAllThereIs(List<Path> filesOrFolders, MapFiles maps) {
        if (!OsmTown.isIn(maps)) {
            return false;
        }
        try (FileWalk walk = new FileWalk(filesOrFolders)) {
            return walk.problems.isEmpty()
                    && walk.files.stream()
                            .allMatch(file -> maps.has(file.path())
                                    || !(file.named()
                                            || file.kind().isPoints()
                                            || file.kind().isModel()
                                            || FileKind.isPromisedBy(file.path())));
        }
    }

    public City build(int threads, LayerWriters writers, Progress progress) {
        writers.terrain().accept(system, terrain);
        Map<String, Integer> methods = town.build(
                terrain, threads, building -> writers.buildings().add(Arrival.of(building)), notes, progress);
        writers.buildings().finish();
        int count = methods.values().stream().mapToInt(Integer::intValue).sum();
        return new City(system, terrain, List.copyOf(notes), new Summary(0, 0, count, 0, 0, 0, methods));
    }

    /** Of some buildings that an earlier extract gave, with their middles, the ids of those that this one says are gone. */
    public List<String> goneAmong(Map<String, Coordinate> earlier) {
        return town.goneAmong(earlier);
    }

    /** Whether a note on an earlier extract's city no longer holds. */
    public boolean outdates(Message note) {
        return OsmTown.isTally(note) || (note.equals(LEVEL_GROUND) && !isLevel(terrain));
    }

    private static boolean isLevel(Terrain terrain) {
        return terrain.bounds().minZ() == 0 && terrain.bounds().maxZ() == 0;
    }

    private static Terrain level(Envelope area) {
        double cell = Math.max(SPACING, Math.ceil(area.maxExtent() / NODES));
        int columns = 2 + (int) (area.getWidth() / cell);
        int rows = 2 + (int) (area.getHeight() / cell);
        return new GridTerrain(
                Math.floor(area.getMinX()), Math.floor(area.getMinY()), cell, columns, rows, new float[columns * rows]);
    }
}
