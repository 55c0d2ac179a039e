package org.ridgeline.app.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.ridgeline.model.InputException;

/** A database that the operator runs. */
record ExternalPostgres(DatabaseAddress address) implements Database {
    private static final String FITNESS = "select coalesce(has_schema_privilege(current_schema(), 'create'), false),"
            + " current_setting('server_encoding')";

    /** Connects at once, so that a wrong setting is reported before anything else starts. */
    ExternalPostgres {
        try (Connection connection = address.connect();
                Statement statement = connection.createStatement();
                ResultSet fitness = statement.executeQuery(FITNESS)) {
            if (!fitness.next() || !fitness.getBoolean(1)) {
                throw new InputException(
                        address.url(),
                        "the user " + address.user() + " may not create tables",
                        "Make that user the database's owner.");
            }
            if (!fitness.getString(2).equals("UTF8")) {
                throw new InputException(
                        address.url(),
                        "the database's encoding is " + fitness.getString(2),
                        "Create it with ENCODING 'UTF8'.");
            }
        } catch (SQLException e) {
            throw address.unreachable(e);
        }
    }

    @Override
    public void start() {}

    @Override
    public void stop() {}
}
