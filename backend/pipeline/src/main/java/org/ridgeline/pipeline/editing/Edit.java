package org.ridgeline.pipeline.editing;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/**
 * One step of handwork on a building. Which fields count depends on the operation.
 *
 * @param version of the building, as its editor last saw it
 * @param operation "reconstruct", "split", "merge", "form", "height", "footprint" or "undo"
 * @param cells numbered through all parts
 * @param line two places, each x and y
 * @param direction of a ridge, in degrees clockwise from north
 * @param part whose footprint is corrected; the first by default
 * @param rings the outline and then its holes, each of x and y pairs
 */
public record Edit(
        @Nullable String version,
        @Nullable String operation,
        @Nullable List<Integer> cells,
        @Nullable String method,
        @Nullable String detail,
        @Nullable List<double[]> line,
        @Nullable String form,
        @Nullable Double direction,
        @Nullable String handle,
        @Nullable Double elevation,
        @Nullable Boolean snap,
        @Nullable Integer part,
        @Nullable List<List<double[]>> rings) {

    /** What an edit does. */
    public enum Kind {
        RECONSTRUCT,
        SPLIT,
        MERGE,
        FORM,
        HEIGHT,
        FOOTPRINT,
        UNDO
    }

    public Kind kind() {
        return choice("operation", operation, Kind.values());
    }

    /** The constant that a field names, in any case. */
    static <T extends Enum<T>> T choice(String field, @Nullable String text, T[] choices) {
        return Stream.of(choices)
                .filter(choice -> text != null && choice.name().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        field,
                        text == null ? Message.of("edit.missing") : Message.of("edit.unknown", text),
                        Message.of(
                                "edit.useOneOf",
                                Stream.of(choices)
                                        .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                                        .collect(Collectors.joining(", ")))));
    }

    static double number(String field, @Nullable Double value) {
        if (value == null || !Double.isFinite(value)) {
            throw new InputException(field, Message.of("edit.missing"), Message.of("edit.giveNumber"));
        }
        return value;
    }

    /** Places of which there are from {@code fewest} to {@code most}, all within a box. */
    static List<Coordinate> places(String field, @Nullable List<double[]> pairs, int fewest, int most, Envelope near) {
        if (pairs == null
                || pairs.size() < fewest
                || pairs.size() > most
                || pairs.stream().anyMatch(pair -> pair == null || pair.length != 2)) {
            throw new InputException(
                    field,
                    Message.of("edit.missingMalformed"),
                    Message.of("edit.givePlacesEach", fewest == most ? "" : Message.of("edit.to", fewest), most));
        }
        if (!pairs.stream().allMatch(pair -> near.contains(pair[0], pair[1]))) {
            throw new InputException(field, Message.of("edit.liesFarFrom"), Message.of("edit.giveDatasetsCoordinate"));
        }
        return pairs.stream().map(pair -> new Coordinate(pair[0], pair[1])).toList();
    }
}
