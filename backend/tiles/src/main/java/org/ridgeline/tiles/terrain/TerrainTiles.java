package org.ridgeline.tiles.terrain;

import static org.ridgeline.tiles.terrain.GridMesher.CELLS;
import static org.ridgeline.tiles.terrain.GridMesher.SIDE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.formats.quantizedmesh.LayerJson;
import org.ridgeline.formats.quantizedmesh.QuantizedMeshWriter;
import org.ridgeline.formats.quantizedmesh.TerrainTile;
import org.ridgeline.formats.quantizedmesh.TerrainVertex;
import org.ridgeline.formats.quantizedmesh.TileRange;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Buffers;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.globe.Ellipsoid;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.tiles.globe.Georeference;
import org.ridgeline.tiles.globe.TilePlan;

/** A dataset's ground as quantized-mesh tiles of a whole globe, which is a plain elsewhere. Safe for concurrent use. */
public final class TerrainTiles {
    /** Its nodes are 1.2 m apart. */
    private static final int FINEST_LEVEL = 18;

    /** The height error allowed, as a share of the distance between a level's nodes. */
    private static final double TOLERANCE = 0.01;

    /** Heights are sampled one node beyond each side, so that the slopes on a border agree with the neighbour's. */
    private static final int SAMPLED_SIDE = SIDE + 2;

    /** From this level on, where nodes are 19 m apart, water is cut in. The finest has it to a centimetre. */
    private static final int FIRST_SHORE_LEVEL = 14;

    private static final int FINEST_SHORE_LEVEL = 17;

    /** How far a shore may stray, as a share of the tile: a quarter of a pixel of its picture. */
    private static final double SHORE_TOLERANCE = 1.0 / 2048;

    /** In metres: water grows by this, which closes the hairlines that rounding leaves between its pieces. */
    private static final double WELD = 0.005;

    private final CityLayer<CoverArea> areas;
    private final Georeference georeference;
    private final Surroundings ground;
    private final Bounds region;
    private final List<List<TileRange>> available;

    public TerrainTiles(Terrain terrain, Georeference georeference) {
        this(terrain, GroundCover.NONE, georeference);
    }

    /** With the cover's level water cut in. */
    public TerrainTiles(Terrain terrain, GroundCover cover, Georeference georeference) {
        this(terrain, null, cover, georeference);
    }

    /** Beyond the terrain, the ground follows the {@code wider} one. */
    public TerrainTiles(Terrain terrain, @Nullable Terrain wider, GroundCover cover, Georeference georeference) {
        this.georeference = georeference;
        areas = cover.areas();
        ground = new Surroundings(terrain, wider);
        region = georeference.region(ground.bounds());
        double cell = wider == null ? terrain.cellSize() : Math.min(terrain.cellSize(), wider.cellSize());
        int finest = FINEST_LEVEL;
        while (finest > (cover.isEmpty() ? 0 : FINEST_SHORE_LEVEL) && spacing(finest - 1) <= cell) {
            finest--;
        }
        available = IntStream.rangeClosed(0, finest)
                .mapToObj(level -> Coverage.of(region, level))
                .toList();
    }

    /** The layer.json; {@code template} is a tile's address, with {z}, {x} and {y}. */
    public byte[] layer(String template) {
        return LayerJson.write(template, available);
    }

    /** The tiles of each level, from level 0. */
    public List<List<TileRange>> available() {
        return available;
    }

    /** A tile, if the layer lists it; x counts from 180° west, and y from the south pole. */
    public Optional<byte[]> tile(int level, int x, int y) {
        boolean listed = level >= 0
                && level < available.size()
                && available.get(level).stream().anyMatch(range -> range.contains(x, y));
        TerrainTile tile = new TerrainTile(level, x, y);
        return listed
                ? Optional.of(QuantizedMeshWriter.write(tile, withWater(tile, triangles(tile))))
                : Optional.empty();
    }

