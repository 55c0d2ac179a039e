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
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.json.JsonValues;
import org.ridgeline.formats.vector.GisFeature;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.TemporaryFolder;
import org.sqlite.SQLiteConfig;

/** Writes a GeoPackage 1.3 row by row. A table is made with its first row, and a column with its first value. Each layer has a spatial index. */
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
            "create table gpkg_extensions (table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL,"
                    + " definition TEXT NOT NULL, scope TEXT NOT NULL,"
                    + " CONSTRAINT ge_tce UNIQUE (table_name, column_name, extension_name))",
            "insert into gpkg_spatial_ref_sys values ('Undefined Cartesian', -1, 'NONE', -1, 'undefined', null),"
                    + " ('Undefined geographic', 0, 'NONE', 0, 'undefined', null)");

    /** The same content gives the same bytes. */
    private static final String LAST_CHANGE = "2000-01-01T00:00:00.000Z";

    /** SQLite allows 2,000. Further properties go into one column together, as JSON. */
    private static final int MOST_COLUMNS = 1000;

    private static final String OTHERS = "other_attributes";

    /** Each choice of filled columns has a statement of its own. */
    private static final int MOST_STATEMENTS = 500;

    /** A later type can hold the values of an earlier one. */
    private enum Type {
        BOOLEAN,
        INTEGER,
        REAL,
        TEXT;

        static Type of(Object value) {
            return value instanceof Boolean
                    ? BOOLEAN
                    : value instanceof Integer || value instanceof Long
                            ? INTEGER
                            : value instanceof Number ? REAL : TEXT;
        }
    }

    private record Column(String name, Type type) {}

    private static final class Layer {
        /** The column for each property. SQLite does not tell names apart by their case. */
        final Map<String, Column> columns = new LinkedHashMap<>();

        final Set<String> taken = new HashSet<>(Set.of("fid", "geom"));
        final Envelope extent = new Envelope();
        boolean spatial;
        long rows;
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
        // Or the driver would follow each insert with a query.
        config.setGetGeneratedKeys(false);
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
        feature(table, GisFeature.of(shape, rings, withHeights, properties));
    }

    /** As above. A feature without pieces has no geometry. */
    public void feature(String table, GisFeature feature) throws IOException {
        Layer layer = layer(table, feature);
        Envelope box = feature.bounds().envelope();
        insert(table, layer, feature.properties(), feature.pieces().isEmpty() ? null : blob(feature));
        if (!feature.pieces().isEmpty()) {
            layer.extent.expandToInclude(box);
            run(
                    SpatialIndex.insertion(table),
                    List.of(layer.rows, box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()));
        }
    }

    /** Makes the table for features like this one, so that it is there though it stay empty, and its columns have their order. */
    public void declare(String table, GisFeature example) throws IOException {
        Layer layer = layer(table, example);
        for (Map.Entry<String, ?> property : example.properties().entrySet()) {
            column(table, layer, property.getKey(), Objects.requireNonNull(property.getValue()));
        }
    }

    private Layer layer(String table, GisFeature first) throws IOException {
        Layer layer = layers.get(table);
        if (layer == null) {
            String type = first.type().toUpperCase(Locale.ROOT);
            layer = create(table, "features", ", geom " + type);
            layer.spatial = true;
            run(
                    "insert into gpkg_geometry_columns values (?, 'geom', ?, ?, ?, 0)",
                    List.of(table, type, systemId, first.withHeights() ? 1 : 0));
            run("update gpkg_contents set srs_id = ? where table_name = ?", List.of(systemId, table));
            run(SpatialIndex.creation(table), List.of());
            run(SpatialIndex.REGISTRATION, List.of(table));
        }
        return layer;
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
                        "update gpkg_contents set min_x = ?, min_y = ?, max_x = ?, max_y = ? where table_name = ?",
                        List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY(), layer.getKey()));
            }
            for (String trigger :
                    layer.getValue().spatial ? SpatialIndex.triggers(layer.getKey()) : List.<String>of()) {
                run(trigger, List.of());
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
        Map<String, Object> others = new LinkedHashMap<>();
        for (Map.Entry<String, ?> property : properties.entrySet()) {
            Object value = property.getValue();
            if (value == null || value.equals("") || value.equals(Double.NaN)) {
                continue;
            }
            if (layer.columns.size() >= MOST_COLUMNS && !layer.columns.containsKey(property.getKey())) {
                others.put(property.getKey(), value);
            } else {
                columns.add(column(table, layer, property.getKey(), value));
                values.add(
                        value instanceof Map || value instanceof List
                                ? JsonValues.text(value)
                                : value instanceof Number || value instanceof Boolean ? value : value.toString());
            }
        }
        if (!others.isEmpty()) {
            columns.add(column(table, layer, OTHERS, others));
            values.add(JsonValues.text(others));
        }
        layer.rows++;
        run(
                "insert into " + quoted(table) + " (" + String.join(", ", columns) + ") values (null"
                        + ", ?".repeat(values.size()) + ")",
                values);
    }

    /** The property's column, which is made or widened to hold the value. */
    private String column(String table, Layer layer, String property, Object value) throws IOException {
        Column column = layer.columns.get(property);
        Type type = Type.of(value);
        String alter = "alter table " + quoted(table);
        if (column == null) {
            String plain = property.replace('\0', ' ');
            String name = plain;
            for (int number = 2; !layer.taken.add(name.toLowerCase(Locale.ROOT)); number++) {
                name = plain + "_" + number;
            }
            column = new Column(quoted(name), type);
            run(alter + " add column " + column.name + " " + type, List.of());
            layer.columns.put(property, column);
        } else if (type.compareTo(column.type) > 0) {
            String former = quoted("former " + layer.rows + " " + LAST_CHANGE);
            run(alter + " rename column " + column.name + " to " + former, List.of());
            run(alter + " add column " + column.name + " " + type, List.of());
            run("update " + quoted(table) + " set " + column.name + " = " + former, List.of());
            run(alter + " drop column " + former, List.of());
            layer.columns.put(property, new Column(column.name, type));
        }
        return column.name;
    }

    /** The standard's header without a box, and ISO well-known binary. */
    private byte[] blob(GisFeature feature) {
        int size = 17
                + feature.pieces().stream()
                        .flatMap(List::stream)
                        .mapToInt(ring -> 13 + 8 * (ring.length + 3))
                        .sum();
        int heights = feature.withHeights() ? 1000 : 0;
        ByteBuffer bytes = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(new byte[] {'G', 'P', 0, 1}).putInt(systemId);
        if (feature.isMultiple()) {
            bytes.put((byte) 1).putInt(6 + heights).putInt(feature.pieces().size());
        }
        for (List<double[]> rings : feature.pieces()) {
            bytes.put((byte) 1).putInt((feature.isArea() ? 3 : feature.shape().equals("line") ? 2 : 1) + heights);
            if (feature.isArea()) {
                bytes.putInt(rings.size());
            }
            for (double[] ring : rings) {
                int count = ring.length / 3 + (feature.isArea() ? 1 : 0);
                if (!feature.shape().equals("point")) {
                    bytes.putInt(count);
                }
                for (int i = 0; i < count; i++) {
                    for (int axis = 0; axis < (feature.withHeights() ? 3 : 2); axis++) {
                        bytes.putDouble(ring[3 * i % ring.length + axis]);
                    }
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
                if (statements.size() == MOST_STATEMENTS) {
                    for (PreparedStatement old : statements.values()) {
                        old.close();
                    }
                    statements.clear();
                }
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

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }
}
