package org.ridgeline.app.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.InputException;

/**
 * Where a PostgreSQL database is, and how to log in.
 *
 * @param sslMode "disable", "require" or "verify-full", as libpq means them
 */
public record DatabaseAddress(String host, int port, String name, String user, String password, String sslMode) {
    public static final String URL_VARIABLE = "RIDGELINE_DATABASE_URL";
    public static final String PASSWORD_VARIABLE = "RIDGELINE_DATABASE_PASSWORD";

    // Not java.net.URI, which refuses the underscores of container names.
    private static final Pattern URL = Pattern.compile("postgres(?:ql)?://"
            + "(?<user>[^:/]+?)(?::(?<password>.*))?@(?<host>[\\w.-]+|\\[[\\p{XDigit}:]+])(?::(?<port>\\d{1,5}))?"
            + "/(?<name>[^/?]+)(?:\\?sslmode=(?<ssl>disable|require|verify-full))?");

    /** Reads a libpq URL; {@code password}, if given, stands over the URL's. */
    public static DatabaseAddress parse(String url, @Nullable String password) {
        Matcher parts = URL.matcher(url.strip());
        if (!parts.matches()) {
            throw malformed();
        }
        int port = Integer.parseInt(Objects.requireNonNullElse(parts.group("port"), "5432"));
        if (port > 65_535) {
            throw malformed();
        }
        return new DatabaseAddress(
                parts.group("host"),
                port,
                decode(parts.group("name")),
                decode(parts.group("user")),
                password != null ? password : decode(Objects.requireNonNullElse(parts.group("password"), "")),
                Objects.requireNonNullElse(parts.group("ssl"), "disable"));
    }

    /** Without the login. */
    public String url() {
        return "postgresql://" + host + ":" + port + "/" + URLEncoder.encode(name, UTF_8);
    }

    public Connection connect() throws SQLException {
        return Schema.dataSource(this).getConnection();
    }

    public InputException unreachable(SQLException cause) {
        return new InputException(
                url(),
                "the database cannot be reached (" + cause.getMessage() + ")",
                "Check that it runs, and correct " + URL_VARIABLE + ".");
    }

    @Override
    public String toString() {
        return url();
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            throw malformed();
        }
    }

    private static InputException malformed() {
        return new InputException(
                URL_VARIABLE,
                "it is not a PostgreSQL URL that Ridgeline reads",
                "Write it as postgresql://USER:PASSWORD@HOST:PORT/DATABASE, with %25 for a % sign, and optionally"
                        + " ?sslmode=require or ?sslmode=verify-full.");
    }
}
