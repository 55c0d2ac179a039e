package org.ridgeline.app.backup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.postgresql.PGConnection;

/** Copies the database's rows out and in, within one transaction. The embedded PostgreSQL comes without pg_dump. */
final class Tables implements AutoCloseable {
    private static final String OURS = "relnamespace = current_schema()::regnamespace";

    /** Those that the migrations made: an extension's belong to it. */
    private static final String NAMES = "select relname from pg_class where relkind = 'r' and " + OURS
            + " and relname <> 'flyway_schema_history'"
            + " and oid not in (select objid from pg_depend where deptype = 'e') order by relname";

    private final Connection connection;

    /** All that is read through this is from one moment. */
    Tables(Connection connection) throws SQLException {
        this.connection = connection;
        connection.setAutoCommit(false);
        connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
    }

    /** Of the last migration; 0 if there has been none. */
    int version() throws SQLException {
        return column("select 1 from pg_class where relname = 'flyway_schema_history' and " + OURS)
                        .isEmpty()
                ? 0
                : Integer.parseInt(column("select coalesce(max(version::integer), 0) from flyway_schema_history")
                        .get(0));
    }

    /** Each comes after those that it refers to. */
    List<String> names() throws SQLException {
        List<String> ordered = new ArrayList<>();
        for (String name : column(NAMES)) {
            addAfterItsParents(name, ordered);
        }
        return ordered;
    }

    private void addAfterItsParents(String name, List<String> ordered) throws SQLException {
        if (!ordered.contains(name)) {
            for (String parent : column("select relname from pg_constraint, pg_class where pg_class.oid = confrelid"
                    + " and confrelid <> conrelid and conrelid = '"
                    + quoted(name).replace("'", "''") + "'::regclass order by 1")) {
                addAfterItsParents(parent, ordered);
            }
            ordered.add(name);
        }
    }

    /** Whether somebody has stored anything. */
    boolean areInUse() throws SQLException {
        return version() > 0
                && !column("select 1 from dataset union all select 1 from account limit 1")
                        .isEmpty();
    }

    Map<String, Long> sequences() throws SQLException {
        Map<String, Long> values = new LinkedHashMap<>();
        for (String name : sequenceNames()) {
            values.put(
                    name,
                    Long.parseLong(
                            column("select last_value from " + quoted(name)).get(0)));
        }
        return values;
    }

    void setSequences(Map<String, Long> values) throws SQLException {
        for (String name : sequenceNames()) {
            column("select setval('" + quoted(name) + "', " + values.getOrDefault(name, 1L) + ")");
        }
    }

    void copyOut(String table, OutputStream out) throws SQLException, IOException {
        connection
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyOut("copy " + quoted(table) + " to stdout (format binary)", out);
    }

    /** The rows replace those that a migration has put there. */
    void copyIn(String table, InputStream in) throws SQLException, IOException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("delete from " + quoted(table));
            connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("copy " + quoted(table) + " from stdin (format binary)", in);
            statement.execute("analyze " + quoted(table));
        }
    }

    void commit() throws SQLException {
        connection.commit();
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }

    private List<String> sequenceNames() throws SQLException {
        return column("select relname from pg_class where relkind = 'S' and " + OURS + " order by relname");
    }

    private List<String> column(String query) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            while (rows.next()) {
                values.add(rows.getString(1));
            }
        }
        return values;
    }

    private static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }
}
