package org.ridgeline.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.reconstruct.projection.Clusters;
import org.ridgeline.reconstruct.projection.GroundPlan;

/** Derives footprints from the roofs in the points, block by block. Each is named after a place inside it. */
record FoundFootprints(PointStore points, Terrain terrain, double overhang) {
    private static final String STAGE = "Finding outlines";
    /** A row of houses up to twice as long is found whole. */
    private static final double HALO = 192;

    SortedMap<Block, List<Footprint>> byBlock(Workers workers, Progress progress) {
        SortedMap<Block, List<Footprint>> found = new TreeMap<>();
        int total = points.blocks().size();
        progress.report(STAGE, 0, total);
        workers.map(points.blocks(), block -> Map.entry(block, in(block)), result -> {
            found.put(result.getKey(), result.getValue());
            progress.report(STAGE, found.size(), total);
        });
        return found;
    }

    private List<Footprint> in(Block block) {
        boolean classified = points.hasClass(PointClass.BUILDING);
        Envelope area = block.envelope(HALO);
        Clusters clusters = new Clusters(area, terrain, classified);
        points.forEachIn(area, clusters);
        List<Footprint> footprints = new ArrayList<>();
        for (Clusters.Cluster cluster : clusters.list()) {
            Envelope box = new Envelope(cluster.box());
            if (Block.at(box.centre().x, box.centre().y).equals(block)) {
                box.expandBy(GroundPlan.MARGIN);
                for (Polygon outline : GroundPlan.of(cluster, points.select(box), terrain, classified, overhang)) {
                    Coordinate inside = outline.getInteriorPoint().getCoordinate();
                    footprints.add(
                            new Footprint(String.format(Locale.ROOT, "roof-%.0f-%.0f", inside.x, inside.y), outline));
                }
            }
        }
        return footprints;
    }
}
