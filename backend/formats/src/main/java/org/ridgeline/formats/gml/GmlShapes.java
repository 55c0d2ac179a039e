package org.ridgeline.formats.gml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Triangle;
import org.ridgeline.formats.Decimals;
import org.ridgeline.formats.vector.Arcs;
import org.ridgeline.formats.vector.Outlines;

/** Collects the polygons, lines and points of GML geometries, without heights and with arcs made straight. */
final class GmlShapes {
    private static final Set<String> POLYGONS = Set.of("Polygon", "PolygonPatch");
    private static final Set<String> PATHS = Set.of("Point", "LineString", "Curve", "CompositeCurve");
    private static final Set<String> ARCS = Set.of("Arc", "ArcString", "Circle");
    private static final Pattern BLANKS = Pattern.compile("[\\s,]+");

    final List<Geometry> found = new ArrayList<>();
    private final XMLStreamReader in;

    GmlShapes(XMLStreamReader in) {
        this.in = in;
    }

    boolean isAtGeometry() {
        return POLYGONS.contains(in.getLocalName())
                || PATHS.contains(in.getLocalName())
                || in.getLocalName().equals("Envelope");
    }

    /** Reads on to the geometry's closing tag. */
    void read() throws XMLStreamException {
        String name = in.getLocalName();
        List<List<Coordinate>> parts = parts(2);
        if (POLYGONS.contains(name)) {
            Outlines.polygon(parts).ifPresent(found::add);
        } else if (PATHS.contains(name)) {
            Outlines.path(joined(parts)).ifPresent(found::add);
        }
    }

    /** The corners of each child that has any. */
    private List<List<Coordinate>> parts(int outerDimension) throws XMLStreamException {
        int dimension = dimension(outerDimension);
        List<List<Coordinate>> parts = new ArrayList<>();
        for (int event = in.next(); event != XMLStreamConstants.END_ELEMENT; event = in.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                parts.add(corners(dimension));
            }
        }
        parts.removeIf(List::isEmpty);
        return parts;
    }

    private List<Coordinate> corners(int outerDimension) throws XMLStreamException {
        String name = in.getLocalName();
        if (name.equals("pos") || name.equals("posList") || name.equals("coordinates")) {
            int dimension = dimension(outerDimension);
            String[] numbers = BLANKS.split(in.getElementText().strip(), -1);
            List<Coordinate> corners = new ArrayList<>();
            for (int at = 0; at + 1 < numbers.length; at += dimension) {
                corners.add(new Coordinate(Decimals.parse(numbers[at]), Decimals.parse(numbers[at + 1])));
            }
            return corners;
        }
        boolean backwards = "-".equals(in.getAttributeValue(null, "orientation"));
        List<Coordinate> corners = joined(parts(outerDimension));
        if (backwards) {
            Collections.reverse(corners);
        }
        if (!ARCS.contains(name) || corners.size() < 3 || !corners.stream().allMatch(Coordinate::isValid)) {
            return corners;
        } else if (name.equals("Circle")) {
            Coordinate first = corners.get(0);
            Coordinate centre = Triangle.circumcentreDD(first, corners.get(1), corners.get(2));
            return centre.isValid()
                    ? Arcs.flatten(
                            List.of(first, new Coordinate(2 * centre.x - first.x, 2 * centre.y - first.y), first))
                    : corners;
        }
        return Arcs.flatten(corners);
    }

    private int dimension(int outer) {
        String own = in.getAttributeValue(null, "srsDimension");
        return own == null ? outer : own.equals("3") ? 3 : 2;
    }

    private static List<Coordinate> joined(List<List<Coordinate>> parts) {
        List<Coordinate> corners = new ArrayList<>();
        parts.forEach(corners::addAll);
        return corners;
    }
}
