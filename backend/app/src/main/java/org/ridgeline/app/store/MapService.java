package org.ridgeline.app.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A WMS, WMTS or XYZ map. Browsers ask it for its tiles; the server never does. It is stored as JSON.
 *
 * @param kind "wms", "wmts" or "xyz"
 * @param format of its pictures, such as "image/jpeg"; by default PNG
 * @param matrixSet of a WMTS, which must lie as Web Mercator's usual one does
 * @param matrices that set's names for the levels 0, 1, 2 and so on, with "" for one that it lacks; by default these numbers
 * @param crs in which a WMS is asked: "EPSG:4326", or by default "EPSG:3857"
 * @param version of a WMS; by default 1.1.1
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record MapService(
        @Nullable String kind,
        @Nullable String name,
        @Nullable String url,
        @Nullable String layer,
        @Nullable String style,
        @Nullable String format,
        @Nullable String matrixSet,
        @Nullable List<String> matrices,
        @Nullable String crs,
        @Nullable String version,
        @Nullable String credit) {
    private static final Pattern ORIGIN = Pattern.compile(
            "(?i)(https?://(?:[a-z0-9-]*\\{s}[a-z0-9-]*\\.(?=[a-z0-9-]+\\.))?[a-z0-9][a-z0-9.-]*(?::\\d{1,5})?)(?:[/?].*)?");

    /** As a content security policy names its server; nothing if a policy cannot. */
    public Optional<String> origin() {
        Matcher address = ORIGIN.matcher(Objects.requireNonNullElse(url, ""));
        return address.matches()
                ? Optional.of(address.group(1).replaceFirst("(?i)//[^.]*\\{s}[^.]*", "//*"))
                : Optional.empty();
    }
}
