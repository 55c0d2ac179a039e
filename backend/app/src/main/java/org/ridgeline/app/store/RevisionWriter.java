package org.ridgeline.app.store;

import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.packed.BuildingCodec;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.pipeline.Defect;

/**
 * Writes a dataset's next revision as its buildings arrive. They are matched by id with the current ones, and one that
 * has not changed keeps its version. Nobody sees the revision until {@link #commit}, and what an interrupted writer left
 * is undone by the next.
 */
public final class RevisionWriter {
    /** Where a revision lies. */
    public record Place(String crs, Revision.Extent extent, String timeZone) {}

    private static final int BATCH = 500;
    private static final int BATCH_BYTES = 8 << 20;

    /** A model from less than this share of the stored one's points is taken to be from a sliver at a sheet's edge. */
    private static final double LEAST_POINTS = 0.5;

    /** If more than this share of the known ids lie elsewhere now, they name other buildings. */
    private static final double MOST_MOVED = 0.02;

    /** A building of the current revision; {@code box} is null if it has no geometry. */
    private record Version(
            long row,
            String digest,
            @Nullable String plainDigest,
            @Nullable Envelope box,
            boolean standing) {
        boolean liesApartFrom(Bounds other) {
            return box != null && !other.isEmpty() && !box.intersects(other.envelope());
        }
    }

    private final Transactions transactions;
    private final DatasetStore datasets;
    private final BuildingStore buildings;
    private final Dataset dataset;
    private final Source.@Nullable Mode mode;
    private final int number;
    private final Set<String> edited;
    private final Map<String, Version> unmatched = new HashMap<>();
    private final Set<String> matched = new HashSet<>();
    private final List<BuildingRow> pending = new ArrayList<>();
    private final List<Long> ended = new ArrayList<>();
    private final Tally tally = new Tally();
    /** By building, the row that stands in for it until its turn; and those of them that are still blocks. */
    private final Map<String, Long> standIns = new HashMap<>();

    private final Set<String> blocks = new HashSet<>();
    private final Tally previewed = new Tally();
    private int previews;
    private boolean retextured;
    private final List<Envelope> delivered = new ArrayList<>();
    private int pendingBytes;
    private int added;
    private int changed;
    private int removed;
    private int renamed;
    private int sparse;
    private int moved;
    private int handmade;

