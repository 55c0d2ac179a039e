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
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.store.Digests;
import org.ridgeline.app.store.Source;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.pipeline.BuildOptions;
import org.ridgeline.pipeline.InputFile;
import org.ridgeline.pipeline.Inspection;
import org.ridgeline.pipeline.Preflight;

/**
 * The files on the command line of {@code serve}, once they are known to be usable.
 *
 * @param fingerprint the same for the same contents and options, whatever the files' order, names or place
 */
public record GivenFiles(String name, Source source, String fingerprint) {
    /** Of a point file, this much of each end is compared: reading a whole survey would take minutes at each start. */
    private static final int SAMPLE_BYTES = 1 << 20;

    /** Throws an {@link InputException} for whatever can be found wrong without reading all the points. */
    public static GivenFiles check(List<Path> paths, @Nullable String crs, @Nullable String idField) {
        Inspection found = Preflight.check(paths, BuildOptions.of(crs, idField, 1));
        List<String> parts = new ArrayList<>(
                found.files().stream().map(GivenFiles::digest).sorted().toList());
        parts.add(crs == null ? "" : CoordinateSystem.parse(crs).code());
        parts.add(Objects.requireNonNullElse(idField, ""));
        List<String> absolute =
                paths.stream().map(path -> path.toAbsolutePath().toString()).toList();
        return new GivenFiles(name(paths.get(0)), new Source(absolute, crs, idField), Digests.of(parts));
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
        MessageDigest digest = Digests.sha256();
        try (InputStream in = Files.newInputStream(file.path())) {
            long size = Files.size(file.path());
            digest.update(in.readNBytes(SAMPLE_BYTES));
            if (file.kind() == InputFile.Kind.POINTS) {
                in.skipNBytes(Math.max(0, size - 2 * SAMPLE_BYTES));
            }
            in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return size + ":" + HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
