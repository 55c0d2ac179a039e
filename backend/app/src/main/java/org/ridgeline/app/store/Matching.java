package org.ridgeline.app.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;

/** Matches arriving buildings by id with those of the current revision, and says which of two is to stay. */
final class Matching {
    /** A model from less than this share of the stored one's points is taken to be from a sliver at a sheet's edge. */
    private static final double LEAST_POINTS = 0.5;

    /** If more than this share of the known ids lie elsewhere now, they name other buildings. */
    private static final double MOST_MOVED = 0.02;

    /** A building of the current revision; {@code box} is null if it has no geometry. */
    record Version(
            long row,
            String digest,
            @Nullable String plainDigest,
            @Nullable Envelope box,
            boolean standing) {
        boolean liesApartFrom(Bounds other) {
            return box != null && !other.isEmpty() && !box.intersects(other.envelope());
        }
    }

    private final BuildingStore buildings;
    private final Dataset dataset;
    private final Set<String> edited;
    private final Map<String, Version> unmatched = new HashMap<>();
    private final Set<String> matched = new HashSet<>();
    private int renamed;
    private int sparse;
    private int moved;
    private int handmade;
    private final Source.@Nullable Mode mode;

    /** Without a {@code mode} there is nothing to match. The {@code edited} buildings have handwork. */
    Matching(BuildingStore buildings, Dataset dataset, Source.@Nullable Mode mode, Set<String> edited) {
        this.buildings = buildings;
        this.dataset = dataset;
        this.mode = mode;
        this.edited = edited;
        if (mode != null) {
            buildings
                    .rows(
                            dataset,
                            "building_id, encode(sha256(content), 'base64'), min_x, max_x, min_y, max_y, max_z > min_z, plain_digest",
                            10_000)
                    .forEach(row -> unmatched.put(
                            (String) row[1],
                            new Version(
                                    (long) row[0],
                                    (String) row[2],
                                    (String) row[8],
                                    row[3] == null
                                            ? null
                                            : new Envelope(
                                                    (double) row[3], (double) row[4], (double) row[5], (double) row[6]),
                                    Boolean.TRUE.equals(row[7]))));
        }
    }

    /** The stored versions that nothing has come for, by id. */
    Map<String, Version> unmatched() {
        return Collections.unmodifiableMap(unmatched);
    }

    /** Takes the stored version, if there is one, for a building that now has this box. */
    @Nullable
    Version match(String id, Bounds box) {
        Version before = unmatched.remove(id);
        if (mode == Source.Mode.ADD) {
            matched.add(id);
        }
        moved += before != null && before.liesApartFrom(box) ? 1 : 0;
        return before;
    }

    Optional<Version> remove(String id) {
        return Optional.ofNullable(unmatched.remove(Transactions.storable(id)));
    }

    /** What a reader of the revision should know of the matching. */
    List<Message> notes() {
        List<Message> all = new ArrayList<>();
        if (renamed > 0) {
            all.add(Message.of("admin.buildingsHadId", renamed));
        }
        if (handmade > 0) {
            all.add(Message.of("admin.buildingsKeepTheir", handmade));
        }
        if (sparse > 0) {
            all.add(Message.of("admin.buildingsStayThey", sparse));
        }
        return all;
    }

    /** The edited shape of an arriving building, with the new attributes. */
    Optional<Building> handwork(Building arriving) {
        String id = Transactions.storable(arriving.id());
        Version before = unmatched.get(id);
        if (before == null || !edited.contains(id) || before.liesApartFrom(arriving.bounds())) {
            return Optional.empty();
        }
        Optional<Building> kept =
                buildings.find(dataset, id, BuildingStore.Attributes.ALL).filter(Building::isEdited);
        handmade += kept.isPresent() ? 1 : 0;
        return kept.map(stored -> stored.withAttributes(arriving.attributes()));
    }

    /** Whether added sheets know less of a building than its stored version does. */
    boolean isPoorer(Building arriving, boolean standing) {
        Version before = unmatched.get(Transactions.storable(arriving.id()));
        if (mode != Source.Mode.ADD || before == null) {
            return false;
        }
        Assessment fresh = arriving.assessment();
        if (!standing) {
            return before.standing
                    || (before.box != null && fresh != null && fresh.method().equals(Assessment.NONE));
        }
        boolean fewer = fresh != null
                && before.standing
                && buildings
                        .find(dataset, arriving.id(), BuildingStore.Attributes.PUBLIC)
                        .map(Building::assessment)
                        .filter(stored -> fresh.pointCount() < LEAST_POINTS * stored.pointCount())
                        .isPresent();
        sparse += fewer ? 1 : 0;
        return fewer;
    }

    /** So many ids came that are {@code known}. */
    void refuseShuffledIds(int known) {
        if (moved > Math.max(1, MOST_MOVED * known)) {
            throw new InputException(
                    dataset.name(),
                    Message.of("admin.idsCameAgain", moved, known),
                    Message.of("admin.chooseAttributeIdentifies"));
        }
    }

    /** Sheets that number their buildings each from 1 must not replace one another's. */
    Building distinct(Building building, Bounds box) {
        if (mode != Source.Mode.ADD) {
            return building;
        }
        String id = building.id();
        for (int suffix = 2; isTakenElsewhere(Transactions.storable(id), box); suffix++) {
            id = building.id() + "-" + suffix;
        }
        renamed += id.equals(building.id()) ? 0 : 1;
        return building.withId(id);
    }

    private boolean isTakenElsewhere(String id, Bounds box) {
        Version other = unmatched.get(id);
        return matched.contains(id) || (other != null && other.liesApartFrom(box));
    }
}
