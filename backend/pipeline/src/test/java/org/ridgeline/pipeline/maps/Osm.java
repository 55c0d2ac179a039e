package org.ridgeline.pipeline.maps;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.crs.CoordinateSystem;

/** Made-up OpenStreetMap XML, in metres from a place in {@link #SYSTEM}. Tags are written as {@code key=value,key=value}. */
final class Osm {
    static final CoordinateSystem SYSTEM = CoordinateSystem.parse("EPSG:32632");
    static final double EAST = 500_000;
    static final double NORTH = 5_700_000;
    static final Envelope AREA = new Envelope(EAST, EAST + 100, NORTH, NORTH + 100);

    private final StringBuilder xml = new StringBuilder();
    private int ids;

    Osm node(String tags, double x, double y) {
        double[] place = SYSTEM.toWgs84(EAST + x, NORTH + y);
        xml.append("<node id='%s' lon='%s' lat='%s'>%s</node>".formatted(++ids, place[0], place[1], tags(tags)));
        return this;
    }

    Osm line(String tags, double... xy) {
        return way(tags, false, xy);
    }

    Osm ring(String tags, double... xy) {
        return way(tags, true, xy);
    }

    Osm box(String tags, double x, double y, double width, double depth) {
        return ring(tags, x, y, x + width, y, x + width, y + depth, x, y + depth);
    }

    Path write(Path file) {
        try {
            return Files.writeString(file, "<osm version='0.6'>" + xml + "</osm>");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Osm way(String tags, boolean closed, double... xy) {
        StringBuilder refs = new StringBuilder();
        int first = ids + 1;
        for (int i = 0; i < xy.length; i += 2) {
            node("", xy[i], xy[i + 1]);
            refs.append("<nd ref='%s'/>".formatted(ids));
        }
        xml.append("<way id='%s'>%s%s%s</way>"
                .formatted(first, refs, closed ? "<nd ref='" + first + "'/>" : "", tags(tags)));
        return this;
    }

    private static String tags(String tags) {
        return tags.isEmpty() ? "" : tags.replaceAll("([^=,]+)=([^,]*),?", "<tag k='$1' v='$2'/>");
    }
}