    RevisionWriter(
            Transactions transactions,
            DatasetStore datasets,
            BuildingStore buildings,
            Dataset dataset,
            Source.@Nullable Mode mode,
            Set<String> edited) {
        this.edited = edited;
        this.transactions = transactions;
        this.datasets = datasets;
        this.buildings = buildings;
        this.dataset = dataset;
        this.mode = mode;
        number = mode == null ? 1 : dataset.model().number() + 1;
        if (mode == null) {
            datasets.retract(dataset.id());
        }
        discard(transactions, dataset, number);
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

    /** Undoes what an interrupted writer has left of a revision. */
    static void discard(Transactions transactions, Dataset dataset, int number) {
        execute(
                transactions,
                dataset,
                "delete from building_version where dataset_id = :id and first_revision >= " + number);
        execute(
                transactions,
                dataset,
                "update building_version set end_revision = null where dataset_id = :id and end_revision >= " + number);
    }

    public int number() {
        return number;
    }

    /** Returns the building as the revision has it, perhaps under another id; nothing if the stored one is better. */
    public synchronized Optional<Building> add(Building arriving, @Nullable Defect defect) {
        Bounds box = arriving.bounds();
        Building building = distinct(arriving, box);
        Version before = unmatched.get(Transactions.storable(building.id()));
        if (mode == Source.Mode.ADD && before != null && isPoorer(building, box.maxZ() > box.minZ(), before)) {
            return Optional.empty(); // A city's footprints came with the points of another sheet.
        }
        Optional<Building> kept = handwork(building);
        kept.ifPresentOrElse(shape -> put(shape, shape.bounds(), null, true), () -> put(building, box, defect, false));
        return Optional.of(kept.orElse(building));
    }

    /** The edited shape of an arriving building, with the new attributes. */
    private Optional<Building> handwork(Building arriving) {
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

    /** As {@link #add}, also if the stored version rests on more points, or is handwork. */
    public synchronized Building replace(Building arriving) {
        Bounds box = arriving.bounds();
        Building building = distinct(arriving, box);
        put(building, box, null, true);
        return building;
    }

    public synchronized void remove(String id) {
        Optional.ofNullable(unmatched.remove(Transactions.storable(id))).ifPresent(version -> {
            ended.add(version.row);
            removed++;
        });
    }

    private void put(Building building, Bounds box, @Nullable Defect defect, boolean always) {
        BuildingRow row = BuildingRow.of(dataset.id(), number, building, box);
        row.defect = defect == null ? null : Transactions.storable(defect.fault());
        Version before = unmatched.get(row.buildingId);
        boolean standing = box.maxZ() > box.minZ();
        unmatched.remove(row.buildingId);
        if (mode == Source.Mode.ADD) {
            matched.add(row.buildingId);
        }
        tally.add(building, box, defect != null);
        if (mode == Source.Mode.ADD && standing && !Building.isOversized(box)) {
            delivered.add(box.envelope());
        }
        moved += before != null && before.liesApartFrom(box) ? 1 : 0;
        if (before == null) {
            added++;
        } else if (before.digest.equals(digest(row.content))) {
            return;
        } else if (!always && digest(row.content).equals(before.plainDigest)) {
            tally.noteTextures(); // It has the very shape that they were made for.
            return;
        } else {
            changed++;
            ended.add(before.row);
        }
        pending.add(row);
        pendingBytes += row.content.length;
        if (pending.size() == BATCH || pendingBytes > BATCH_BYTES) {
            flush();
        }
    }

    /** Stores blocks to show in a first revision until their buildings come. */
    public synchronized void addBlocks(List<Building> batch) {
        List<BuildingRow> rows = new ArrayList<>();
        for (Building block : batch) {
            Bounds box = block.bounds();
            previewed.add(block, box, false);
            rows.add(BuildingRow.of(dataset.id(), number, block, box));
        }
        store(rows);
        for (BuildingRow row : rows) {
            standIns.put(row.buildingId, row.id);
            blocks.add(row.buildingId);
        }
    }

    /** Around the blocks, and the buildings that came before them. */
    public synchronized Bounds previewed() {
        return previewed.core().union(tally.core());
    }

    /** Those of these buildings that are still blocks. */
    public synchronized List<String> waiting(List<String> ids) {
        return ids.stream().filter(blocks::contains).toList();
    }

    /** Shows buildings that were made ahead of their turn. They will come again through {@link #add}. */
    public synchronized void addEarly(List<Building> early) {
        flush();
        List<BuildingRow> rows = early.stream()
                .filter(building -> blocks.contains(Transactions.storable(building.id())))
                .map(building -> BuildingRow.of(dataset.id(), number, building, building.bounds()))
                .toList();
        store(rows);
        rows.forEach(row -> standIns.put(row.buildingId, row.id));
    }

    /** Lets everybody see the unfinished first revision as it now stands. */
    public synchronized void preview(Place place) {
        flush();
        if (previews == 0) {
            analyse();
        }
        datasets.commit(
                dataset.id(),
                previewed.revision(number, place, List.of(), null, new Revision.Preview(++previews, blocks.size())));
    }

    /** The boxes of the buildings with a height that added sheets have brought. */
    public synchronized List<Envelope> delivered() {
        return List.copyOf(delivered);
    }

    /** The boxes of the buildings with a height that added sheets have left as they were. */
    public synchronized List<Envelope> kept() {
        return unmatched.values().stream()
                .filter(Version::standing)
                .flatMap(version -> Stream.ofNullable(version.box))
                .filter(box -> box.maxExtent() <= Building.LARGEST)
                .toList();
    }

    /** Ends the adding, settles the buildings that did not come again, and returns the box to show. */
    public synchronized Bounds complete() {
        if (mode == Source.Mode.ADD) {
            buildings
                    .rows(dataset, "building_id, defect, content", BATCH)
                    .filter(row -> unmatched.containsKey((String) row[1]))
                    .forEach(row -> {
                        Building kept = BuildingCodec.decode((byte[]) row[3]);
                        tally.add(kept, kept.bounds(), row[2] != null);
                    });
        } else {
            refuseShuffledIds();
            removed = unmatched.size();
            unmatched.values().forEach(version -> ended.add(version.row));
        }
        flush();
        ended.addAll(standIns.values());
        standIns.clear();
        blocks.clear();
        flush();
        return tally.core();
    }

    /** After {@link #complete}: stores buildings of this revision with other textures, and otherwise as they are. */
    public synchronized void retexture(List<Building> batch) {
        Map<String, Building> byId = batch.stream()
                .collect(Collectors.toMap(building -> Transactions.storable(building.id()), building -> building));
        List<BuildingRow> rows = transactions.run(session -> session.createSelectionQuery(
                        "from BuildingRow where datasetId = :dataset and buildingId in (:ids) and endRevision is null order by id",
                        BuildingRow.class)
                .setParameter("dataset", dataset.id())
                .setParameter("ids", byId.keySet())
                .getResultList());
        for (BuildingRow before : rows) {
            Building building = Objects.requireNonNull(byId.get(before.buildingId));
            BuildingRow row = BuildingRow.of(dataset.id(), number, building, building.bounds());
            if (!Arrays.equals(row.content, before.content)) {
                row.defect = before.defect;
                row.plainDigest = before.plainDigest != null ? before.plainDigest : digest(before.content);
                changed += before.firstRevision < number ? 1 : 0;
                ended.add(before.id);
                pending.add(row);
            }
            if (building.isTextured()) {
                tally.noteTextures();
            }
        }
        retextured = true;
        flush();
    }

    /** For a revision without buildings: the land that it covers. */
    public synchronized Bounds showOnly(Bounds land) {
        tally.cover(land);
        return land;
    }

    public synchronized void commit(Place place, List<String> notes) {
        analyse();
        List<String> all = new ArrayList<>(notes);
        if (renamed > 0) {
            all.add("Buildings that had the id of one elsewhere in the dataset got a suffix: " + renamed + ".");
        }
        if (handmade > 0) {
            all.add("Buildings that keep their shape, because it was edited by hand: " + handmade + ".");
        }
        if (sparse > 0) {
            all.add(
                    "Buildings that stay as they were, because the added sheets have under half as many points of them: "
                            + sparse + ".");
        }
        Revision.Changes changes =
                mode == null ? null : new Revision.Changes(added, changed, removed, tally.count() - added - changed);
        datasets.commit(dataset.id(), tally.revision(number, place, all, changes, null));
        if (previews > 0 || retextured) {
            execute(
                    transactions,
                    dataset,
                    "delete from building_version where dataset_id = :id and end_revision = first_revision");
        }
    }

    /** Whether added sheets know less of a building than its stored version does. */
    private boolean isPoorer(Building arriving, boolean standing, Version before) {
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

    private void refuseShuffledIds() {
        int known = tally.count() - added;
        if (moved > Math.max(1, MOST_MOVED * known)) {
            throw new InputException(
                    dataset.name(),
                    moved + " of the " + known
                            + " ids that came again now name a building in another place, as happens when ids follow the order in the file",
                    "Choose an attribute that identifies each footprint as the id field (on the command line: --id-field), or import the files as a new dataset.");
        }
    }

    /** Sheets that number their buildings each from 1 must not replace one another's. */
    private Building distinct(Building building, Bounds box) {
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

    private static String digest(byte[] content) {
        return Base64.getEncoder().encodeToString(Digests.sha256().digest(content));
    }

    private void flush() {
        store(pending);
        pending.clear();
        pendingBytes = 0;
    }

    /** Inserts rows and ends those that they replace, at once. A stand-in ends where it began, and so is in no revision. */
    private void store(List<BuildingRow> rows) {
        for (BuildingRow row : rows) {
            blocks.remove(row.buildingId);
            Optional.ofNullable(standIns.remove(row.buildingId)).ifPresent(ended::add);
        }
        String ids = ended.stream().map(String::valueOf).collect(Collectors.joining(","));
        ended.clear();
        transactions.run(session -> (rows.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : session.insertAll(BATCH, rows.toArray()))
                .chain(() -> ids.isEmpty()
                        ? Uni.createFrom().item(0)
                        : session.createNativeQuery(
                                        "update building_version set end_revision = :number where id = any(cast(string_to_array(:ids, ',') as bigint[]))")
                                .setParameter("number", number)
                                .setParameter("ids", ids)
                                .executeUpdate()));
    }

    /** Without statistics, the planner reads a new city through the wrong index. */
    private void analyse() {
        transactions.run(
                session -> session.createNativeQuery("analyze building_version").executeUpdate());
    }

    private static void execute(Transactions transactions, Dataset dataset, String statement) {
        transactions.run(session -> session.createNativeQuery(statement)
                .setParameter("id", dataset.id())
                .executeUpdate());
    }
}
