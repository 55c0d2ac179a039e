package org.ridgeline.app.datasets;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.app.store.Source;

/** Checks what the administrator types about a dataset. */
public final class DatasetRules {
    private static final int LONGEST_NAME = 200;

    private DatasetRules() {}

    static String name(@Nullable String typed) {
        String name = typed == null ? "" : typed.strip();
        if (name.isEmpty() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw Problem.badRequest("Give the dataset a name: one line of at most " + LONGEST_NAME + " characters.");
        }
        return name;
    }

    /** A folder on the server, or none. */
    public static Source source(@Nullable String folder) {
        if (folder == null) {
            return Source.NONE;
        }
        // File managers copy a path in quotes.
        String typed = folder.strip().replaceAll("^([\"'])(.*)\\1$", "$2");
        try {
            Path path = Path.of(typed).normalize();
            if (path.isAbsolute() && Files.isDirectory(path) && Files.isReadable(path)) {
                return new Source(List.of(path.toString()), null, null);
            }
        } catch (InvalidPathException e) {
            throw Problem.badRequest("The folder's name is no path on the server: " + e.getReason() + ".");
        }
        throw Problem.badRequest("'" + typed + "' is not a folder that the server can read. Give its full path on the"
                + " machine where Ridgeline runs.");
    }

    static DatasetStore.Change change(Dataset dataset, DatasetStore.Change asked) {
        if (Boolean.TRUE.equals(asked.published()) && !dataset.published() && !dataset.isImported()) {
            throw Problem.conflict("The dataset has no buildings yet. Publish it when its state is 'ready'.");
        }
        List<String> known =
                dataset.revision() == null ? List.of() : dataset.model().attributes();
        for (String attribute : Objects.requireNonNullElse(asked.publicAttributes(), List.<String>of())) {
            // A revision may have dropped an attribute that is public.
            if (attribute == null
                    || !(known.contains(attribute) || dataset.publicAttributes().contains(attribute))) {
                throw Problem.badRequest(
                        "The buildings have no attribute '" + attribute + "'. They have " + known + ".");
            }
        }
        return new DatasetStore.Change(
                asked.name() == null ? null : name(asked.name()),
                asked.published(),
                asked.timeZone() == null ? null : timeZone(asked.timeZone().strip()),
                asked.publicAttributes());
    }

    private static String timeZone(String typed) {
        return typed.isEmpty()
                ? typed
                : ZoneId.getAvailableZoneIds().stream()
                        // Browsers do not know Java's SystemV zones.
                        .filter(zone -> zone.equalsIgnoreCase(typed) && !zone.startsWith("SystemV/"))
                        .findFirst()
                        .orElseThrow(() -> Problem.badRequest(
                                "'" + typed + "' is not a time zone. Give a name such as Europe/Amsterdam."));
    }
}
