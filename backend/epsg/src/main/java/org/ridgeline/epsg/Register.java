package org.ridgeline.epsg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The EPSG database's tables in memory, with measures in metres and degrees. */
final class Register {
    static final String SYSTEMS = "Coordinate Reference System";
    static final String OPERATIONS = "Coordinate_Operation";

    private static final int SEXAGESIMAL = 9110;

    private final Connection database;
    private final Map<String, Map<Integer, List<Row>>> indexes = new HashMap<>();

    /** A missing value is empty, or 0. */
    record Row(Map<String, String> values) {
        String text(String column) {
            return values.getOrDefault(column, "");
        }

        double number(String column) {
            return text(column).isEmpty() ? 0 : Double.parseDouble(text(column));
        }

        int code(String column) {
            return (int) number(column);
        }

        boolean isDeprecated() {
            return text("deprecated").equals("TRUE");
        }
    }

    Register(Connection database) {
        this.database = database;
    }

    /** A table's rows by one of its columns of codes. */
    Map<Integer, List<Row>> index(String table, String column) {
        return indexes.computeIfAbsent(table + "." + column, key -> read(table, column));
    }

    List<Row> all(String table, String column, int code) {
        return index(table, column).getOrDefault(code, List.of());
    }

    Row one(String table, String column, int code) {
        return Objects.requireNonNull(index(table, column).get(code), table + " " + code)
                .get(0);
    }

    List<Row> systems() {
        return index(SYSTEMS, "coord_ref_sys_code").values().stream()
                .flatMap(List::stream)
                .toList();
    }

    Row system(int code) {
        return one(SYSTEMS, "coord_ref_sys_code", code);
    }

    /** The system itself, or the one that it is derived from, whichever names a datum. */
    Row base(Row system) {
        return system.code("datum_code") != 0 ? system : base(system(system.code("base_crs_code")));
    }

    Row datum(Row system) {
        return one("Datum", "datum_code", base(system).code("datum_code"));
    }

    /** An ensemble, such as WGS 84, leaves its ellipsoid and meridian to its members. */
    private Row member(Row system) {
        Row datum = datum(system);
        List<Row> members = all("Datum Ensemble Member", "datum_ensemble_code", datum.code("datum_code"));
        return members.isEmpty()
                ? datum
                : one("Datum", "datum_code", members.get(0).code("datum_code"));
    }

    /** The semi-major and the semi-minor axis. */
    double[] ellipsoid(Row system) {
        Row shape = one("Ellipsoid", "ellipsoid_code", member(system).code("ellipsoid_code"));
        double a = measure(shape.number("semi_major_axis"), shape.code("uom_code"));
        double inverseFlattening = shape.number("inv_flattening");
        return new double[] {
            a,
            inverseFlattening == 0
                    ? measure(shape.number("semi_minor_axis"), shape.code("uom_code"))
                    : a * (1 - 1 / inverseFlattening)
        };
    }

    double primeMeridian(Row system) {
        Row meridian =
                one("Prime Meridian", "prime_meridian_code", member(system).code("prime_meridian_code"));
        return measure(meridian.number("greenwich_longitude"), meridian.code("uom_code"));
    }

    /** The rows of a table that tell of a system or an operation. */
    List<Row> about(String table, String objects, int code) {
        return all(table, "object_code", code).stream()
                .filter(row -> row.text("object_table_name").equals(objects))
                .toList();
    }

    List<Row> extents(String objects, int code) {
        return about("Usage", objects, code).stream()
                .map(usage -> one("Extent", "extent_code", usage.code("extent_code")))
                .toList();
    }

    /** West, south, east and north. */
    static double[] box(Row extent) {
        return new double[] {
            extent.number("bbox_west_bound_lon"), extent.number("bbox_south_bound_lat"),
            extent.number("bbox_east_bound_lon"), extent.number("bbox_north_bound_lat")
        };
    }

    /** An operation's values by the codes of its parameters. */
    Map<Integer, Double> parameters(int operation) {
        Map<Integer, Double> values = new TreeMap<>();
        for (Row row : all("Coordinate_Operation Parameter Value", "coord_op_code", operation)) {
            if (row.code("uom_code") != 0) {
                values.put(row.code("parameter_code"), measure(row.number("parameter_value"), row.code("uom_code")));
            }
        }
        return values;
    }

    double measure(double value, int unitCode) {
        if (unitCode == SEXAGESIMAL) {
            long digits = Math.round(Math.abs(value) * 1e12);
            long degrees = digits / 1_000_000_000_000L;
            long minutes = digits / 10_000_000_000L % 100;
            return Math.signum(value) * (degrees + minutes / 60.0 + digits % 10_000_000_000L / 1e8 / 3600);
        }
        Row unit = one("Unit of Measure", "uom_code", unitCode);
        double factor = unit.number("factor_b") / unit.number("factor_c");
        // The database's pi has 15 digits, and whole degrees must stay whole.
        return unit.text("unit_of_meas_type").equals("angle")
                ? value * factor / (3.14159265358979 / 180)
                : value * factor;
    }

    static String plain(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(15))
                .stripTrailingZeros()
                .toPlainString();
    }

    private Map<Integer, List<Row>> read(String table, String column) {
        Map<Integer, List<Row>> index = new TreeMap<>();
        try (Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery("select * from EPSG.\"" + table + "\"")) {
            List<String> columns = new ArrayList<>();
            for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
                columns.add(rows.getMetaData().getColumnName(i).toLowerCase(Locale.ROOT));
            }
            while (rows.next()) {
                Row row = new Row(new HashMap<>());
                for (int i = 0; i < columns.size(); i++) {
                    row.values.put(columns.get(i), Objects.requireNonNullElse(rows.getString(i + 1), ""));
                }
                index.computeIfAbsent(row.code(column), key -> new ArrayList<>())
                        .add(row);
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return index;
    }
}
