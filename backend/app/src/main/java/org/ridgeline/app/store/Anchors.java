package org.ridgeline.app.store;

import static org.ridgeline.app.store.Unis.await;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jboss.logging.Logger;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.formats.packed.StoredJson;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.model.geometry.Bounds;

/** Keeps what is stored in degrees on its buildings when a dataset moves on the globe: by a new shift, grid or system. */
@Singleton
public final class Anchors {
    private static final Logger LOG = Logger.getLogger(Anchors.class);
    private static final String OWN = "dataset_id = ?1";

    private record Column(String table, String name, String owner) {}

    private static final Column EXTENTS = new Column("dataset_revision", "summary", OWN);

    /** A street photo's own place is the camera's, and so is true as it is. */
    private static final List<Column> PLACES = List.of(
            new Column("exhibit", "content", OWN),
            new Column("consultation", "outline", OWN),
            new Column(
                    "consultation_comment",
                    "pin",
                    "consultation_id in (select id from consultation where " + OWN + ")"));

    private final Rows rows;
    private final DatasetStore datasets;
    private final Settings settings;

    Anchors(Rows rows, DatasetStore datasets, Settings settings) {
        this.rows = rows;
        this.datasets = datasets;
        this.settings = settings;
    }

    /** Call this as a first import learns where it lies. */
    public void drop(Dataset dataset, CoordinateSystem system, Bounds near) {
        await(rows.changeSql(
                "update dataset set anchor = ?2 where id = ?1",
                dataset.id(),
                StoredJson.write(Anchor.now(system.code(), near.centreX(), near.centreY()))));
    }

    /** Call this before the server listens. */
    public void followAll() {
        for (Dataset dataset : await(datasets.all())) {
            try {
                if (dataset.isImported()) {
                    follow(dataset);
                }
            } catch (InputException unplaceable) {
                LOG.errorf("%s: %s", dataset.id(), unplaceable.getMessage());
            }
        }
    }

    /** Moves an imported dataset's places to where its working revision now lies. */
    public void follow(Dataset dataset) {
        String stored = (String)
                await(rows.selectSql("select id, coalesce(anchor, '') from dataset where id = ?1", dataset.id()))
                        .get(0)[1];
        String crs = dataset.model().crs();
        Bounds box = dataset.model().bounds();
        Anchor before = stored.isEmpty()
                ? Anchor.byProj4j(crs, box.centreX(), box.centreY())
                : StoredJson.read(stored, Anchor.class);
        boolean drifted = before.hasDrifted();
        boolean renamed = !before.crs().equals(crs);
        if (!stored.isEmpty() && !drifted && !renamed) {
            return;
        } else if (drifted) {
            markTiles(dataset, before);
        }
        double[] drift = before.drift();
        UnaryOperator<double[]> shift = place ->
                new double[] {Math.IEEEremainder(place[0] + drift[0], 360), place[1] + drift[1], place[2] + drift[2]};
        Anchor now = Anchor.now(crs, before.x(), before.y());
        UnaryOperator<double[]> move = renamed ? place -> carried(shift.apply(place), before, now) : shift;
        // Of servers that start together, only the one that replaces the anchor moves anything.
        await(rows.together(own -> own.changeSql(
                        "update dataset set anchor = ?2 where id = ?1 and coalesce(anchor, '') = ?3",
                        dataset.id(),
                        StoredJson.write(now),
                        stored)
                .call(replaced -> {
                    Uni<Void> done = replaced > 0 && drifted
                            ? move(own, dataset, EXTENTS, shift)
                            : Uni.createFrom().voidItem();
                    for (Column column : replaced > 0 && (drifted || renamed) ? PLACES : List.<Column>of()) {
                        done = done.call(() -> move(own, dataset, column, move));
                    }
                    return done;
                })));
        datasets.forget(dataset.id());
    }

    /** To the same x and y in another system. A camera far out may have none, and keeps its distance. */
    private static double[] carried(double[] place, Anchor from, Anchor to) {
        double[] plan = CoordinateSystem.parse(from.crs()).fromWgs84(place[0], place[1]);
        double[] degrees = CoordinateSystem.parse(to.crs()).toWgs84(plan[0], plan[1]);
        boolean known = Double.isFinite(degrees[0] + degrees[1]);
        return new double[] {
            known ? degrees[0] : place[0] + to.longitude() - from.longitude(),
            known ? degrees[1] : place[1] + to.latitude() - from.latitude(),
            place[2] + to.height() - from.height() - from.drift()[2]
        };
    }

    private static Uni<Void> move(Rows rows, Dataset dataset, Column column, UnaryOperator<double[]> move) {
        return rows.selectSql(
                        "select id, %s from %s where %s and %1$s is not null"
                                .formatted(column.name, column.table, column.owner),
                        dataset.id())
                .onItem()
                .<Object[]>transformToMulti(found -> Multi.createFrom().iterable(found))
                .onItem()
                .transformToUniAndConcatenate(row -> rows.changeSql(
                        "update %s set %s = ?2 where id = ?1".formatted(column.table, column.name),
                        row[0],
                        StoredPlaces.moved((String) row[1], move)))
                .onItem()
                .ignoreAsUni();
    }

    /** Meshes and ground pictures were made on the globe. They stay as they are, and are moved as they are served. */
    private void markTiles(Dataset dataset, Anchor before) {
        try {
            for (Path folder : DiskFiles.list(settings.data().dataset(dataset.id()))) {
                if (folder.getFileName().toString().matches("(mesh|ground)-\\d+")) {
                    before.leaveIn(folder);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
