package org.ridgeline.app.accounts;

import java.util.Map;
import java.util.Optional;
import org.ridgeline.app.settings.DataFolder;
import org.ridgeline.app.settings.Secrets;
import org.ridgeline.model.InputException;

/**
 * The administrator's token for this run: the one in the environment, else the data folder's, else a new one.
 *
 * @param origin where the operator finds it
 * @param isNew whether nobody has been told it yet
 */
public record AdminToken(String value, String origin, boolean isNew) {
    private static final String VARIABLE = "RIDGELINE_ADMIN_TOKEN";

    public AdminToken {
        if (!value.matches("\\p{Graph}+")) {
            throw new InputException(
                    origin,
                    "the token has a space or a character that an HTTP header cannot carry",
                    "Use ASCII letters, digits and punctuation.");
        }
    }

    public static AdminToken choose(Map<String, String> environment, DataFolder data) {
        String given = environment.getOrDefault(VARIABLE, "").strip();
        if (!given.isEmpty()) {
            return new AdminToken(given, VARIABLE, false);
        }
        Optional<String> kept = Secrets.read(data.adminToken());
        return new AdminToken(
                kept.orElseGet(Secrets::generate), data.adminToken().toString(), kept.isEmpty());
    }

    @Override
    public String toString() {
        return "the token in " + origin;
    }
}
