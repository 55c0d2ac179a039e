package org.ridgeline.survey.terrain;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.raster.Lattice;
import org.ridgeline.model.raster.Raster;
import org.ridgeline.model.raster.RasterEditor;
import org.ridgeline.model.raster.TiledRaster;
import org.ridgeline.model.raster.Window;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.terrain.TiledTerrain;
import org.ridgeline.model.text.Message;

/** A survey's terrain, what it rests on, and the height at which a building stands on it. Safe for concurrent use. */
public final class Ground {
    private static final Message STAGE = Message.of("pipeline.makingTerrain");
    private static final double LOCAL_MARGIN = 16;

    private final Terrain terrain;
    private final Map<Block, GroundSource> sources;

    private Ground(Terrain terrain, Map<Block, GroundSource> sources) {

        this.terrain = terrain;
        this.sources = sources;
    }

    /**
     * Samples the ground block by block, and fills what buildings and water hide.
     *
     * @param area what the terrain covers; it must hold points
     * @param outlines gives the footprints that touch a box, to any thread
     */
    public static Ground of(
            PointStore points,
            Envelope area,
            Function<Envelope, List<Geometry>> outlines,
            Workers workers,
            Progress progress) {
        GroundSampler sampler = new GroundSampler(points, outlines);
        Lattice lattice = Lattice.of(1);
        Window extent = Raster.covering(AssumedGround.grown(area, 0.5), 1);
        RasterEditor heights = TiledRaster.empty(lattice).edit();
        List<Block> blocks = points.blocks().stream()
                .filter(block -> block.envelope(0).intersects(area))
                .toList();
        Map<Block, GroundSource> sources = new HashMap<>();
        progress.report(STAGE, 0, blocks.size());
        workers.map(blocks, block -> Map.entry(block, sampler.sample(block.envelope(0))), result -> {
            Raster sampled = result.getValue().heights();
            heights.put(sampled.read(sampled.window().intersection(extent)));
            sources.put(result.getKey(), result.getValue().source());
            progress.report(STAGE, sources.size(), blocks.size());
        });
        TiledRaster samples = heights.finish();
        if (samples.tiles().isEmpty()) {
            sources.replaceAll((block, source) -> GroundSource.BUILDINGS_ONLY);
            Raster level = new Raster(lattice, new Window(extent.left(), extent.bottom(), 2, 2));
            Arrays.fill(level.values, (float) points.bounds().minZ());
            heights.put(level);
            samples = heights.finish();
        }
        return new Ground(TiledTerrain.filling(samples, extent), sources);
    }

    /** The terrain of one area alone, for a survey that has ground points. */
    public static Terrain near(PointStore points, Envelope area) {
        Raster heights = new GroundSampler(points, box -> List.of())
                .sample(AssumedGround.grown(area, LOCAL_MARGIN))
                .heights();
        return heights.known() > 0
                ? GridTerrain.filling(heights)
                : Terrain.level(area, points.bounds().minZ());
    }

    public Terrain terrain() {
        return terrain;
    }

    /** What the buildings of one block stand on. */
    public Patch patch(Block block) {
        return new Patch(terrain, sources.getOrDefault(block, GroundSource.GROUND_POINTS));
    }

    /** The ground around some buildings. */
    public record Patch(Terrain terrain, GroundSource source) {
        private static final double STEP = 0.5;

        /**
         * The lowest height of the terrain along an outline, so that no corner floats. Where the ground is only assumed,
         * it is also a storey below most of the points, so that no building vanishes in it.
         */
        public double baseOf(Geometry outline, PointCloud points) {
            double base = outline.isEmpty() ? terrain.bounds().minZ() : Double.POSITIVE_INFINITY;
            for (Object line : LinearComponentExtracter.getLines(outline)) {
                Coordinate[] corners = ((Geometry) line).getCoordinates();
                for (int i = 1; i < corners.length; i++) {
                    base = Math.min(base, lowestBetween(corners[i - 1], corners[i]));
                }
            }
            if (source == GroundSource.BUILDINGS_ONLY && points.size() > 0) {
                double[] heights = new double[points.size()];
                Arrays.setAll(heights, points::z);
                Arrays.sort(heights);
                base = Math.min(base, heights[heights.length * 3 / 4] - AssumedGround.STOREY);
            }
            return Math.floor(base * 1000) / 1000;
        }

        /** The same points, but those that the survey calls ground and that are a storey above it have no class. */
        public PointCloud checked(PointCloud points) {
            PointCloud checked = new PointCloud(points.size());
            for (int i = 0; i < points.size(); i++) {
                boolean raised = points.pointClass(i) == PointClass.GROUND
                        && points.z(i) > terrain.heightAt(points.x(i), points.y(i)) + RoofsInGround.LOWEST;
                checked.add(
                        points.x(i),
                        points.y(i),
                        points.z(i),
                        raised ? PointClass.OTHER : points.pointClass(i),
                        points.returnNumber(i),
                        points.returnCount(i));
            }
            return checked;
        }

        private double lowestBetween(Coordinate from, Coordinate to) {
            int steps = (int) (from.distance(to) / STEP) + 1;
            double lowest = Double.POSITIVE_INFINITY;
            for (int step = 0; step < steps; step++) {
                double share = (double) step / steps;
                lowest = Math.min(
                        lowest, terrain.heightAt(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)));
            }
            return lowest;
        }
    }
}
