package org.ridgeline.pipeline.models;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.city.ModelSink;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;

/** One pass over model files. It keeps ids distinct, and keeps account of what is faulty or left out. */
final class ModelReading {
    /** In metres. A larger object on the ground has a stray vertex. */
    private static final double LARGEST_OBJECT = 50_000;

    private final ModelImages images;
    private final BiConsumer<Building, @Nullable Defect> sink;
    private final Consumer<List<Surface>> relief;
    private final @Nullable Consumer<GroundObject> ground;

    /** For each id so far, a hash of the building's box. */
    private final SeenIds places = new SeenIds();

    private final Map<String, Integer> others = new TreeMap<>();
    private final List<Defect> defects = new ArrayList<>();
    private final boolean checks;
    private int repeated;
    private int renamed;
    private @Nullable Message damage;

    ModelReading(
            ModelImages images,
            BiConsumer<Building, @Nullable Defect> sink,
            Consumer<List<Surface>> relief,
            @Nullable Consumer<GroundObject> ground,
            boolean checks) {
        this.checks = checks;
        this.ground = ground;
        this.relief = relief;
        this.images = images;
        this.sink = sink;
    }

    /** The ground of a file that has its {@code layers} is in those. */
    ModelSink from(Path file, boolean layers) {
        damage = null;
        return new ModelSink() {
            @Override
            public void building(Building building) {
                accept(building);
            }

            @Override
            public void relief(List<Surface> faces) {
                relief.accept(faces);
                damage = null;
            }

            @Override
            public boolean takesGround() {
                return ground != null && !layers;
            }

            @Override
            public void ground(GroundObject object) {
                damage = null;
                if (object.bounds().longestSide() <= LARGEST_OBJECT) {
                    distinct(object.id(), object.bounds())
                            .map(object::withId)
                            .ifPresent(Objects.requireNonNull(ground));
                } else {
                    other(object.type().label());
                }
            }

            @Override
            public void other(String type) {
                others.merge(type, 1, Integer::sum);
                damage = null;
            }

            @Override
            public void damaged(String id, Message fault) {
                damage = damage == null ? fault : damage;
            }

            @Override
            public String image(String reference) {
                return images.name(file, reference);
            }
        };
    }

    List<Defect> defects() {
        return List.copyOf(defects);
    }

    List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        if (!others.isEmpty()) {
            notes.add(Message.of(
                    "pipeline.objectsOtherThan",
                    others.entrySet().stream()
                            .map(type -> type.getValue() + " " + type.getKey())
                            .collect(Collectors.joining(", "))));
        }
        if (repeated > 0) {
            notes.add(Message.of("pipeline.cameTwiceSame", buildings(repeated)));
        }
        if (renamed > 0) {
            notes.add(Message.of("pipeline.repeatedIdAnother", buildings(renamed)));
        }
        if (!defects.isEmpty()) {
            notes.add(Message.of("pipeline.faultyGeometryKept", buildings(defects.size()), defects.size()));
        }
        if (!images.missing().isEmpty()) {
            notes.add(Message.of(
                    "pipeline.texturePicturesNot",
                    images.missing().size(),
                    images.missing().iterator().next()));
        }
        return notes;
    }

    private void accept(Building read) {
        Message fault = damage;
        damage = null;
        String id = distinct(read.id(), read.bounds()).orElse(null);
        if (id == null) {
            repeated++;
            return;
        }
        renamed += id.equals(read.id()) ? 0 : 1;
        Building building = id.equals(read.id()) ? read : read.withId(id);
        Defect defect = fault != null
                ? new Defect(id, fault)
                : checks ? Defect.of(building).orElse(null) : null;
        if (defect != null) {
            defects.add(defect);
        }
        sink.accept(building, defect);
    }

    /** The id, with a number if another object has it; nothing if that one is in the same place. */
    private Optional<String> distinct(String given, Bounds box) {
        int place = box.hashCode();
        String id = given;
        OptionalInt earlier = places.putIfAbsent(id, place);
        for (int number = 2; earlier.isPresent(); number++) {
            if (earlier.getAsInt() == place) {
                return Optional.empty();
            }
            id = given + "-" + number;
            earlier = places.putIfAbsent(id, place);
        }
        return Optional.of(id);
    }

    private static Message buildings(int count) {
        return Message.of("pipeline.pluralBuildings", count);
    }
}
