package org.ridgeline.formats.osm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.ridgeline.formats.Head;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.vector.Outlines;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;

/**
 * Reads what lies near an area from a file of any size. It takes the nodes there, the ways that use one, the multipolygons that
 * use such a way, and then whatever those need from farther off. The file is read several times, so its order does not matter.
 * Only the multipolygons are held in memory.
 */
public final class OsmExtract {
    public static final Envelope WORLD = new Envelope(-180, 180, -90, 90);

    private final OsmElement.Source source;
    private final Envelope near;
    private final Predicate<Map<String, String>> wanted;
    private final Consumer<OsmFeature> sink;
    private final Envelope extent = new Envelope();
    private final NodeTable nodes;
    private final IdSet farNodes = new IdSet();
    private final IdSet nearWays = new IdSet();
    private final IdSet wantedWays = new IdSet();
    private final List<OsmElement> relations = new ArrayList<>();
    private final Map<Long, OsmElement> members = new HashMap<>();

    private OsmExtract(Path file, Envelope near, Predicate<Map<String, String>> wanted, Consumer<OsmFeature> sink) {
        Optional<Head> head = Head.unpacked(file);
        source = head.filter(OsmReader::isPbf).isPresent()
                ? new OsmPbf(file)
                : head.filter(Head::isJson).isPresent() ? new OverpassJson(file) : new OsmXml(file);
        nodes = new NodeTable(Sources.name(file));
        this.near = near;
        this.wanted = wanted;
        this.sink = sink;
    }

    /** Passes on the nodes, ways and multipolygons with {@code wanted} tags, in that order. Returns the box of the whole file. */
    public static Envelope read(
            Path file, Envelope near, Predicate<Map<String, String>> wanted, Consumer<OsmFeature> sink) {
        OsmExtract extract = new OsmExtract(file, near, wanted, sink);
        extract.readNodes();
        extract.findWays();
        extract.findRelations();
        extract.complete();
        extract.assemble();
        return extract.extent;
    }

    /** Passes on the first few {@code wanted} ways without holding any other node, and counts all such ways and relations. */
    static int sample(Path file, Predicate<Map<String, String>> wanted, int most, Consumer<OsmFeature> sink) {
        OsmExtract extract = new OsmExtract(file, WORLD, wanted, sink);
        int[] count = {0};
        extract.source.each("way", way -> {
            if (wanted.test(way.tags()) && count[0]++ < most) {
                extract.wantedWays.add(way.id());
                extract.noteFarNodes(way);
            }
        });
        extract.source.each("relation", relation -> count[0] += extract.isWantedArea(relation) ? 1 : 0);
        extract.readFarNodes();
        extract.assemble();
        return count[0];
    }

    private void readNodes() {
        OsmElement.Sieve sieve = new OsmElement.Sieve() {
            @Override
            public boolean wantsPlace(double longitude, double latitude) {
                return isNear(longitude, latitude);
            }
        };
        source.each("node", sieve, node -> {
            if (node.isPlaced() && isNear(node)) {
                keep(node);
                if (!node.tags().isEmpty() && wanted.test(node.tags())) {
                    sink.accept(new OsmFeature(
                            "node-" + node.id(),
                            node.tags(),
                            Rings.FACTORY.createPoint(node.corners().get(0)),
                            Rings.FACTORY.createPolygon(),
                            null));
                }
            }
        });
    }

    private void findWays() {
        OsmElement.Sieve sieve = new OsmElement.Sieve() {
            @Override
            public boolean wantsNodes(long[] ids) {
                for (long id : ids) {
                    if (nodes.has(id)) {
                        return true;
                    }
                }
                return takesAll();
            }
        };
        source.each("way", sieve, way -> {
            if (isNear(way) || takesAll() || way.nodes().stream().anyMatch(nodes::has)) {
                nearWays.add(way.id());
                if (wanted.test(way.tags())) {
                    wantedWays.add(way.id());
                    noteFarNodes(way);
                }
            }
        });
    }

    private void findRelations() {
        source.each("relation", relation -> {
            if (isWantedArea(relation)
                    && (relation.members().stream().anyMatch(way -> isNear(way) || nearWays.has(way.id()))
                            || takesAll())) {
                relations.add(relation);
                relation.members().forEach(member -> members.put(member.id(), member));
            }
        });
    }

