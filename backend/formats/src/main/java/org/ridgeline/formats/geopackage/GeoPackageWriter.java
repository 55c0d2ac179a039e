package org.ridgeline.formats.geopackage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.TemporaryFolder;
import org.ridgeline.model.geometry.Bounds;
import org.sqlite.SQLiteConfig;

/** Writes a GeoPackage 1.3 row by row. A table is made with its first row, and a column with its first value. */
public final class GeoPackageWriter implements AutoCloseable {
    private static final List<String> SCHEMA = List.of(
            "pragma application_id = 0x47504B47",
            "pragma user_version = 10300",
            "create table gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,"
                    + " organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL,"
                    + " definition TEXT NOT NULL, description TEXT)",
            "create table gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,"
                    + " identifier TEXT UNIQUE, description TEXT DEFAULT '',"
                    + " last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),"
                    + " min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,"
                    + " srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id))",
            "create table gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),"
                    + " column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,"
                    + " srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),"
                    + " z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name))",
            "insert into gpkg_spatial_ref_sys values ('Undefined Cartesian', -1, 'NONE', -1, 'undefined', null),"
                    + " ('Undefined geographic', 0, 'NONE', 0, 'undefined', null)");

    /** The same content gives the same bytes. */
    private static final String LAST_CHANGE = "2000-01-01T00:00:00.000Z";

    private static final class Layer {
        /** The column for each property. SQLite does not tell names apart by their case. */
        final Map<String, String> columns = new LinkedHashMap<>();

        final Set<String> taken = new HashSet<>(Set.of("fid", "geom"));
        final Envelope extent = new Envelope();
    }

    private final TemporaryFolder temporary = new TemporaryFolder();
    private final Path file = temporary.folder.resolve("result.gpkg");
    private final Map<String, Layer> layers = new LinkedHashMap<>();
    private final Map<String, PreparedStatement> statements = new HashMap<>();
    private final Connection database;
    private final int systemId;

