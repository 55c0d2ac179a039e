package org.ridgeline.app.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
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
import org.ridgeline.model.city.Building;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.models.Defect;

/**
 * Writes a dataset's next revision as its buildings arrive. They are matched by id with the current ones, and one that
 * has not changed keeps its version. Nobody sees the revision until {@link #commit}, and what an interrupted writer left
 * is undone by the next.
 */
public final class RevisionWriter {
    /** Where a revision lies. */
    public record Place(String crs, Revision.Extent extent, String timeZone) {}

    private static final int BUILDINGS_PER_PAGE = 500;

    private final History history;
    private final BuildingStore buildings;
    private final Dataset dataset;
    private final Source.@Nullable Mode mode;
    private final int number;
    private final PendingVersions versions;
    private final Matching matching;
    private final RevisionTotals tally = new RevisionTotals();
    private final RevisionTotals previewed = new RevisionTotals();
    private final List<Envelope> delivered = new ArrayList<>();
    private int previews;
    private boolean retextured;
    private int added;
    private int changed;
    private int removed;

    RevisionWriter(
            Transactions transactions,
            History history,
            BuildingStore buildings,
            Dataset dataset,
            Source.@Nullable Mode mode,
            Set<String> edited) {
        this.history = history;
        this.buildings = buildings;
        this.dataset = dataset;
        this.mode = mode;
        number = mode == null ? 1 : dataset.model().number() + 1;
        versions = new PendingVersions(transactions, dataset, number);
        matching = new Matching(buildings, dataset, mode, edited);
    }

    public int number() {
        return number;
    }

    /** Returns the building as the revision has it, perhaps under another id; nothing if the stored one is better. */
    public synchronized Optional<Building> add(Building arriving, @Nullable Defect defect) {
        Bounds box = arriving.bounds();
        Building building = matching.distinct(arriving, box);
        if (matching.isPoorer(building, box.maxZ() > box.minZ())) {
            return Optional.empty(); // A city's footprints came with the points of another sheet.
        }
        Optional<Building> kept = matching.handwork(building);
        kept.ifPresentOrElse(shape -> put(shape, shape.bounds(), null, true), () -> put(building, box, defect, false));
        return Optional.of(kept.orElse(building));
    }

    /** As {@link #add}, also if the stored version rests on more points, or is handwork. */
    public synchronized Building replace(Building arriving) {
        Bounds box = arriving.bounds();
        Building building = matching.distinct(arriving, box);
        put(building, box, null, true);
        return building;
    }

    public synchronized void remove(String id) {
        matching.remove(id).ifPresent(version -> {
            versions.end(version.row());
            removed++;
        });
    }

    private void put(Building building, Bounds box, @Nullable Defect defect, boolean always) {
        BuildingRow row = BuildingRow.of(dataset.id(), number, building, box);
        row.defect = defect == null ? null : Transactions.storable(defect.fault());
        Matching.Version before = matching.match(row.buildingId, box);
        boolean standing = box.maxZ() > box.minZ();
        tally.add(building, box, defect != null);
        if (mode == Source.Mode.ADD && standing && !Building.isOversized(box)) {
            delivered.add(box.envelope());
        }

        if (before == null) {
            added++;
        } else if (before.digest().equals(digest(row.content))) {
            return;
        } else if (!always && digest(row.content).equals(before.plainDigest())) {
            tally.noteTextures(); // It has the very shape that they were made for.
            return;
        } else {
            changed++;
            versions.end(before.row());
        }
        versions.add(row);
    }

    /** Stores blocks to show in a first revision until their buildings come. */
    public synchronized void addBlocks(List<Building> batch) {
        List<BuildingRow> rows = new ArrayList<>();
        for (Building block : batch) {
            Bounds box = block.bounds();
            previewed.add(block, box, false);
            rows.add(BuildingRow.of(dataset.id(), number, block, box));
        }
        versions.addStandIns(rows, true);
    }

    /** Around the blocks, and the buildings that came before them. */
    public synchronized Bounds previewed() {
        return previewed.core().union(tally.core());
    }

