package org.ridgeline.pipeline.planning;

import com.github.luben.zstd.ZstdInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import net.iakovlev.timeshape.proto.Geojson;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/**
 * Finds a place's time zone in Timeshape's boundaries. They are read one zone at a time and dropped: Timeshape's own
 * engine would take 200 MB and several seconds to index them for this one question.
 */
public final class TimeZones {
    private TimeZones() {}

    public static String at(double longitude, double latitude) {
        InputStream packed = Objects.requireNonNull(TimeZones.class.getResourceAsStream("/data.tar.zstd"));
        try (TarArchiveInputStream zones = new TarArchiveInputStream(new ZstdInputStream(packed))) {
            for (TarArchiveEntry entry = zones.getNextEntry(); entry != null; entry = zones.getNextEntry()) {
                byte[] encoded = zones.readNBytes((int) entry.getSize());
                if (!surrounds(encoded, longitude, latitude)) {
                    continue;
                }
                Geojson.Feature zone = Geojson.Feature.parseFrom(encoded);
                String name = zone.getProperties(0).getValueString();
                if (contains(zone.getGeometry(), longitude, latitude)
                        && ZoneId.getAvailableZoneIds().contains(name)) {
                    return name;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (LinkageError noZstd) {
            System.getLogger(TimeZones.class.getName())
                    .log(
                            System.Logger.Level.WARNING,
                            "The time zone was guessed, as no library may run from the temporary folder. Set it on /admin.");
        }
        // Or a zone newer than this Java: the nautical one is the best left. Its sign is the reverse of the offset's.
        return String.format(Locale.ROOT, "Etc/GMT%+d", -Math.round(longitude / 15));
    }

    /**
     * Whether a zone has vertices to all four sides of a place. Parsing makes an object of each vertex, so this finds them by
     * their tags: a message of 10 bytes with two floats. What only looks like one can merely widen the box.
     */
    private static boolean surrounds(byte[] zone, double x, double y) {
        ByteBuffer floats = ByteBuffer.wrap(zone).order(ByteOrder.LITTLE_ENDIAN);
        int sides = 0;
        for (int at = 0; at + 11 <= zone.length && sides != 0b1111; at++) {
            if (zone[at] == 10 && zone[at + 1] == 0x0D && zone[at + 6] == 0x15) {
                sides |= (floats.getFloat(at + 2) <= x ? 0b0001 : 0b0010)
                        | (floats.getFloat(at + 7) <= y ? 0b0100 : 0b1000);
                at += 10;
            }
        }
        return sides == 0b1111;
    }

    private static boolean contains(Geojson.Geometry area, double x, double y) {
        List<Geojson.Polygon> polygons = area.hasPolygon()
                ? List.of(area.getPolygon())
                : area.getMultiPolygon().getCoordinatesList();
        return polygons.stream().anyMatch(polygon -> contains(polygon, x, y));
    }

    /** By the parity of the edges that a ray to the east crosses. */
    private static boolean contains(Geojson.Polygon polygon, double x, double y) {
        boolean inside = false;
        for (Geojson.LineString ring : polygon.getCoordinatesList()) {
            for (int i = 1; i < ring.getCoordinatesCount(); i++) {
                Geojson.Position a = ring.getCoordinates(i - 1);
                Geojson.Position b = ring.getCoordinates(i);
                if ((a.getLat() > y) != (b.getLat() > y)
                        && x < a.getLon() + (y - a.getLat()) / (b.getLat() - a.getLat()) * (b.getLon() - a.getLon())) {
                    inside = !inside;
                }
            }
        }
        return inside;
    }
}