    public GeoPackageWriter(CoordinateSystem system) throws IOException {
        systemId = system.code().matches("EPSG:\\d+")
                ? Integer.parseInt(system.code().substring("EPSG:".length()))
                : system.horizontalCode().orElseThrow();
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.OFF);
        config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
        try {
            database = config.createConnection("jdbc:sqlite:" + file.toUri());
            database.setAutoCommit(false);
            for (String statement : SCHEMA) {
                define(statement);
            }
        } catch (SQLException e) {
            temporary.close();
            throw new IOException(e);
        }
        String register = "insert into gpkg_spatial_ref_sys values (?, ?, 'EPSG', ?, ?, null)";
        run(register, List.of("WGS 84", 4326, 4326, CoordinateSystem.WGS84.wkt()));
        run(register, List.of(system.name(), systemId, systemId, system.wkt()));
    }

    /**
     * Adds a feature. All of a table have one shape, "point", "line" or "polygon", and all or none have heights. Rings are
     * x, y, z triples, and a polygon's do not repeat the first.
     */
    public void feature(
            String table, String shape, List<double[]> rings, boolean withHeights, Map<String, ?> properties)
            throws IOException {
        Layer layer = layers.get(table);
        if (layer == null) {
            String type = shape.equals("line") ? "LINESTRING" : shape.toUpperCase(Locale.ROOT);
            layer = create(table, "features", ", geom " + type);
            run(
                    "insert into gpkg_geometry_columns values (?, 'geom', ?, ?, ?, 0)",
                    List.of(table, type, systemId, withHeights ? 1 : 0));
        }
        layer.extent.expandToInclude(Bounds.of(rings.get(0)).envelope());
        insert(table, layer, properties, blob(shape, rings, withHeights));
    }

    /** Adds a row to a table without geometry. */
    public void row(String table, Map<String, ?> cells) throws IOException {
        Layer layer = layers.get(table);
        insert(table, layer == null ? create(table, "attributes", "") : layer, cells, null);
    }

    /** Must follow the last row. The stream stays open. */
    public void writeTo(OutputStream out) throws IOException {
        for (Map.Entry<String, Layer> layer : layers.entrySet()) {
            Envelope box = layer.getValue().extent;
            if (!box.isNull()) {
                run(
                        "update gpkg_contents set min_x = ?, min_y = ?, max_x = ?, max_y = ?, srs_id = ? where table_name = ?",
                        List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY(), systemId, layer.getKey()));
            }
        }
        try {
            database.commit();
        } catch (SQLException e) {
            throw new IOException(e);
        }
        Files.copy(file, out);
    }

    @Override
    public void close() throws IOException {
        try (temporary) {
            database.close();
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    private Layer create(String table, String type, String geometry) throws IOException {
        run(
                "create table " + quoted(table) + " (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL" + geometry + ")",
                List.of());
        run(
                "insert into gpkg_contents (table_name, data_type, identifier, last_change) values (?, ?, ?, ?)",
                List.of(table, type, table, LAST_CHANGE));
        Layer layer = new Layer();
        layers.put(table, layer);
        return layer;
    }

    /** Empty text and NaN are no values. */
    private void insert(String table, Layer layer, Map<String, ?> properties, byte @Nullable [] geometry)
            throws IOException {
        List<String> columns = new ArrayList<>(List.of("fid"));
        List<Object> values = new ArrayList<>();
        if (geometry != null) {
            columns.add("geom");
            values.add(geometry);
        }
        for (Map.Entry<String, ?> property : properties.entrySet()) {
            Object value = property.getValue();
            if (value != null && !value.equals("") && !value.equals(Double.NaN)) {
                columns.add(column(table, layer, property.getKey(), value));
                values.add(value instanceof Number || value instanceof Boolean ? value : value.toString());
            }
        }
        run(
                "insert into " + quoted(table) + " (" + String.join(", ", columns) + ") values (null"
                        + ", ?".repeat(values.size()) + ")",
                values);
    }

    private String column(String table, Layer layer, String property, Object value) throws IOException {
        String column = layer.columns.get(property);
        if (column == null) {
            String name = property;
            for (int number = 2; !layer.taken.add(name.toLowerCase(Locale.ROOT)); number++) {
                name = property + "_" + number;
            }
            column = quoted(name);
            layer.columns.put(property, column);
            String type = value instanceof Boolean
                    ? "BOOLEAN"
                    : value instanceof Integer || value instanceof Long
                            ? "INTEGER"
                            : value instanceof Number ? "REAL" : "TEXT";
            run("alter table " + quoted(table) + " add column " + column + " " + type, List.of());
        }
        return column;
    }

    /** The standard's header without a box, and ISO well-known binary. */
    private byte[] blob(String shape, List<double[]> rings, boolean withHeights) {
        boolean polygon = shape.equals("polygon");
        int size =
                17 + rings.stream().mapToInt(ring -> 4 + 8 * (ring.length + 3)).sum();
        ByteBuffer bytes = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(new byte[] {'G', 'P', 0, 1}).putInt(systemId);
        bytes.put((byte) 1).putInt((polygon ? 3 : shape.equals("line") ? 2 : 1) + (withHeights ? 1000 : 0));
        if (polygon) {
            bytes.putInt(rings.size());
        }
        for (double[] ring : rings) {
            int count = ring.length / 3 + (polygon ? 1 : 0);
            if (!shape.equals("point")) {
                bytes.putInt(count);
            }
            for (int i = 0; i < count; i++) {
                for (int axis = 0; axis < (withHeights ? 3 : 2); axis++) {
                    bytes.putDouble(ring[3 * i % ring.length + axis]);
                }
            }
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    private void define(String sql) throws SQLException {
        try (Statement statement = database.createStatement()) {
            statement.execute(sql);
        }
    }

    private void run(String sql, List<?> values) throws IOException {
        try {
            PreparedStatement statement = statements.get(sql);
            if (statement == null) {
                statement = database.prepareStatement(sql);
                statements.put(sql, statement);
            }
            for (int i = 0; i < values.size(); i++) {
                statement.setObject(i + 1, values.get(i));
            }
            statement.execute();
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    private static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }
}
