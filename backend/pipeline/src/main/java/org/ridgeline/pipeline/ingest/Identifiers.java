package org.ridgeline.pipeline.ingest;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.geojson.GeoJsonReader;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.text.Message;

/** Gives every footprint an id of its own. Ids are public, so no attribute but {@code id} is used unasked. */
public final class Identifiers {
    private static final String DEFAULT_FIELD = "id";

    private final List<Footprint> footprints;
    private final List<String> attributes;

    Identifiers(List<Footprint> footprints) {
        this.footprints = footprints;
        attributes = footprints.stream()
                .flatMap(footprint -> footprint.attributes().keySet().stream())
                .distinct()
                .toList();
    }

    /** The names of all attributes, in the order of their first use. */
    public List<String> attributes() {
        return attributes;
    }

    /** The default field, and the attributes that every footprint has and no two share. */
    public List<String> candidates() {
        Set<String> candidates = new LinkedHashSet<>();
        defaultField().ifPresent(candidates::add);
        for (String name : attributes) {
            Set<String> seen = new HashSet<>(Set.of(""));
            if (footprints.stream().allMatch(footprint -> seen.add(value(footprint, name)))) {
                candidates.add(name);
            }
        }
        return List.copyOf(candidates);
    }

    /** An attribute named "id" in any letter case, or else "id" for the features' own ids. */
    public Optional<String> defaultField() {
        return attribute(DEFAULT_FIELD)
                .or(() -> footprints.stream()
                                .anyMatch(footprint -> !footprint.id().isEmpty())
                        ? Optional.of(DEFAULT_FIELD)
                        : Optional.empty());
    }

    /** One id for each footprint. A missing one is made from its place, and a repeated one gets a suffix. */
    List<String> assign(@Nullable String wanted, List<Integer> places, String input, Collection<Message> notes) {
        String field = wanted == null || wanted.isBlank() ? defaultField().orElse(DEFAULT_FIELD) : field(wanted, input);
        List<String> ids = new ArrayList<>();
        footprints.forEach(footprint -> ids.add(value(footprint, field)));
        Set<String> taken = new HashSet<>(ids);
        Map<String, Integer> uses = new HashMap<>();
        int missing = 0;
        List<String> renamed = new ArrayList<>();
        for (int i = 0; i < ids.size(); i++) {
            String id = ids.get(i);
            int use = uses.merge(id, 1, Integer::sum);
            if (id.isEmpty()) {
                ids.set(i, free("building", places.get(i) + 1, taken));
                missing++;
            } else if (use > 1) {
                ids.set(i, free(id, use, taken));
                renamed.add(ids.get(i));
            }
        }
        if (missing > 0) {
            List<String> others =
                    candidates().stream().filter(name -> !name.equals(field)).toList();
            notes.add(Message.of("pipeline.withoutGotIds", Footprints.count(missing), field));
            if (!others.isEmpty()) {
                notes.add(Message.of("pipeline.idFieldCould", String.join(", ", others)));
            }
        }
        if (!renamed.isEmpty()) {
            notes.add(Message.of("pipeline.repeatedIdGot", Footprints.count(renamed.size()), renamed.get(0)));
        }
        return ids;
    }

    private String field(String wanted, String input) {
        return attribute(wanted)
                .or(() -> defaultField().filter(wanted::equalsIgnoreCase))
                .orElseThrow(() -> new InputException(
                        input,
                        Message.of("pipeline.noFootprintAttribute", wanted),
                        attributes.isEmpty()
                                ? Message.of("pipeline.nameNoId")
                                : Message.of("pipeline.chooseIdField", String.join(", ", attributes))));
    }

    private Optional<String> attribute(String name) {
        return attributes.contains(name)
                ? Optional.of(name)
                : attributes.stream()
                        .filter(other -> other.strip().equalsIgnoreCase(name.strip()))
                        .findFirst();
    }

    private static String value(Footprint footprint, String field) {
        String value = GeoJsonReader.idOf(footprint.attributes().get(field));
        return value.isEmpty() && field.equalsIgnoreCase(DEFAULT_FIELD) ? footprint.id() : value;
    }

    private static String free(String stem, int firstNumber, Set<String> taken) {
        int number = firstNumber;
        while (!taken.add(stem + "-" + number)) {
            number++;
        }
        return stem + "-" + number;
    }
}
