package org.ridgeline.pipeline.buildings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.engine.Checkpoints;
import org.ridgeline.pipeline.ingest.Footprints;
import org.ridgeline.reconstruct.projection.Clusters;
import org.ridgeline.reconstruct.projection.GroundPlan;

/** Derives footprints from the roofs in the points, block by block. Each is named after a place inside it. */
public record FoundFootprints(PointStore points, Terrain terrain, double overhang, Checkpoints checkpoints) {
    /** The attribute that marks a building which the given footprints lack. */
    public static final String FLAG = "found_in_points";

    private static final Message STAGE = Message.of("pipeline.findingOutlines");
    /** In metres. A block sees a row whole if it touches it and the row is shorter. */
    private static final double HALO = 192;
    /** An outline is missing from the footprints if they cover a smaller share of it. */
    private static final double COVERED = 0.2;

    public SortedMap<Block, List<Footprint>> byBlock(Workers workers, Progress progress) {
        SortedMap<Block, List<Footprint>> found = new TreeMap<>();
        int total = points.blocks().size();
        progress.report(STAGE, 0, total);
        workers.map(
                points.blocks(),
                block -> Map.entry(block, named(checkpoints.get("outlines", block, () -> in(block)))),
                result -> {
                    found.put(result.getKey(), result.getValue());
                    progress.report(STAGE, found.size(), total);
                });
        return found;
    }

    /** The given footprints, and after them in each block those that they lack, flagged. */
    SortedMap<Block, List<Footprint>> beside(Footprints given, Workers workers, Progress progress) {
        SortedMap<Block, List<Footprint>> all = given.byBlock();
        byBlock(workers, progress).forEach((block, found) -> {
            for (Footprint footprint : found) {
                Geometry rest = footprint.outline();
                for (Geometry known : given.outlinesIn(rest.getEnvelopeInternal())) {
                    rest = without(rest, known);
                }
                if (rest.getArea() > (1 - COVERED) * footprint.outline().getArea()) {
                    all.computeIfAbsent(block, key -> new ArrayList<>())
                            .add(new Footprint(footprint.id(), rest, Map.of(FLAG, true), null));
                }
            }
        });
        return all;
    }

    /** A difference may also leave lines and points, which the next one would refuse. */
    private static Geometry without(Geometry outline, Geometry known) {
        return known instanceof Polygonal && !outline.isEmpty()
                ? Rings.FACTORY.buildGeometry(PolygonExtracter.getPolygons(
                        OverlayNGRobust.overlay(outline, GeometryFixer.fix(known), OverlayNG.DIFFERENCE)))
                : outline;
    }

    /** The outlines as well-known binary. */
    private byte[] in(Block block) {
        boolean classified = points.hasClass(PointClass.BUILDING);
        Envelope area = block.envelope(HALO);
        Clusters clusters = new Clusters(area, terrain, classified);
        points.forEachIn(area, clusters);
        List<Polygon> outlines = new ArrayList<>();
        for (Clusters.Cluster cluster : clusters.list()) {
            Envelope box = new Envelope(cluster.box());
            // Every block that touches a long row draws what it sees of it, and keeps the houses that it holds.
            boolean shared = box.maxExtent() > HALO - 2 * GroundPlan.MARGIN;
            if (shared ? box.intersects(block.envelope(0)) : holds(block, box.centre())) {
                Workers.stopIfCancelled();
                box.expandBy(GroundPlan.MARGIN);
                PointCloud around = points.select(box);
                try {
                    GroundPlan.of(cluster, around, terrain, classified, overhang).stream()
                            .filter(house -> !shared
                                    || holds(block, house.getEnvelopeInternal().centre()))
                            .forEach(outlines::add);
                } catch (RuntimeException fault) {
                    // One odd cluster must not end a city's run.
                    System.getLogger(FoundFootprints.class.getName())
                            .log(System.Logger.Level.WARNING, "No outline could be drawn in " + box, fault);
                }
            }
        }
        return new WKBWriter().write(Rings.FACTORY.createGeometryCollection(outlines.toArray(Geometry[]::new)));
    }

    private static boolean holds(Block block, Coordinate place) {
        return Block.at(place.x, place.y).equals(block);
    }

    private static List<Footprint> named(byte[] binary) {
        try {
            Geometry outlines = new WKBReader(Rings.FACTORY).read(binary);
            List<Footprint> footprints = new ArrayList<>();
            for (int i = 0; i < outlines.getNumGeometries(); i++) {
                Coordinate inside = outlines.getGeometryN(i).getInteriorPoint().getCoordinate();
                footprints.add(new Footprint(
                        String.format(Locale.ROOT, "%s%.1f-%.1f", Footprints.DERIVED, inside.x, inside.y),
                        outlines.getGeometryN(i)));
            }
            return footprints;
        } catch (ParseException e) {
            throw new IllegalStateException(e);
        }
    }
}
