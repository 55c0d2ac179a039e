package org.ridgeline.formats.geopackage;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.io.ParseException;

/** Streams a GeoPackage's features of any geometry, each as its attributes and one place in it. */
public final class GeoPackagePlaces {
    private static final String POINTS_FIRST = " order by upper(geometry_type_name) not like '%POINT', 1";

    /** Takes the features of a layer. */
    @FunctionalInterface
    public interface Sink {
        /** The values are in the order of the columns. A feature whose geometry is missing or damaged has no place. */
        void accept(List<@Nullable Object> values, @Nullable Coordinate place);
    }

    private GeoPackagePlaces() {}

    /**
     * Reads the first layer that is wanted, trying those of points first, and tells whether there was one.
     *
     * @param choice is given a layer's column names and coordinate system, and returns null to pass it over
     */
    public static boolean read(
            Path file, String content, BiFunction<List<String>, @Nullable String, @Nullable Sink> choice) {
        return GeoPackageReader.open(file, content, query -> {
            for (GeoPackageReader.Layer layer : GeoPackageReader.layers(query, POINTS_FIRST)) {
                try (ResultSet rows = query.executeQuery(layer.selectAll())) {
                    List<String> columns = new ArrayList<>();
                    for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
                        columns.add(rows.getMetaData().getColumnName(i));
                    }
                    Sink sink = choice.apply(columns, layer.system());
                    if (sink != null) {
                        stream(rows, columns.size(), layer.column(), sink);
                        return true;
                    }
                }
            }
            return false;
        });
    }

    private static void stream(ResultSet rows, int columns, String geometry, Sink sink) throws SQLException {
        while (rows.next()) {
            List<@Nullable Object> values = new ArrayList<>();
            for (int i = 1; i <= columns; i++) {
                values.add(rows.getObject(i));
            }
            sink.accept(values, place(rows.getBytes(geometry)));
        }
    }

    private static @Nullable Coordinate place(byte @Nullable [] blob) {
        try {
            return blob == null
                    ? null
                    : GeoPackageReader.geometry(blob).getInteriorPoint().getCoordinate();
        } catch (ParseException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
            return null;
        }
    }
}
