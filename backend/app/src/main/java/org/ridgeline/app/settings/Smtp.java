package org.ridgeline.app.settings;

import java.net.URL;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ridgeline.model.InputException;

/** The mail server that the operator has named, as settings of Quarkus's mailer. */
public final class Smtp {
    /** Set if, and only if, there is a mail server. */
    public static final String SENDER = "quarkus.mailer.from";

    private static final String URL = "RIDGELINE_SMTP_URL";
    private static final String FROM = "RIDGELINE_SMTP_FROM";
    private static final String USER = "RIDGELINE_SMTP_USER";
    private static final String PASSWORD = "RIDGELINE_SMTP_PASSWORD";
    private static final Pattern SERVER = Pattern.compile("smtp(s?)://([\\w.-]+)(?::([1-9]\\d{0,4}))?/?");

    private Smtp() {}

    /** None without a server. Mail is personal data, so only to this machine does it travel without TLS. */
    public static Map<String, String> configuration(Map<String, String> environment) {
        String url = environment.getOrDefault(URL, "").strip();
        if (url.isEmpty()) {
            return Map.of();
        }
        Matcher server = SERVER.matcher(url);
        if (!server.matches()) {
            throw new InputException(
                    URL,
                    "it is not the address of a mail server",
                    "Give one such as smtp://mail.example.org:587, and the account in " + USER + " and " + PASSWORD
                            + ".");
        }
        String from = environment.getOrDefault(FROM, "").strip();
        if (!from.matches("[^@]+@[^@\\s]+")) {
            throw new InputException(FROM, "it is no e-mail address", "Set it to the sender of the receipts.");
        }
        boolean secure = !server.group(1).isEmpty();
        boolean local = server.group(2).matches("localhost|127\\.0\\.0\\.1");
        Map<String, String> settings = new HashMap<>(Map.of(
                SENDER,
                from,
                "quarkus.mailer.host",
                server.group(2),
                "quarkus.mailer.port",
                Objects.requireNonNullElse(server.group(3), secure ? "465" : "587"),
                "quarkus.mailer.tls",
                Boolean.toString(secure),
                "quarkus.mailer.start-tls",
                secure || local ? "DISABLED" : "REQUIRED"));
        if (!environment.getOrDefault(USER, "").isBlank()) {
            settings.put(
                    "quarkus.mailer.username",
                    environment.getOrDefault(USER, "").strip());
            settings.put("quarkus.mailer.password", environment.getOrDefault(PASSWORD, ""));
        }
        // Quarkus would expand ${…}.
        settings.replaceAll((name, value) -> value.replace("$", "\\$"));
        return settings;
    }
}
