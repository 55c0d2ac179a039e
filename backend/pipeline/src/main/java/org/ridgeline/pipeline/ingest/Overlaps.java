package org.ridgeline.pipeline.ingest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;

/**
 * Gives each roof to one footprint. The smaller keeps it, so that houses stay where a garage's outline runs under them all.
 * Among footprints of about one size the first does. Outlines that only graze each other stay as they are.
 */
final class Overlaps {
    /** Of the smaller footprint. */
    private static final double GRAZING = 0.1;

    /** In metres: what is left of a footprint must be twice as wide to be a building. */
    private static final double SLIVER = 1.25;

    private record Claim(String id, Geometry outline, int rank) {}

    private final Quadtree claims = new Quadtree();

    private Overlaps() {}

    /** Changes those that lose some or all of their area, and says so in their problem. Returns how many those are. */
    static int resolve(List<Footprint> footprints) {
        long[] sizes = footprints.stream()
                .mapToLong(
                        footprint -> Math.round(4 * Math.log(footprint.outline().getArea())))
                .toArray();
        List<Integer> order = IntStream.range(0, footprints.size())
                .filter(i -> footprints.get(i).outline().getArea() > 0)
                .boxed()
                .sorted(Comparator.comparingLong(i -> sizes[i]))
                .toList();
        Overlaps overlaps = new Overlaps();
        int changed = 0;
        for (int rank = 0; rank < order.size(); rank++) {
            Footprint given = footprints.get(order.get(rank));
            Footprint own = overlaps.claim(given, rank);
            changed += own.problem() == null || own.problem().equals(given.problem()) ? 0 : 1;
            footprints.set(order.get(rank), own);
        }
        return changed;
    }

    private Footprint claim(Footprint footprint, int rank) {
        Geometry outline = footprint.outline().isValid() ? footprint.outline() : GeometryFixer.fix(footprint.outline());
        List<Claim> rivals = new ArrayList<>();
        claims.query(outline.getEnvelopeInternal(), item -> {
            if (item instanceof Claim claim && overlap(outline, claim.outline)) {
                rivals.add(claim);
            }
        });
        rivals.sort(Comparator.comparingInt(Claim::rank));
        Geometry rest = rivals.isEmpty() ? outline : without(outline, rivals);
        if (!rest.isEmpty()) {
            claims.insert(rest.getEnvelopeInternal(), new Claim(footprint.id(), rest, rank));
        }
        if (rivals.isEmpty()) {
            return footprint;
        }
        String rival = rivals.get(0).id;
        return new Footprint(
                footprint.id(),
                rest,
                footprint.attributes(),
                rest.isEmpty()
                        ? Message.of("pipeline.footprintDuplicate", rival)
                        : Message.of("pipeline.footprintOverlaps", rival));
    }

    private static boolean overlap(Geometry a, Geometry b) {
        double least = Math.max(1, GRAZING * Math.min(a.getArea(), b.getArea()));
        Envelope shared = a.getEnvelopeInternal().intersection(b.getEnvelopeInternal());
        return shared.getArea() > least
                && OverlayNGRobust.overlay(a, b, OverlayNG.INTERSECTION).getArea() > least;
    }

    private static Geometry without(Geometry outline, List<Claim> rivals) {
        Geometry taken =
                OverlayNGRobust.union(rivals.stream().map(Claim::outline).toList());
        List<? extends Geometry> pieces =
                Plans.polygons(OverlayNGRobust.overlay(outline, taken, OverlayNG.DIFFERENCE)).stream()
                        .filter(piece -> piece.getArea() > outline.getArea() / 2
                                || !piece.buffer(-SLIVER).isEmpty())
                        .toList();
        return pieces.isEmpty() ? Rings.FACTORY.createPolygon() : Rings.FACTORY.buildGeometry(pieces);
    }
}
