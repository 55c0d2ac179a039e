package org.ridgeline.app.database;

import java.util.Arrays;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.postgresql.ds.PGSimpleDataSource;
import org.ridgeline.model.InputException;

/** Brings the tables up to date. Flyway is called directly, so that it runs while Quarkus is still starting. */
public final class Schema {
    private Schema() {}

    public static void migrate(DatabaseAddress address) {
        migrate(address, MigrationVersion.LATEST);
    }

    /** Whether this program has the migration of a version. */
    public static boolean knows(DatabaseAddress address, int version) {
        return Arrays.stream(flyway(address).load().info().all())
                .anyMatch(migration -> migration.getState().isResolved()
                        && migration.getVersion().getVersion().equals(Integer.toString(version)));
    }

    /** As far as a version, which a backup names. */
    public static void migrate(DatabaseAddress address, int version) {
        migrate(address, MigrationVersion.fromVersion(Integer.toString(version)));
    }

    private static void migrate(DatabaseAddress address, MigrationVersion target) {
        try {
            flyway(address).target(target).load().migrate();
        } catch (FlywayException e) {
            throw new InputException(
                    address.url(),
                    "its tables cannot be brought up to date (" + e.getMessage() + ")",
                    "Use an empty database, or one last used by this or an earlier version of Ridgeline.");
        }
    }

    private static FluentConfiguration flyway(DatabaseAddress address) {
        return Flyway.configure(Schema.class.getClassLoader())
                .dataSource(dataSource(address))
                .failOnMissingLocations(true)
                // By default, Flyway lets an old program loose on the tables of a newer one.
                .ignoreMigrationPatterns(new String[0]);
    }

    static DataSource dataSource(DatabaseAddress address) {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setServerNames(new String[] {address.host()});
        source.setPortNumbers(new int[] {address.port()});
        source.setDatabaseName(address.name());
        source.setUser(address.user());
        source.setPassword(address.password());
        source.setSslMode(address.sslMode());
        // Java's trust store, as for the reactive client, and not libpq's ~/.postgresql/root.crt.
        if (address.sslMode().equals("verify-full")) {
            source.setSslfactory("org.postgresql.ssl.DefaultJavaSSLFactory");
        }
        source.setLoginTimeout(15);
        return source;
    }
}
