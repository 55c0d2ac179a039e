package org.ridgeline.app.database;

import java.util.Map;
import org.ridgeline.app.settings.DataFolder;

/** A PostgreSQL database. Its address is known before it runs, so that the rest of the server can start meanwhile. */
public interface Database {
    /** The external database that {@code environment} names, or else the one in the data folder. */
    static Database choose(Map<String, String> environment, DataFolder data) {
        return isExternal(environment)
                ? new ExternalPostgres(DatabaseAddress.parse(
                        environment.getOrDefault(DatabaseAddress.URL_VARIABLE, ""),
                        environment.get(DatabaseAddress.PASSWORD_VARIABLE)))
                : new EmbeddedPostgres(data.postgres());
    }

    static boolean isExternal(Map<String, String> environment) {
        return !environment.getOrDefault(DatabaseAddress.URL_VARIABLE, "").isBlank();
    }

    /** The database of a server that is running on the folder. */
    static DatabaseAddress inUse(Map<String, String> environment, DataFolder data) {
        return isExternal(environment)
                ? choose(environment, data).address()
                : EmbeddedPostgres.runningIn(data.postgres());
    }

    DatabaseAddress address();

    /** Returns when the database answers. */
    void start();

    /** Stops what {@link #start} started, waiting for that to end first. It may be called twice. */
    void stop();
}