    private List<TerrainVertex> withWater(TerrainTile tile, List<TerrainVertex> land) {
        TilePlan plan = tile.level() < FIRST_SHORE_LEVEL
                ? null
                : TilePlan.of(tile, georeference, region).orElse(null);
        List<CoverArea> waters = plan == null ? List.of() : waters(tile.level(), plan);
        if (plan == null || waters.isEmpty()) {
            return land;
        }
        Geometry joined = Overlay.union(waters.stream().map(CoverArea::outline).toList());
        List<TerrainVertex> cut = Shores.cut(
                land,
                plan.toTile().transform(Buffers.mitred(joined, WELD, 2)),
                waters.stream()
                        .map(water -> new Shores.Body(
                                plan.toTile().transform(water.outline()),
                                place -> water.level()
                                        + georeference.datumHeight(tile.longitude(place.x), tile.latitude(place.y))))
                        .toList(),
                SHORE_TOLERANCE,
                Math.cos(Math.toRadians(tile.latitude(0.5))));
        // A polder's ditches can be more than a coarse tile holds.
        return cut.stream().distinct().count() > QuantizedMeshWriter.MAX_VERTICES ? land : cut;
    }

    /** Without water that is too narrow to be seen at a level. */
    private List<CoverArea> waters(int level, TilePlan plan) {
        Envelope box = plan.box(spacing(level));
        return areas.in(box).stream()
                .filter(area -> area.isLevel()
                        && (level >= FINEST_SHORE_LEVEL
                                || area.outline().getArea() / area.outline().getLength() > spacing(level) / 8))
                .flatMap(area -> Overlay.polygons(Overlay.clip(area.outline(), box)).stream()
                        .map(area::within))
                .toList();
    }

    private List<TerrainVertex> triangles(TerrainTile tile) {
        double[] samples = new double[SAMPLED_SIDE * SAMPLED_SIDE];
        Arrays.setAll(
                samples,
                i -> heightAt(
                        tile.longitude(fraction(i % SAMPLED_SIDE - 1)),
                        tile.latitude(fraction(i / SAMPLED_SIDE - 1)),
                        spacing(tile.level())));
        double[] heights = new double[SIDE * SIDE];
        Arrays.setAll(heights, node -> samples[sampleOf(node)]);

        List<TerrainVertex> corners = new ArrayList<>();
        new GridMesher(heights, TOLERANCE * spacing(tile.level()))
                .triangles(node -> corners.add(vertex(tile, node, samples)));
        return corners;
    }

    private static TerrainVertex vertex(TerrainTile tile, int node, double[] samples) {
        int at = sampleOf(node);
        double v = fraction(node / SIDE);
        double northRun = 2 * spacing(tile.level());
        double eastRun = northRun * Math.max(1e-3, Math.cos(Math.toRadians(tile.latitude(v))));
        return new TerrainVertex(
                fraction(node % SIDE),
                v,
                samples[at],
                (samples[at + 1] - samples[at - 1]) / eastRun,
                (samples[at + SAMPLED_SIDE] - samples[at - SAMPLED_SIDE]) / northRun);
    }

    private double heightAt(double longitude, double latitude, double spacing) {
        double height = ground.plain();
        // A projection gives nonsense far from its home, so it is asked only nearby.
        if (Math.abs(Math.IEEEremainder(longitude - region.centreX(), 360)) <= region.maxX() - region.centreX()
                && latitude >= region.minY()
                && latitude <= region.maxY()) {
            double[] plan = georeference.toPlan(longitude, latitude);
            height = ground.heightAt(plan[0], plan[1], spacing);
        }
        return height + georeference.datumHeight(longitude, latitude);
    }

    private static int sampleOf(int node) {
        return (node / SIDE + 1) * SAMPLED_SIDE + node % SIDE + 1;
    }

    private static double fraction(int cells) {
        return (double) cells / CELLS;
    }

    /** The metres between a level's nodes, from south to north. */
    private static double spacing(int level) {
        return TerrainTile.size(level) / CELLS * Ellipsoid.METRES_PER_DEGREE;
    }
}
