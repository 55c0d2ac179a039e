package org.ridgeline.formats.osm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.ridgeline.formats.Decimals;
import org.ridgeline.formats.Head;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.formats.vector.Outlines;
import org.ridgeline.formats.xml.XmlFiles;
import org.ridgeline.model.InputException;
import org.ridgeline.model.MalformedException;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;

/**
 * Reads the buildings of OpenStreetMap XML: closed ways and multipolygons with a {@code building} tag. The file is read
 * for its relations, its nodes and its ways in turn, so that their order does not matter and only multipolygons are held.
 */
public final class OsmReader {
    private static final Pattern OSM_ROOT = Pattern.compile("(?i)<osm[\\s>]");

    private static final Message REMEDY = Message.of("formats.exportAreaAgain");

    /** A way or a relation. Its {@code members} are the ids of its nodes or its ways. */
    private record Element(long id, List<Long> members, Map<String, @Nullable Object> tags) {
        boolean isBuilding() {
            return tags.get("building") instanceof String use && !use.equalsIgnoreCase("no");
        }
    }

    private final Path file;
    private final Map<Long, Element> ways = new LinkedHashMap<>();
    private final NodeTable nodes;

    private OsmReader(Path file) {
        this.file = file;
        nodes = new NodeTable(Sources.name(file));
    }

    public static boolean recognises(Head head) {
        return head.isXml() && head.contains(OSM_ROOT);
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
        List<Element> relations = new ArrayList<>();
        Set<Long> parts = new HashSet<>();
        each("relation", relation -> {
            if (relation.isBuilding() && "multipolygon".equals(relation.tags.get("type"))) {
                relations.add(relation);
                parts.addAll(relation.members);
            }
        });
        each("node", node -> {});
        each("way", way -> {
            ways.put(way.id, way);
            if (way.isBuilding()) {
                sink.accept(footprint("way-", way, List.of(way.id)));
            }
            if (!parts.contains(way.id)) {
                ways.remove(way.id);
            }
        });
        relations.forEach(relation -> sink.accept(footprint("relation-", relation, relation.members)));
    }

    private Footprint footprint(String prefix, Element element, List<Long> wayIds) {
        try {
            return new Footprint(prefix + element.id, Outlines.nested(rings(wayIds)), element.tags, null);
        } catch (IllegalArgumentException e) {
            return new Footprint(prefix + element.id, Rings.FACTORY.createPolygon(), element.tags, Explained.by(e));
        }
    }

    /** A ring may be in several ways, which run either way round. */
    private List<LinearRing> rings(List<Long> wayIds) {
        List<LineString> lines = new ArrayList<>();
        LineMerger pieces = new LineMerger();
        for (long id : new LinkedHashSet<>(wayIds)) {
            Coordinate[] corners = present(ways.get(id)).members.stream()
                    .map(node -> present(nodes.get(node)))
                    .toArray(Coordinate[]::new);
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

    private static <T> T present(@Nullable T part) {
        if (part == null) {
            throw new MalformedException(Message.of("formats.fileLacksSome"));
        }
        return part;
    }

    /** Passes on the elements of one name that are not deleted, and notes the places of their nodes. */
    private void each(String name, Consumer<Element> sink) {
        try (InputStream stream = XmlFiles.open(file)) {
            XMLStreamReader in = XmlFiles.parsers().createXMLStreamReader(stream);
            Element current = null;
            while (in.hasNext()) {
                int event = in.next();
                if (event == XMLStreamConstants.START_ELEMENT && current != null) {
                    addChild(in, current);
                } else if (event == XMLStreamConstants.START_ELEMENT
                        && in.getLocalName().equalsIgnoreCase(name)) {
                    long id = id(in, "id");
                    if (!attribute(in, "action").equals("delete")
                            && !attribute(in, "visible").equals("false")) {
                        current = new Element(id, new ArrayList<>(), new LinkedHashMap<>());
                        if (name.equals("node")) {
                            place(in, id);
                        }
                    }
                } else if (event == XMLStreamConstants.END_ELEMENT
                        && current != null
                        && in.getLocalName().equalsIgnoreCase(name)) {
                    sink.accept(current);
                    current = null;
                }
            }
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        } catch (XMLStreamException e) {
            throw new InputException(Sources.name(file), XmlFiles.explain(e, Message.of("formats.osmXml")), REMEDY);
        }
    }

    private void addChild(XMLStreamReader in, Element parent) {
        String name = in.getLocalName().toLowerCase(Locale.ROOT);
        if (name.equals("tag")) {
            String key = attribute(in, "k");
            parent.tags.put(key.equalsIgnoreCase("building") ? "building" : key, attribute(in, "v"));
        } else if (name.equals("member") && attribute(in, "type").equals("way")) {
            parent.members.add(id(in, "ref"));
        } else if (name.equals("nd") && !attribute(in, "ref").isEmpty()) {
            parent.members.add(id(in, "ref"));
            // Overpass can put a node's place here.
            place(in, id(in, "ref"));
        }
    }

    private void place(XMLStreamReader in, long id) {
        if (attribute(in, "lat").isEmpty()) {
            return;
        }
        double longitude = Decimals.parse(attribute(in, "lon"));
        double latitude = Decimals.parse(attribute(in, "lat"));
        if (!(Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90)) {
            throw fault(in, Message.of("formats.nodeNoLatitude"));
        }
        nodes.put(id, longitude, latitude);
    }

    private long id(XMLStreamReader in, String name) {
        try {
            return Long.parseLong(attribute(in, name));
        } catch (NumberFormatException e) {
            throw fault(in, Message.of("formats.noWholeNumber", name));
        }
    }

    private static String attribute(XMLStreamReader in, String name) {
        return Objects.requireNonNullElse(in.getAttributeValue(null, name), "").strip();
    }

    private InputException fault(XMLStreamReader in, Message cause) {
        return new InputException(
                Sources.name(file), Message.of("formats.line2", in.getLocation().getLineNumber(), cause), REMEDY);
    }
}
