package org.ridgeline.formats.gml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.ridgeline.formats.Head;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.vector.Outlines;
import org.ridgeline.formats.vector.VectorLayer;
import org.ridgeline.formats.xml.XmlFiles;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.text.Message;

/**
 * Streams the features of a GML map. Every element with only text becomes an attribute, however deep it lies, and a list if it is
 * repeated.
 */
public final class GmlReader {
    /** The attribute that holds the name of the feature's element. */
    public static final String TYPE = "featureType";

    /** The attribute that holds a polygon's own points, as a list: the places of its labels. */
    public static final String POINTS = "labelPoints";

    private static final Pattern BGT = Pattern.compile("xmlns(:\\w+)?=.http://www\\.geostandaarden\\.nl/imgeo/");
    private static final Pattern NAS = Pattern.compile(
            "xmlns(:\\w+)?=.http://(www\\.adv-online\\.de/namespaces/adv/gid/|repository\\.gdi-de\\.org/schemas/adv/produkt/alkis-vereinfacht)");
    private static final Pattern SOLID_MODEL = Pattern.compile("[<:]lod[1-4](Solid|MultiSurface)");
    private static final Pattern SYSTEM = Pattern.compile("(?:srsName=|<crs [^>]*href=)[\"']([^\"']+)");
    private static final Set<String> MEMBERS =
            Set.of("cityObjectMember", "featureMember", "featureMembers", "member", "Insert", "Replace");

    private final XMLStreamReader in;
    private final Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
    private final GmlShapes shapes;

    private GmlReader(XMLStreamReader in) {
        this.in = in;
        shapes = new GmlShapes(in);
    }

    public static boolean isBgt(Head head) {
        return head.isXml() && head.contains(BGT) && !head.contains(SOLID_MODEL);
    }

    public static boolean isNas(Head head) {
        return head.isXml() && head.contains(NAS) && !head.text().contains("CityModel");
    }

    public static List<VectorLayer> layers(Path file) {
        return VectorLayer.only(file, () -> systemName(file), sink -> stream(file, sink));
    }

    private static @Nullable String systemName(Path file) {
        Head head = Head.unpacked(file).orElseGet(() -> Head.of(file));
        Matcher named = SYSTEM.matcher(head.text());
        return isBgt(head) ? "EPSG:28992" : named.find() ? named.group(1) : null;
    }

    private static void stream(Path file, Consumer<Footprint> sink) {
        try (InputStream stream = XmlFiles.open(file)) {
            XMLStreamReader in = XmlFiles.parsers().createXMLStreamReader(stream);
            Deque<String> open = new ArrayDeque<>(List.of(""));
            while (in.hasNext()) {
                int event = in.next();
                if (event == XMLStreamConstants.END_ELEMENT) {
                    open.pop();
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    if (MEMBERS.contains(open.element()) && !in.getLocalName().endsWith("FeatureCollection")) {
                        sink.accept(new GmlReader(in).feature());
                    } else {
                        open.push(in.getLocalName());
                    }
                }
            }
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        } catch (XMLStreamException e) {
            throw new InputException(
                    Sources.name(file),
                    XmlFiles.explain(e, Message.verbatim("GML")),
                    Message.of("formats.exportCopyAgain"));
        }
    }

    private Footprint feature() throws XMLStreamException {
        String id = Objects.requireNonNullElse(in.getAttributeValue(null, "id"), "");
        attributes.put(TYPE, in.getLocalName());
        property();
        Geometry geometry = Outlines.highest(shapes.found);
        List<Geometry> points =
                shapes.found.stream().filter(Point.class::isInstance).toList();
        if (geometry.getDimension() == 2 && !points.isEmpty()) {
            attributes.put(POINTS, points);
        }
        return new Footprint(id, geometry, attributes, null);
    }

    /** Reads on to its closing tag. */
    private void property() throws XMLStreamException {
        String name = in.getLocalName();
        String text = "";
        for (int event = in.next(); event != XMLStreamConstants.END_ELEMENT; event = in.next()) {
            if (event == XMLStreamConstants.CHARACTERS) {
                text = in.getText().strip();
            } else if (event == XMLStreamConstants.START_ELEMENT && shapes.isAtGeometry()) {
                shapes.read();
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                property();
            }
        }
        if (!text.isEmpty()) {
            attributes.merge(
                    name,
                    text,
                    (old, more) -> Stream.concat(
                                    old instanceof List<?> list ? list.stream() : Stream.of(old), Stream.of(more))
                            .toList());
        }
    }
}
