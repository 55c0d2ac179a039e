package org.ridgeline.app.search;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.geometry.Bounds;

/** Finds buildings by parts of their id and attributes, whatever the case and the accents. */
final class SearchIndex {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern SEPARATORS = Pattern.compile("[\\s,]+");
    private static final int LONGEST_LABEL = 200;

    /**
     * A building that can be found.
     *
     * @param label its attributes' values
     * @param words its id and those values, folded, with a space on each side of each word
     */
    record Entry(String id, String label, Bounds bounds, String words) {
        /** Whether a text is its id, or all of one of its values. */
        boolean isCalled(String text) {
            return id.equals(text) || Stream.of(label.split(", ", -1)).anyMatch(text::equalsIgnoreCase);
        }
    }

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** A building without geometry cannot be shown, and is left out. */
    void add(Building building) {
        Bounds bounds = building.bounds();
        if (bounds.isEmpty()) {
            return;
        }
        String values = building.attributes().values().stream()
                .map(SearchIndex::text)
                .filter(value -> !value.isBlank() && !value.equals(building.id()))
                .collect(Collectors.joining(", "));
        String label = values.length() > LONGEST_LABEL ? values.substring(0, LONGEST_LABEL) + "…" : values;
        entries.put(
                building.id(), new Entry(building.id(), label, bounds, " " + fold(building.id() + " " + values) + " "));
    }

    Optional<Entry> get(@Nullable String id) {
        return Optional.ofNullable(entries.get(id));
    }

    /** The buildings that have every word of the query: first the one with that id, then those with whole words. */
    List<Entry> find(String query, int limit) {
        List<String> words = SEPARATORS
                .splitAsStream(fold(query))
                .filter(word -> !word.isEmpty())
                .toList();
        if (words.isEmpty()) {
            return List.of();
        }
        List<String> whole = words.stream().map(word -> " " + word + " ").toList();
        record Ranked(Entry entry, long rank) {}
        return entries.values().stream()
                .filter(entry -> words.stream().allMatch(entry.words()::contains))
                .map(entry -> new Ranked(
                        entry,
                        entry.id().equals(query)
                                ? Long.MAX_VALUE
                                : whole.stream().filter(entry.words()::contains).count()))
                .sorted(Comparator.comparingLong(Ranked::rank).reversed())
                .limit(limit)
                .map(Ranked::entry)
                .toList();
    }

    /** An address reads "Street 12, 45127 Town". Other lists and objects give their values. */
    private static String text(@Nullable Object value) {
        if (value instanceof Map<?, ?> address && address.containsKey("thoroughfareName")) {
            return joined(
                    Stream.of(
                            joined(Stream.of(address.get("thoroughfareName"), address.get("thoroughfareNumber")), " "),
                            joined(Stream.of(address.get("postcode"), address.get("locality")), " ")),
                    ", ");
        } else if (value instanceof Map<?, ?> members) {
            return joined(members.values().stream(), " ");
        }
        return value instanceof Collection<?> items ? joined(items.stream(), "; ") : Objects.toString(value, "");
    }

    private static String joined(Stream<?> values, String separator) {
        return values.map(SearchIndex::text).filter(text -> !text.isBlank()).collect(Collectors.joining(separator));
    }

    private static String fold(String text) {
        String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        // Upper case, because that makes "ß" and "ss" the same.
        return SEPARATORS.matcher(plain.toUpperCase(Locale.ROOT)).replaceAll(" ");
    }
}
