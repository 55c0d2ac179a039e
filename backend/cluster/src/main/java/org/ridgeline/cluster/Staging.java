package org.ridgeline.cluster;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.terrain.LayersFile;
import org.ridgeline.model.InputException;

/** Gives the readers and writers, which need local files, copies of those that a command names by Hadoop addresses. */
final class Staging implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("(?is)[a-z][a-z\\d+.-]+://.*");
    private static final Pattern JOINED = Pattern.compile("(?s)(--[a-z-]+|-o)=(.*)");
    private static final Set<String> MAIN_OUTPUT = Set.of("-o", "--output");
    private static final Set<String> OUTPUTS = Set.of("-o", "--output", "--dtm", "--report", "--trees");
    private static final Set<String> NO_FILES = Set.of("--master", "--work", "--crs", "--id-field");
    private static final List<String> COMPANIONS = Stream.concat(
                    Stream.of("shx", "dbf", "cpg"), Sources.PLACING.stream())
            .toList();

    /** These are added to a file's whole name. */
    private static final List<String> APPENDICES = Stream.concat(
                    Stream.of(LayersFile.EXTENSION), Sources.APPENDICES.stream())
            .toList();

    private final Configuration hadoop;
    private final File folder;
    private final Map<File, Path> outputs = new LinkedHashMap<>();
    private final List<Path> inputs = new ArrayList<>();
    private boolean undelivered;
    private Path besideOutput = new Path(new File(".").getAbsoluteFile().toURI());
    private int places;

    Staging(Configuration hadoop) {
        this.hadoop = hadoop;
        try {
            folder = Files.createTempDirectory("ridgeline-").toFile();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Copies the inputs here, and returns the arguments with local names for all addresses. */
    List<String> fetch(List<String> arguments) {
        List<String> local = new ArrayList<>();
        String option = "";
        for (String argument : arguments) {
            Matcher joined = JOINED.matcher(argument);
            if (joined.matches()) {
                local.add(joined.group(1));
                local.addAll(localNames(joined.group(1), joined.group(2)));
            } else {
                local.addAll(localNames(option, argument));
            }
            option = argument;
        }
        for (Path output : outputs.values()) {
            if (inputs.contains(output)) {
                throw new InputException(
                        output.toString(), "this file is also an input", "Give the result another name.");
            }
        }
        return local;
    }

    private List<String> localNames(String option, String value) {
        boolean remote = ADDRESS.matcher(value).matches() && !NO_FILES.contains(option);
        try {
            if (MAIN_OUTPUT.contains(option)) {
                besideOutput = new Path(
                        remote
                                ? new Path(value)
                                : new Path(new File(value).getAbsoluteFile().toURI()),
                        "..");
            }
            if (!remote) {
                return List.of(value);
            }
            Path address = new Path(value);
            FileSystem files = address.getFileSystem(hadoop);
            if (!OUTPUTS.contains(option)) {
                return copies(files, address);
            }
            File output = new File(newPlace(), address.getName());
            // Now, and not after hours of work.
            files.create(partialOf(address)).close();
            files.delete(partialOf(address), false);
            outputs.put(output, files.makeQualified(address));
            return List.of(output.toString());
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(
                    value,
                    "it cannot be reached (" + e.getMessage() + ")",
                    "Check the address, and Hadoop's settings.");
        }
    }

    /** A Shapefile or a picture needs the files of its name beside it. */
    private List<String> copies(FileSystem files, Path pattern) throws IOException {
        FileStatus[] found = files.globStatus(pattern);
        if (found == null || found.length == 0) {
            throw new InputException(pattern.toString(), "there is no such file", "Check its address.");
        }
        File place = newPlace();
        Map<Path, List<Path>> folders = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (FileStatus match : found) {
            Path source = match.getPath();
            if (new File(place, source.getName()).exists()) {
                place = newPlace();
            }
            String stem = source.getName().replaceFirst("\\.[^.]*$", "");
            FileUtil.copy(files, source, new File(place, source.getName()), false, hadoop);
            inputs.add(files.makeQualified(source));
            if (match.isFile()) {
                for (Path beside : folders.computeIfAbsent(source.getParent(), parent -> list(files, parent))) {
                    if (COMPANIONS.stream().anyMatch(ending -> beside.getName().equalsIgnoreCase(stem + "." + ending))
                            || APPENDICES.stream()
                                    .anyMatch(ending -> beside.getName().equals(source.getName() + ending))) {
                        FileUtil.copy(files, beside, new File(place, beside.getName()), false, hadoop);
                    }
                }
            }
            names.add(new File(place, source.getName()).toString());
        }
        return names;
    }

    private static List<Path> list(FileSystem files, Path folder) {
        try {
            return List.of(FileUtil.stat2Paths(files.listStatus(folder)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Where tasks go: the folder that was named, or else the output's. */
    Path workFolder(@Nullable String named) {
        return named == null
                ? besideOutput
                : ADDRESS.matcher(named).matches()
                        ? new Path(named)
                        : new Path(new File(named).getAbsoluteFile().toURI());
    }

    /** Copies the outputs to their addresses. A folder's other content stays, and its tileset comes after the tiles. */
    void deliver(PrintWriter err) {
        outputs.forEach((output, address) -> {
            try {
                if (output.isDirectory()) {
                    List<File> entries = new ArrayList<>(List.of(Objects.requireNonNull(output.listFiles())));
                    entries.sort(Comparator.comparing(File::isFile));
                    for (File entry : entries) {
                        replace(entry, new Path(address, entry.getName()));
                    }
                } else {
                    replace(output, address);
                    deliverLayers(LayersFile.beside(output.toPath()).toFile(), address.suffix(LayersFile.EXTENSION));
                }
                err.println("Copied to " + address + ".");
            } catch (IOException e) {
                undelivered = true;
                throw new InputException(
                        address.toString(),
                        "it cannot be written (" + e.getMessage() + ")",
                        "The result is kept as " + output + ".");
            }
        });
    }

    /** Those of a former model must not pass for this one's. */
    private void deliverLayers(File layers, Path address) throws IOException {
        if (layers.exists()) {
            replace(layers, address);
        } else {
            address.getFileSystem(hadoop).delete(address, false);
        }
    }

    private void replace(File source, Path target) throws IOException {
        FileSystem files = target.getFileSystem(hadoop);
        files.setWriteChecksum(false); // Else a plain folder gets a hidden file beside each.
        if (source.isFile()
                && files.exists(target)
                && files.getFileStatus(target).isDirectory()) {
            throw new IOException("it is a folder");
        }
        Path partial = partialOf(target);
        files.delete(partial, true);
        FileUtil.copy(source, files, partial, false, hadoop);
        files.delete(target, true);
        if (!files.rename(partial, target)) {
            throw new IOException(partial + " could not be renamed");
        }
    }

    private static Path partialOf(Path target) {
        return new Path(target.getParent(), "." + target.getName() + ".partial");
    }

    private File newPlace() throws IOException {
        return Files.createDirectory(folder.toPath().resolve(Integer.toString(++places)))
                .toFile();
    }

    @Override
    public void close() {
        if (!undelivered) {
            FileUtil.fullyDelete(folder);
        }
    }
}
