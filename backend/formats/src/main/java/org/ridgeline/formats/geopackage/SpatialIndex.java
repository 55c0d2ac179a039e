package org.ridgeline.formats.geopackage;

import java.util.List;

/** The statements of GeoPackage's R-tree extension, for a table whose key is {@code fid} and whose geometry is {@code geom}. */
final class SpatialIndex {
    static final String REGISTRATION = "insert into gpkg_extensions values (?, 'geom', 'gpkg_rtree_index',"
            + " 'http://www.geopackage.org/spec120/#extension_rtree', 'write-only')";

    private static final String FILLED = "(new.geom not null and not ST_IsEmpty(new.geom))";
    private static final String EMPTY = "(new.geom is null or ST_IsEmpty(new.geom))";

    private SpatialIndex() {}

    static String creation(String table) {
        return "create virtual table " + name(table, "") + " using rtree(id, minx, maxx, miny, maxy)";
    }

    /** Takes the key, west, east, south and north. */
    static String insertion(String table) {
        return "insert into " + name(table, "") + " values (?, ?, ?, ?, ?)";
    }

    /** They keep the index right when a GIS edits the layer. They call its functions, so they must follow the last row. */
    static List<String> triggers(String table) {
        String on = " on " + GeoPackageWriter.quoted(table);
        String put = "insert or replace into " + name(table, "")
                + " values (new.fid, ST_MinX(new.geom), ST_MaxX(new.geom), ST_MinY(new.geom), ST_MaxY(new.geom));";
        String delete = "delete from " + name(table, "") + " where id";
        return List.of(
                trigger(table, "_insert", "insert" + on, FILLED, put),
                trigger(table, "_update1", "update of geom" + on, "old.fid = new.fid and " + FILLED, put),
                trigger(
                        table,
                        "_update2",
                        "update of geom" + on,
                        "old.fid = new.fid and " + EMPTY,
                        delete + " = old.fid;"),
                trigger(
                        table,
                        "_update3",
                        "update" + on,
                        "old.fid != new.fid and " + FILLED,
                        delete + " = old.fid; " + put),
                trigger(
                        table,
                        "_update4",
                        "update" + on,
                        "old.fid != new.fid and " + EMPTY,
                        delete + " in (old.fid, new.fid);"),
                trigger(table, "_delete", "delete" + on, "old.geom not null", delete + " = old.fid;"));
    }

    private static String trigger(String table, String suffix, String event, String condition, String action) {
        return "create trigger " + name(table, suffix) + " after " + event + " when " + condition + " begin " + action
                + " end";
    }

    private static String name(String table, String suffix) {
        return GeoPackageWriter.quoted("rtree_" + table + "_geom" + suffix);
    }
}
