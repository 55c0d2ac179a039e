package org.ridgeline.app.ogc;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.UriInfo;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.gis.FeaturePage;
import org.ridgeline.pipeline.gis.GlobeWindow;

/** The parameters of a request. One that is unknown or malformed ends it with 400. */
final class OgcQuery {
    /** Both are in META-INF/openapi.yaml too, where QGIS reads them. */
    private static final int USUAL_LIMIT = 1000;

    private static final int MOST = 10_000;
    private static final double ANY_HEIGHT = 1e9;

    private final MultivaluedMap<String, String> parameters;

    /** Every route takes "f" and "lang" beside the {@code known} ones. */
    @CanIgnoreReturnValue
    static OgcQuery check(UriInfo address, String... known) {
        return new OgcQuery(address, known);
    }

    private OgcQuery(UriInfo address, String... known) {
        parameters = address.getQueryParameters();
        for (String name : parameters.keySet()) {
            if (!List.of(known).contains(name) && !name.equals("f") && !name.equals("lang")) {
                throw Problem.badRequest(Message.of("gis.unknownParameter", name));
            }
        }
        if (!text("f").orElse("json").matches("(?i)(application/)?(geo[+ ]?)?json")) {
            throw malformed("f", Message.of("analysis.use", "json"));
        }
        if (!text("datetime").map(OgcQuery::isTime).orElse(true)) {
            throw malformed("datetime", Message.of("gis.giveTime"));
        }
    }

    /** A larger one than the most is lowered, as the standard says. */
    int limit() {
        String typed = text("limit").orElse(Integer.toString(USUAL_LIMIT));
        if (!typed.matches("0*[1-9]\\d*")) {
            throw malformed("limit", Message.of("analysis.giveNumberFrom", 1, MOST));
        }
        return (int) Math.min(MOST, Double.parseDouble(typed));
    }

    FeaturePage.Cursor cursor() {
        return text("cursor")
                .map(typed -> FeaturePage.Cursor.parse(typed)
                        .orElseThrow(() -> malformed("cursor", Message.of("gis.followNext"))))
                .orElse(FeaturePage.Cursor.START);
    }

    /** The {@code bbox} over a collection, if there is one. */
    @Nullable
    GlobeWindow window(OgcCollection collection) {
        return box().map(box -> new GlobeWindow(box, collection.system(), collection.box()))
                .orElse(null);
    }

    Optional<Bounds> box() {
        return text("bbox").map(typed -> {
            double[] n = Stream.of(typed.split(",", -1))
                    .mapToDouble(word -> word.strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                            ? Double.parseDouble(word)
                            : Double.NaN)
                    .toArray();
            Bounds box = n.length == 4
                    ? new Bounds(n[0], n[1], -ANY_HEIGHT, n[2], n[3], ANY_HEIGHT)
                    : n.length == 6 ? new Bounds(n[0], n[1], n[2], n[3], n[4], n[5]) : Bounds.EMPTY;
            if (!(Math.abs(box.minX()) <= 360
                    && Math.abs(box.maxX()) <= 360
                    && box.minY() >= -90
                    && box.minY() <= box.maxY()
                    && box.maxY() <= 90
                    && box.minZ() <= box.maxZ())) {
                throw malformed("bbox", Message.of("gis.giveBox"));
            }
            return box;
        });
    }

    /** The same query, to begin at another place. */
    String from(FeaturePage.Cursor cursor) {
        return parameters.keySet().stream()
                        .filter(name -> !name.equals("cursor"))
                        .sorted()
                        .map(name ->
                                name + "=" + URLEncoder.encode(text(name).orElse(""), StandardCharsets.UTF_8) + "&")
                        .collect(Collectors.joining())
                + "cursor=" + cursor;
    }

    private Optional<String> text(String name) {
        return Optional.ofNullable(parameters.getFirst(name)).map(String::strip).filter(typed -> !typed.isEmpty());
    }

    /** An instant or an interval. No feature has a time, so by the standard each matches any. */
    private static boolean isTime(String typed) {
        String[] ends = typed.split("/", -1);
        try {
            for (String end : ends) {
                if (ends.length == 1 || !end.matches("(\\.\\.)?")) {
                    // A plus sign that was not escaped arrives as a blank.
                    var unused =
                            end.length() == 10 ? LocalDate.parse(end) : OffsetDateTime.parse(end.replace(' ', '+'));
                }
            }
            return ends.length <= 2;
        } catch (DateTimeParseException malformed) {
            return false;
        }
    }

    private Problem malformed(String name, Message remedy) {
        return Problem.badRequest(
                Message.sentences(Message.of("gis.noValueFor", text(name).orElse(""), name), remedy));
    }
}
