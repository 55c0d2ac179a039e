package org.ridgeline.app.store;

import jakarta.inject.Singleton;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.settings.DataFolder;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.formats.packed.Packer;
import org.ridgeline.formats.packed.Unpacker;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;

/**
 * The points that each building was fitted to, kept to be shown: reading them from the survey again could take minutes.
 * A revision keeps those that it brought. Each block of it has a zip file,
 * with an entry per building that holds a count and {@link Packer} coordinates.
 */
@Singleton
public final class PointArchive {
    /** More are thinned evenly. */
    private static final int MOST_POINTS = 10_000;

    private final DataFolder data;
    private final Lineage lineage;

    PointArchive(Settings settings, Lineage lineage) {
        this.lineage = lineage;
        data = settings.data();
    }

    /** Nothing, for a building that was not reconstructed from points. */
    public Optional<PointCloud> of(Dataset dataset, Building building) throws IOException {
        if (building.assessment() == null || building.assessment().rmse() == null) {
            return Optional.empty();
        }
        for (Path file : lineage.files(dataset, revision -> file(dataset, revision, building))
                .toList()) {
            Optional<PointCloud> points = read(file, building);
            if (points.isPresent()) {
                return points;
            }
        }
        return Optional.empty();
    }

    /** Whether the points that are kept for one shape of a building are also found for another. */
    public static boolean shareBlock(Building one, Building other) {
        return blockOf(one).equals(blockOf(other));
    }

    /** Removes what an unfinished attempt at this revision has left. */
    void clear(Dataset dataset, int revision) {
        DiskFiles.deleteTree(folder(dataset, revision));
    }

    private static Optional<PointCloud> read(Path file, Building building) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry entry = zip.getEntry(name(building));
            if (entry == null) {
                return Optional.empty();
            }
            Unpacker in = new Unpacker(zip.getInputStream(entry).readAllBytes());
            int count = in.count();
            PointCloud points = new PointCloud(count);
            for (int i = 0; i < count; i++) {
                points.add(in.coordinate(0), in.coordinate(1), in.coordinate(2), PointClass.BUILDING);
            }
            return Optional.of(points);
        }
    }

    public Writer writer(Dataset dataset, int revision) {
        return new Writer(dataset, revision);
    }

    /** Quickest when buildings come block by block. For one thread, which must {@link #flush} at the end. */
    public final class Writer {
        private final Dataset dataset;
        private final int revision;
        private final Map<String, byte[]> pending = new TreeMap<>();
        private @Nullable Path target;

        private Writer(Dataset dataset, int revision) {
            this.revision = revision;
            this.dataset = dataset;
        }

        /** Replaces any earlier points of the building. */
        public void add(Building building, PointCloud points) {
            if (points.size() == 0) {
                return;
            }
            Path file = file(dataset, revision, building);
            if (!file.equals(target)) {
                flush();
                target = file;
            }
            Packer out = new Packer();
            int count = Math.min(MOST_POINTS, points.size());
            out.count(count);
            for (int k = 0; k < count; k++) {
                int i = (int) ((long) k * points.size() / count);
                out.coordinate(0, Math.rint(1000 * points.x(i)) / 1000);
                out.coordinate(1, Math.rint(1000 * points.y(i)) / 1000);
                out.coordinate(2, Math.rint(1000 * points.z(i)) / 1000);
            }
            pending.put(name(building), out.toBytes());
        }

        public void flush() {
            Path file = target;
            if (file == null) {
                return;
            }
            try {
                if (Files.exists(file)) {
                    try (ZipFile zip = new ZipFile(file.toFile())) {
                        for (ZipEntry entry : Collections.list(zip.entries())) {
                            pending.putIfAbsent(
                                    entry.getName(), zip.getInputStream(entry).readAllBytes());
                        }
                    }
                }
                Files.createDirectories(file.getParent());
                DiskFiles.write(file, this::writePending);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            pending.clear();
            target = null;
        }

        private void writePending(Path file) throws IOException {
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
                zip.setLevel(Deflater.NO_COMPRESSION); // Packed steps hardly shrink.
                for (Map.Entry<String, byte[]> entry : pending.entrySet()) {
                    zip.putNextEntry(new ZipEntry(entry.getKey()));
                    zip.write(entry.getValue());
                }
            }
        }
    }

    private Path file(Dataset dataset, int revision, Building building) {
        Block block = blockOf(building);
        return folder(dataset, revision).resolve(block.column() + "_" + block.row() + ".zip");
    }

    private Path folder(Dataset dataset, int revision) {
        return data.dataset(dataset.id()).resolve(revision == 1 ? "points" : "points-" + revision);
    }

    private static Block blockOf(Building building) {
        Bounds box = building.bounds();
        return Block.at(box.centreX(), box.centreY());
    }

    private static String name(Building building) {
        return Digests.of(List.of(building.id()));
    }
}
