package org.ridgeline.app.database;

import io.vertx.pgclient.PgException;
import io.vertx.sqlclient.ClosedConnectionException;
import java.net.SocketException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ridgeline.model.files.DiskFiles;

/** Tells the failures that pass, after which the same work can be tried again. */
public final class Outages {
    /** PostgreSQL's codes for a lost connection, and for a server that is stopping or starting. */
    private static final Pattern AWAY = Pattern.compile("08...|57P0[123]");

    private Outages() {}

    public static boolean isFullDisk(Throwable failure) {
        return DiskFiles.isFull(failure)
                || anyCause(failure, cause -> state(cause).equals("53100"));
    }

    /** The database is the only server that requests and jobs call. */
    public static boolean isDatabaseAway(Throwable failure) {
        return anyCause(
                failure,
                cause -> cause instanceof ClosedConnectionException
                        || cause instanceof SocketException
                        || AWAY.matcher(state(cause)).matches()
                        || String.valueOf(cause.getMessage()).matches("(?i)connection is not active.*|pool closed"));
    }

    public static boolean passes(Throwable failure) {
        return isFullDisk(failure) || isDatabaseAway(failure);
    }

    private static String state(Throwable cause) {
        return String.valueOf(
                cause instanceof PgException pg
                        ? pg.getSqlState()
                        : cause instanceof SQLException sql ? sql.getSQLState() : "");
    }

    private static boolean anyCause(Throwable failure, Predicate<Throwable> test) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(30)
                .flatMap(cause -> Stream.concat(Stream.of(cause), Stream.of(cause.getSuppressed())))
                .anyMatch(test);
    }
}