    /** Those of these buildings that are still blocks. */
    public synchronized List<String> waiting(List<String> ids) {
        return ids.stream().filter(versions::isBlock).toList();
    }

    /** Shows buildings that were made ahead of their turn. They will come again through {@link #add}. */
    public synchronized void addEarly(List<Building> early) {
        versions.flush();
        List<BuildingRow> rows = early.stream()
                .filter(building -> versions.isBlock(building.id()))
                .map(building -> BuildingRow.of(dataset.id(), number, building, building.bounds()))
                .toList();
        versions.addStandIns(rows, false);
    }

    /** Lets everybody see the unfinished first revision as it now stands. */
    public synchronized void preview(Place place) {
        versions.flush();
        if (previews == 0) {
            versions.analyse();
        }
        history.commit(
                dataset.id(),
                previewed.revision(number, place, List.of(), null, new Revision.Preview(++previews, versions.blocks())),
                Cause.of(Cause.Kind.IMPORT));
    }

    /** The boxes of the buildings with a height that added sheets have brought. */
    public synchronized List<Envelope> delivered() {
        return List.copyOf(delivered);
    }

    /** The boxes of the buildings with a height that added sheets have left as they were. */
    public synchronized List<Envelope> kept() {
        return matching.unmatched().values().stream()
                .filter(Matching.Version::standing)
                .flatMap(version -> Stream.ofNullable(version.box()))
                .filter(box -> box.maxExtent() <= Building.LARGEST)
                .toList();
    }

    /** Ends the adding, settles the buildings that did not come again, and returns the box to show. */
    public synchronized Bounds complete() {
        if (mode == Source.Mode.ADD) {
            buildings
                    .rows(dataset, "building_id, defect, content", BUILDINGS_PER_PAGE)
                    .filter(row -> matching.unmatched().containsKey((String) row[1]))
                    .forEach(row -> {
                        Building kept = BuildingCodec.decode((byte[]) row[3]);
                        tally.add(kept, kept.bounds(), row[2] != null);
                    });
        } else {
            matching.refuseShuffledIds(tally.count() - added);
            removed = matching.unmatched().size();
            matching.unmatched().values().forEach(version -> versions.end(version.row()));
        }
        versions.finish();
        return tally.core();
    }

    /** After {@link #complete}: stores buildings of this revision with other textures, and otherwise as they are. */
    public synchronized void retexture(List<Building> batch) {
        Map<String, Building> byId = batch.stream()
                .collect(Collectors.toMap(building -> Transactions.storable(building.id()), building -> building));
        for (BuildingRow before : versions.stored(byId.keySet())) {
            Building building = Objects.requireNonNull(byId.get(before.buildingId));
            BuildingRow row = BuildingRow.of(dataset.id(), number, building, building.bounds());
            if (!Arrays.equals(row.content, before.content)) {
                row.defect = before.defect;
                row.plainDigest = before.plainDigest != null ? before.plainDigest : digest(before.content);
                changed += before.firstRevision < number ? 1 : 0;
                versions.end(before.id);
                versions.add(row);
            }
            if (building.isTextured()) {
                tally.noteTextures();
            }
        }
        retextured = true;
        versions.flush();
    }

    /** For a revision without buildings: the land that it covers. */
    public synchronized Bounds showOnly(Bounds land) {
        tally.cover(land);
        return land;
    }

    public synchronized void commit(Place place, List<Message> notes, Cause cause) {
        versions.analyse();
        List<Message> all =
                Stream.concat(notes.stream(), matching.notes().stream()).toList();
        Revision.Changes changes =
                mode == null ? null : new Revision.Changes(added, changed, removed, tally.count() - added - changed);
        history.commit(dataset.id(), tally.revision(number, place, all, changes, null), cause);
        if (previews > 0 || retextured) {
            versions.sweep();
        }
    }

    private static String digest(byte[] content) {
        return Base64.getEncoder().encodeToString(Digests.sha256().digest(content));
    }
}
