package org.ridgeline.app.datasets;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.MapServices;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.TypedText;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.app.store.MapService;
import org.ridgeline.app.store.Source;
import org.ridgeline.model.text.Message;

/** Checks what the administrator types about a dataset. */
public final class DatasetRules {
    private static final int LONGEST_NAME = 200;
    private static final int LONGEST_CREDIT = 300;

    private DatasetRules() {}

    static String name(@Nullable String typed) {
        String name = typed == null ? "" : typed.strip();
        if (name.isEmpty() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw Problem.badRequest(Message.of("admin.giveDatasetName", LONGEST_NAME));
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
            throw Problem.badRequest(Message.of("admin.foldersNameNo", e.getReason()));
        }
        throw Problem.badRequest(Message.of("admin.notFolderServer", typed));
    }

    static DatasetStore.Change change(Dataset dataset, DatasetStore.Change asked) {
        if (Boolean.TRUE.equals(asked.published()) && !dataset.published() && !dataset.isImported()) {
            throw Problem.conflict(Message.of("admin.datasetNoBuildings"));
        }
        List<String> known =
                dataset.revision() == null ? List.of() : dataset.model().attributes();
        for (String attribute : Objects.requireNonNullElse(asked.publicAttributes(), List.<String>of())) {
            // A revision may have dropped an attribute that is public.
            if (attribute == null
                    || !(known.contains(attribute) || dataset.publicAttributes().contains(attribute))) {
                throw Problem.badRequest(Message.of("admin.buildingsNoAttribute", attribute, known));
            }
        }
        return new DatasetStore.Change(
                asked.name() == null ? null : name(asked.name()),
                asked.published(),
                asked.timeZone() == null ? null : timeZone(asked.timeZone().strip()),
                asked.publicAttributes(),
                asked.publicAddresses(),
                asked.credit() == null
                        ? null
                        : TypedText.clean(asked.credit(), Message.of("common.credit"), LONGEST_CREDIT)
                                .replace('\n', ' '));
    }

    /** The pages' security policy must be able to name its server. */
    static MapService baseMap(MapService asked) {
        MapService map = MapServices.checked(asked);
        if (map.origin().isEmpty()) {
            throw Problem.badRequest(Message.of("maps.plainHost"));
        }
        return map;
    }

    private static String timeZone(String typed) {
        return typed.isEmpty()
                ? typed
                : ZoneId.getAvailableZoneIds().stream()
                        // Browsers do not know Java's SystemV zones.
                        .filter(zone -> zone.equalsIgnoreCase(typed) && !zone.startsWith("SystemV/"))
                        .findFirst()
                        .orElseThrow(() -> Problem.badRequest(Message.of("admin.notTimeZone", typed)));
    }
}
