package org.ridgeline.pipeline.models;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ridgeline.formats.Sources;
import org.ridgeline.model.city.Images;

/**
 * The pictures of some model files, each named by a digest of its content and its file name. A model cannot reach other files: only pictures in or
 * below its folder are found, and nothing is fetched.
 */
public final class ModelImages implements Images {
    private static final int DEEPEST = 4;

    private final Map<List<Object>, String> names = new HashMap<>();
    private final Map<String, Path> files = new HashMap<>();
    private final Map<Path, Map<String, List<Path>>> folders = new HashMap<>();
    private final Set<String> missing = new TreeSet<>();

    /** The name for a picture that a model refers to: a relative path that stays inside any folder. */
    String name(Path model, String reference) {
        Path folder = model.toAbsolutePath().resolveSibling("");
        return names.computeIfAbsent(List.of(folder, reference), key -> register(folder, reference));
    }

    @Override
    public Optional<Path> find(String name) {
        return Optional.ofNullable(files.get(name));
    }

    Set<String> missing() {
        return missing;
    }

    /** The file that a reference means, in or below a folder, whether or not it is a sound picture. */
    public Optional<Path> fileIn(Path folder, String reference) {
        String name = plain(reference);
        try {
            return Optional.of(folder.resolve(name))
                    .filter(Files::isRegularFile)
                    .or(() -> locate(folder, name));
        } catch (InvalidPathException unspellable) {
            return Optional.empty();
        }
    }

    private String register(Path folder, String reference) {
        String plain = plain(reference);
        Optional<Path> file = locate(folder, plain).or(() -> locate(folder, plain(unescaped(reference))));
        if (file.isEmpty()) {
            missing.add(plain);
            return plain;
        }
        try (InputStream content = Files.newInputStream(file.get())) {
            String name = PictureNames.of(content, plain.substring(plain.lastIndexOf('/') + 1));
            files.putIfAbsent(name, file.get());
            return name;
        } catch (IOException e) {
            throw Sources.unreadable(file.get(), e);
        }
    }

    /** Models made on Windows are careless of letter case, and an upload may have lost its folders. */
    private Optional<Path> locate(Path folder, String name) {
        try {
            if (isPicture(folder.resolve(name))) {
                return Optional.of(folder.resolve(name));
            }
        } catch (InvalidPathException unspellable) {
            return Optional.empty();
        }
        String wanted = name.toLowerCase(Locale.ROOT);
        List<Path> alike = folders.computeIfAbsent(folder, ModelImages::list)
                .getOrDefault(wanted.substring(wanted.lastIndexOf('/') + 1), List.of());
        return alike.stream()
                .filter(file -> folder.relativize(file).toString().equalsIgnoreCase(name))
                .findFirst()
                .or(() -> alike.size() == 1 && (alike.get(0).resolveSibling("").equals(folder) || !name.contains("/"))
                        ? Optional.of(alike.get(0))
                        : Optional.empty())
                .filter(ModelImages::isPicture);
    }

    private static Map<String, List<Path>> list(Path folder) {
        Map<String, List<Path>> found = new HashMap<>();
        collect(folder, DEEPEST, found);
        return found;
    }

    private static void collect(Path folder, int depth, Map<String, List<Path>> found) {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                if (!Files.isDirectory(entry)) {
                    found.computeIfAbsent(
                                    entry.getFileName().toString().toLowerCase(Locale.ROOT), key -> new ArrayList<>())
                            .add(entry);
                } else if (depth > 0 && !Files.exists(entry.resolve("server.lock"))) {
                    collect(entry, depth - 1, found);
                }
            }
        } catch (IOException | UncheckedIOException unreadable) {
            // Its pictures are reported as missing.
        }
    }

    public static boolean isPicture(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
            return Stream.of("\377\330\377", "\211PNG", "II*\0", "MM\0*", "GIF8", "BM")
                    .anyMatch(head::startsWith);
        } catch (IOException e) {
            return false;
        }
    }

    private static String unescaped(String reference) {
        try {
            return URLDecoder.decode(reference.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEscaped) {
            return reference;
        }
    }

    private static String plain(String reference) {
        String name = Arrays.stream(reference.strip().split("[/\\\\]+"))
                .filter(step -> !step.matches("\\.*|.*:"))
                .map(step -> step.replaceAll("\\p{Cntrl}", "_"))
                .collect(Collectors.joining("/"));
        return name.isEmpty() ? "picture" : name;
    }
}