    private void complete() {
        if (!members.isEmpty()) {
            IdSet ids = new IdSet();
            members.keySet().forEach(ids::add);
            source.each("way", ids, way -> {
                OsmElement member = members.get(way.id());
                if (member != null && !member.isPlaced()) {
                    members.put(way.id(), way);
                    noteFarNodes(way);
                }
            });
        }
        if (!farNodes.isEmpty() && !near.contains(extent)) {
            readFarNodes();
        }
    }

    private void readFarNodes() {
        source.each("node", farNodes, node -> {
            if (node.isPlaced() && farNodes.has(node.id())) {
                keep(node);
            }
        });
    }

    private void assemble() {
        source.each("way", wantedWays, way -> {
            if (wantedWays.has(way.id()) && wanted.test(way.tags())) {
                sink.accept(feature("way-", way, List.of(way)));
            }
        });
        for (OsmElement relation : relations) {
            List<OsmElement> outline = relation.members().stream()
                    .map(OsmElement::id)
                    .distinct()
                    .map(id -> Objects.requireNonNull(members.get(id)))
                    .toList();
            sink.accept(feature("relation-", relation, outline));
        }
    }

    private OsmFeature feature(String prefix, OsmElement element, List<OsmElement> outline) {
        List<List<Coordinate>> pieces = new ArrayList<>();
        boolean whole = true;
        for (OsmElement way : outline) {
            whole &= addPieces(way, pieces);
        }
        boolean isWay = prefix.equals("way-");
        Geometry line = Rings.FACTORY.buildGeometry(pieces.stream()
                .filter(piece -> isWay)
                .map(piece -> Rings.FACTORY.createLineString(piece.toArray(Coordinate[]::new)))
                .toList());
        RingAssembly assembly = new RingAssembly(isWay && !isClosed(element, pieces) ? List.of() : pieces);
        List<LinearRing> rings = assembly.rings.stream()
                .filter(ring -> near.intersects(ring.getEnvelopeInternal()))
                .toList();
        Message flaw = !whole
                ? Message.of("formats.fileLacksSome")
                : assembly.hasGaps || assembly.rings.isEmpty() ? Message.of("formats.footprintsOutlineNot") : null;
        return new OsmFeature(prefix + element.id(), element.tags(), line, Outlines.nested(rings), flaw);
    }

    /** Adds the runs between the nodes that are missing, and tells whether none is. */
    private boolean addPieces(OsmElement way, List<List<Coordinate>> pieces) {
        int count = Math.max(way.nodes().size(), way.corners().size());
        boolean whole = count > 0;
        List<Coordinate> run = new ArrayList<>();
        for (int i = 0; i <= count; i++) {
            Coordinate corner = i < way.corners().size() && way.corners().get(i).isValid()
                    ? way.corners().get(i)
                    : i < way.nodes().size() ? nodes.get(way.nodes().get(i)) : null;
            if (corner != null) {
                run.add(corner);
                continue;
            } else if (run.size() > 1) {
                pieces.add(run);
            }
            whole &= i == count;
            run = new ArrayList<>();
        }
        return whole;
    }

    private static boolean isClosed(OsmElement way, List<List<Coordinate>> pieces) {
        List<Long> ids = way.nodes();
        return (ids.size() > 1 && ids.get(0).equals(ids.get(ids.size() - 1)))
                || (pieces.size() == 1
                        && pieces.get(0)
                                .get(0)
                                .equals(pieces.get(0).get(pieces.get(0).size() - 1)));
    }

    private boolean isWantedArea(OsmElement relation) {
        return "multipolygon".equals(relation.tags().get("type")) && wanted.test(relation.tags());
    }

    private boolean takesAll() {
        return near.contains(WORLD);
    }

    private boolean isNear(OsmElement element) {
        boolean any = false;
        for (Coordinate corner : element.corners()) {
            any |= corner.isValid() && isNear(corner.x, corner.y);
        }
        return any;
    }

    private boolean isNear(double longitude, double latitude) {
        if (WORLD.contains(longitude, latitude)) {
            extent.expandToInclude(longitude, latitude);
        }
        return near.contains(longitude, latitude);
    }

    private void keep(OsmElement node) {
        nodes.put(node.id(), node.corners().get(0).x, node.corners().get(0).y);
    }

    private void noteFarNodes(OsmElement way) {
        way.nodes().stream().filter(id -> !nodes.has(id)).forEach(farNodes::add);
    }
}
