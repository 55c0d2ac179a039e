package org.ridgeline.formats.osm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.ridgeline.formats.Head;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.formats.vector.Outlines;
import org.ridgeline.model.MalformedException;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;

/**
 * Reads the buildings of OpenStreetMap: closed ways and multipolygons with a {@code building} tag. The file is read
 * for its relations, its nodes and its ways in turn, so that their order does not matter and only multipolygons are held.
 */
public final class OsmReader {
    private static final Pattern OSM_ROOT = Pattern.compile("(?i)<osm[\\s>]");
    private static final Pattern ELEMENTS =
            Pattern.compile("\"elements\"\\s*:\\s*\\[\\s*\\{\\s*\"type\"\\s*:\\s*\"(node|way|relation)\"");

    private final OsmElement.Source source;

    /** The ways that are members of buildings. */
    private final Map<Long, OsmElement> ways = new HashMap<>();

    private final NodeTable nodes;

    private OsmReader(Path file) {
        source = Head.unpacked(file).filter(Head::isJson).isPresent() ? new OverpassJson(file) : new OsmXml(file);
        nodes = new NodeTable(Sources.name(file));
    }

    public static boolean recognises(Head head) {
        return head.isXml() ? head.contains(OSM_ROOT) : head.isJson() && head.contains(ELEMENTS);
    }

    public static FootprintLayer read(Path file) {
        return FootprintLayer.whole(file, OsmReader::stream);
    }

    /** As a {@link FootprintLayer.Reader}. */
    public static FootprintLayer stream(Path file, Consumer<Footprint> sink) {
        new OsmReader(file).footprints(sink);
        return new FootprintLayer(file, List.of(), "EPSG:4326", List.of());
    }

    private void footprints(Consumer<Footprint> sink) {
        List<OsmElement> relations = new ArrayList<>();
        source.each("relation", relation -> {
            if (relation.isBuilding() && "multipolygon".equals(relation.tags().get("type"))) {
                relations.add(relation);
                relation.members().forEach(member -> ways.put(member.id(), member));
            }
        });
        source.each("node", node -> {
            if (node.isPlaced()) {
                nodes.put(node.id(), node.corners().get(0).x, node.corners().get(0).y);
            }
        });
        source.each("way", way -> {
            ways.computeIfPresent(way.id(), (id, member) -> member.isPlaced() ? member : way);
            if (way.isBuilding()) {
                sink.accept(footprint("way-", way, List.of(way)));
            }
        });
        for (OsmElement relation : relations) {
            List<OsmElement> members = relation.members().stream()
                    .map(OsmElement::id)
                    .distinct()
                    .map(id -> Objects.requireNonNull(ways.get(id)))
                    .toList();
            sink.accept(footprint("relation-", relation, members));
        }
    }

    private Footprint footprint(String prefix, OsmElement element, List<OsmElement> outline) {
        String id = prefix + element.id();
        try {
            return new Footprint(id, Outlines.nested(rings(outline)), element.tags(), null);
        } catch (IllegalArgumentException e) {
            return new Footprint(id, Rings.FACTORY.createPolygon(), element.tags(), Explained.by(e));
        }
    }

    /** A ring may be in several ways, which run either way round. */
    private List<LinearRing> rings(List<OsmElement> outline) {
        List<LineString> lines = new ArrayList<>();
        LineMerger pieces = new LineMerger();
        for (OsmElement way : outline) {
            Coordinate[] corners = corners(way).toArray(Coordinate[]::new);
            if (corners.length > 1) {
                LineString line = Rings.FACTORY.createLineString(corners);
                if (line.isClosed()) {
                    lines.add(line);
                } else {
                    pieces.add(line);
                }
            }
        }
        for (Object merged : pieces.getMergedLineStrings()) {
            lines.add((LineString) merged);
        }
        if (lines.isEmpty() || lines.stream().anyMatch(line -> !line.isClosed() || line.getNumPoints() < 4)) {
            throw new MalformedException(Message.of("formats.footprintsOutlineNot"));
        }
        return lines.stream()
                .map(line -> Rings.FACTORY.createLinearRing(line.getCoordinates()))
                .toList();
    }

    private List<Coordinate> corners(OsmElement way) {
        if (way.isPlaced()) {
            return way.corners();
        }
        List<Coordinate> corners =
                way.nodes().stream().map(nodes::get).filter(Objects::nonNull).toList();
        if (corners.isEmpty() || corners.size() < way.nodes().size()) {
            throw new MalformedException(Message.of("formats.fileLacksSome"));
        }
        return corners;
    }
}
