package org.ridgeline.formats.geopackage;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.ridgeline.formats.Head;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.formats.vector.VectorLayer;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;
import org.sqlite.SQLiteConfig;

/** Reads a GeoPackage's layer of footprints: its only polygon layer, or the one whose name says buildings. */
public final class GeoPackageReader {
    private static final Pattern BUILDINGS =
            Pattern.compile("(?iu)build|footprint|pand|geb(ä|ae|a)ud|b[aâ]ti|edifi|bygg|bygn|budy|budov");
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};
    private static final String LAYERS =
            "select table_name, column_name, organization, organization_coordsys_id, definition"
                    + " from gpkg_geometry_columns left join gpkg_spatial_ref_sys using (srs_id)";
    private static final String POLYGONS =
            " where upper(geometry_type_name) not like '%POINT' and upper(geometry_type_name) not like '%STRING'"
                    + " and upper(geometry_type_name) not like '%CURVE' order by 1";

    record Layer(String table, String column, @Nullable String system) {
        String selectAll() {
            return "select * from \"" + table.replace("\"", "\"\"") + "\"";
        }
    }

    interface Reading<T> {
        T read(Statement query) throws SQLException;
    }

    private GeoPackageReader() {}

    public static boolean recognises(Head head) {
        return head.has("SQLite format 3", 0);
    }

    public static FootprintLayer read(Path file) {
        return FootprintLayer.whole(file, GeoPackageReader::stream);
    }

    /** As a {@link FootprintLayer.Reader}. */
    public static FootprintLayer stream(Path file, Consumer<Footprint> sink) {
        return open(file, "footprints", query -> {
            List<Message> notes = new ArrayList<>();
            Layer layer = choose(file, layers(query, POLYGONS), notes);
            features(query, layer, 2, sink);
            return new FootprintLayer(file, List.of(), layer.system, notes);
        });
    }

    /** All its layers, of any geometry. */
    public static List<VectorLayer> layers(Path file) {
        return open(file, "layers", query -> layers(query, " order by 1")).stream()
                .map(layer -> new VectorLayer(
                        file,
                        layer.table,
                        layer::system,
                        sink -> open(file, "layers", query -> {
                            features(query, layer, 0, sink);
                            return layer;
                        })))
                .toList();
    }

    /** Whether a layer's name says that it holds buildings. */
    public static boolean namesBuildings(String layer) {
        return BUILDINGS.matcher(layer).find();
    }

    /** Runs queries on a file that should hold {@code content}, such as "footprints". */
    static <T> T open(Path file, String content, Reading<T> reading) {
        return Sources.staged(file, local -> {
            SQLiteConfig config = new SQLiteConfig();
            config.setReadOnly(true);
            // Immutable, so that a file in a read-only folder needs no journal beside it.
            boolean settled = !Files.exists(local.resolveSibling(local.getFileName() + "-wal"));
            try (Connection database =
                            config.createConnection("jdbc:sqlite:" + local.toUri() + (settled ? "?immutable=1" : ""));
                    Statement query = database.createStatement()) {
                return reading.read(query);
            } catch (SQLException e) {
                throw new InputException(
                        Sources.name(file),
                        Message.of("formats.damagedNoGeopackage", Explained.by(e)),
                        Message.of("formats.exportAgain", content));
            }
        });
    }

    static Geometry geometry(byte[] blob) throws ParseException {
        return new WKBReader(Rings.FACTORY).read(wkb(blob));
    }

    private static byte[] wkb(byte[] blob) {
        return Arrays.copyOfRange(blob, 8 + ENVELOPE_BYTES[blob[3] >> 1 & 7], blob.length);
    }

    static List<Layer> layers(Statement query, String clauses) throws SQLException {
        List<Layer> layers = new ArrayList<>();
        try (ResultSet rows = query.executeQuery(LAYERS + clauses)) {
            while (rows.next()) {
                String text = rows.getString(5);
                String system = "EPSG".equalsIgnoreCase(rows.getString(3)) && rows.getInt(4) > 0
                        ? "EPSG:" + rows.getInt(4)
                        : text != null && text.contains("[") && !text.matches("(?s)(LOCAL_CS|ENGCRS).*") ? text : null;
                layers.add(new Layer(rows.getString(1), rows.getString(2), system));
            }
        }
        return layers;
    }

    private static Layer choose(Path file, List<Layer> layers, List<Message> notes) {
        List<Layer> likely = layers.size() == 1
                ? layers
                : layers.stream().filter(layer -> namesBuildings(layer.table)).toList();
        if (likely.size() != 1) {
            throw new InputException(
                    Sources.name(file),
                    layers.isEmpty()
                            ? Message.of("formats.noLayerPolygons")
                            : Message.of(
                                    "formats.notClearWhich",
                                    layers.stream().map(Layer::table).collect(Collectors.joining(", "))),
                    Message.of("formats.exportBuildingsLayer"));
        }
        if (layers.size() > 1) {
            notes.add(Message.of("formats.layersRead", file.getFileName(), likely.get(0).table));
        }
        return likely.get(0);
    }

    /** A geometry of less than the {@code dimension} is a problem. */
    private static void features(Statement query, Layer layer, int dimension, Consumer<Footprint> sink)
            throws SQLException {
        try (ResultSet rows = query.executeQuery(layer.selectAll())) {
            ResultSetMetaData columns = rows.getMetaData();
            while (rows.next()) {
                Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
                for (int i = 1; i <= columns.getColumnCount(); i++) {
                    Object value = rows.getObject(i);
                    if (!(value instanceof byte[]) && !columns.getColumnName(i).equalsIgnoreCase(layer.column)) {
                        attributes.put(
                                columns.getColumnName(i),
                                value instanceof Integer flag
                                                && columns.getColumnTypeName(i).equalsIgnoreCase("BOOLEAN")
                                        ? Boolean.valueOf(flag != 0)
                                        : value);
                    }
                }
                sink.accept(feature(rows.getBytes(layer.column), dimension, attributes));
            }
        }
    }

    private static Footprint feature(byte @Nullable [] blob, int dimension, Map<String, @Nullable Object> attributes) {
        Message problem = Message.of("formats.footprintNoGeometry");
        try {
            if (blob != null) {
                Geometry geometry = WkbOutline.read(ByteBuffer.wrap(wkb(blob)));
                if (geometry.getDimension() >= dimension) {
                    return new Footprint("", geometry, attributes, null);
                }
                problem = Message.of("formats.theFootprintIs");
            }
        } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
            problem = Message.of("formats.footprintDamaged");
        }
        return new Footprint("", Rings.FACTORY.createPolygon(), attributes, problem);
    }
}
