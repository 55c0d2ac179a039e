package org.ridgeline.app.http;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.ridgeline.app.store.MapService;
import org.ridgeline.model.text.Message;

/** Checks what staff type about a map service. */
public final class MapServices {
    private static final int LONGEST_ADDRESS = 2000;
    private static final int LONGEST_TEXT = 500;
    private static final int MOST_LEVELS = 31;

    private MapServices() {}

    /** As it is kept; else the request ends with 400. */
    public static MapService checked(MapService map) {
        String kind = Objects.requireNonNullElse(map.kind(), "").toLowerCase(Locale.ROOT);
        String url = Objects.requireNonNullElse(map.url(), "").strip();
        if (!kind.matches("wms|wmts|xyz")
                || url.length() > LONGEST_ADDRESS
                || !url.matches("(?i)https?://[^\\s\\p{Cc}]+")) {
            throw Problem.badRequest(Message.of("plan.giveKindWms"));
        } else if (kind.equals("xyz") && !url.contains("{z}")) {
            throw Problem.badRequest(Message.of("plan.urlNeeds"));
        } else if (!kind.equals("xyz") && (map.layer() == null || map.layer().isBlank())) {
            throw Problem.badRequest(Message.of("plan.nameServicesLayer"));
        }
        List<String> matrices = Objects.requireNonNullElse(map.matrices(), List.of());
        if (matrices.size() > MOST_LEVELS
                || matrices.stream().anyMatch(Objects::isNull)
                || Stream.concat(
                                Stream.of(
                                        map.style(),
                                        map.format(),
                                        map.matrixSet(),
                                        map.crs(),
                                        map.version(),
                                        map.credit()),
                                matrices.stream())
                        .anyMatch(text -> text != null && text.length() > LONGEST_TEXT)) {
            throw Problem.badRequest(Message.of("maps.tooLong", MOST_LEVELS, LONGEST_TEXT));
        }
        return new MapService(
                kind,
                Names.checked(map.name()),
                url,
                map.layer(),
                map.style(),
                map.format(),
                map.matrixSet(),
                map.matrices(),
                map.crs(),
                map.version(),
                map.credit());
    }
}
