package org.ridgeline.app.backup;

import java.util.List;
import java.util.Map;

/**
 * A backup is a zip archive: this as its first entry, then each table in PostgreSQL's binary COPY format, then the data
 * folder's files, and an empty entry that shows that nothing was cut off. It is stored as JSON: add fields, never rename them.
 *
 * @param schema the database's last migration
 */
record Manifest(int format, int schema, String made, List<String> tables, Map<String, Long> sequences) {
    static final int FORMAT = 1;
    static final String ENTRY = "ridgeline-backup.json";
    static final String TABLES = "tables/";
    static final String FILES = "files/";
    static final String END = "end";
}
