package org.ridgeline.app.imports;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.store.Digests;
import org.ridgeline.app.store.Source;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.pipeline.buildings.BuildOptions;
import org.ridgeline.pipeline.delivery.Delivery;
import org.ridgeline.pipeline.ingest.InputFile;

/**
 * The files on the command line of {@code serve}, once they are known to be usable.
 *
 * @param fingerprint the same for the same contents and options, whatever the files' order, names or place
 * @param target the dataset that they are to join, or null if they make a new one
 */
public record GivenFiles(
        String name,
        Source source,
        String fingerprint,
        @Nullable Target target) {
    /** A dataset by its id, and how files join it. */
    public record Target(String dataset, Source.Mode mode) {}

    /** Of points and other large files, this much of each end is compared: reading a whole survey would take minutes at each start. */
    private static final int SAMPLE_BYTES = 1 << 20;

    /** Throws an {@link InputException} for whatever can be found wrong without reading all the points. */
    public static GivenFiles check(List<Path> paths, @Nullable String crs, @Nullable String idField) {
        return check(paths, crs, idField, null);
    }

    /** As above. Files for a {@code target} can only be checked against it, once the database runs. */
    public static GivenFiles check(
            List<Path> paths, @Nullable String crs, @Nullable String idField, @Nullable Target target) {
        List<String> parts;
        try (Delivery delivery = Delivery.open(paths, null)) {
            if (target == null) {
                delivery.check(BuildOptions.of(crs, idField, 1));
            }
            parts = new ArrayList<>(Stream.concat(
                            delivery.inspect().files().stream().map(GivenFiles::digest),
                            delivery.companions().stream().map(file -> digest(file, false)))
                    .sorted()
                    .toList());
        }
        parts.add(crs == null ? "" : CoordinateSystem.parse(crs).code());
        parts.add(Objects.requireNonNullElse(idField, ""));
        List<String> absolute =
                paths.stream().map(path -> path.toAbsolutePath().toString()).toList();
        return new GivenFiles(name(paths.get(0)), new Source(absolute, crs, idField), Digests.of(parts), target);
    }

    /** The same files, with the buildings that their footprints lack. */
    public GivenFiles addingMissing() {
        return new GivenFiles(name, source.addingMissing(true), Digests.of(List.of(fingerprint, "missing")), target);
    }

    /** The same files, with their points' colours as textures. */
    public GivenFiles usingPointColours() {
        return new GivenFiles(
                name, source.usingPointColours(true), Digests.of(List.of(fingerprint, "colours")), target);
    }

    /** That of the first file's folder, which is usually the place's. */
    private static String name(Path first) {
        Path path = first.toAbsolutePath().normalize();
        Path folder = Files.isDirectory(path) ? path : path.getParent();
        String name = folder == null || folder.getFileName() == null
                ? "City"
                : folder.getFileName().toString();
        return Character.toTitleCase(name.charAt(0)) + name.substring(1);
    }

    private static String digest(InputFile file) {
        return digest(
                file.path(),
                file.kind() != InputFile.Kind.FOOTPRINTS
                        && (file.kind() == InputFile.Kind.POINTS
                                || file.kind() == InputFile.Kind.PHOTO
                                || file.bytes() > 64L * SAMPLE_BYTES));
    }

    static String digest(Path file, boolean sampled) {
        MessageDigest digest = Digests.sha256();
        try (InputStream in = Files.newInputStream(file)) {
            long size = Files.size(file);
            digest.update(in.readNBytes(SAMPLE_BYTES));
            if (sampled) {
                in.skipNBytes(Math.max(0, size - 2 * SAMPLE_BYTES));
            }
            in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return size + ":" + HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
