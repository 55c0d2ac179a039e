package org.ridgeline.app.database;

import java.util.Map;
import org.ridgeline.app.settings.DataFolder;

/** A PostgreSQL database. Its address is known before it runs, so that the rest of the server can start meanwhile. */
public interface Database {
    /** The external database that {@code environment} names, or else the one in the data folder. */
    static Database choose(Map<String, String> environment, DataFolder data) {
        String url = environment.getOrDefault(DatabaseAddress.URL_VARIABLE, "");
        return url.isBlank()
                ? new EmbeddedPostgres(data.postgres())
                : new ExternalPostgres(DatabaseAddress.parse(url, environment.get(DatabaseAddress.PASSWORD_VARIABLE)));
    }

    DatabaseAddress address();

    /** Returns when the database answers and its tables are up to date. */
    void start();

    /** Stops what {@link #start} started, waiting for that to end first. It may be called twice. */
    void stop();
}
