package org.ridgeline.app.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.RevisionFiles;
import org.ridgeline.app.store.Source;
import org.ridgeline.formats.packed.StoredJson;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.delivery.Delivery;
import org.ridgeline.pipeline.ingest.Systems;

/** The files that a dataset is made from: those uploaded into the data folder, and those read in place. */
@Singleton
final class DatasetFiles {
    private static final int LONGEST_NAME_BYTES = 200;
    private static final Pattern UNSAFE_NAME = Pattern.compile("^\\.|[/\\\\:\\p{Cc}]");

    private final Settings settings;
    private final RevisionFiles revisionFiles;

    DatasetFiles(Settings settings, RevisionFiles revisionFiles) {
        this.revisionFiles = revisionFiles;
        this.settings = settings;
    }

    /** The paths and choices for the next import: the first, or else a later one, which inherits the choices. */
    static Source next(Dataset dataset) {
        Source first = dataset.source();
        Source.Update update = first.update();
        if (!dataset.isImported()) {
            return first;
        } else if (update != null && update.base() == dataset.model().number()) {
            return update.files();
        }
        Source last = update == null ? first : update.files();
        return new Source(List.of(), last.crs(), last.idField())
                .addingMissing(last.addMissing())
                .usingPointColours(last.pointColours());
    }

    /** Opens the files of the next import. */
    Delivery open(Dataset dataset) {
        return Delivery.open(
                inputs(dataset),
                dataset.isImported() ? CoordinateSystem.parse(dataset.model().crs()) : null,
                dataset.source().classes());
    }

    /** Files and folders, for the pipeline. */
    List<Path> inputs(Dataset dataset) {
        List<Path> inputs =
                new ArrayList<>(next(dataset).paths().stream().map(Path::of).toList());
        if (!uploads(dataset).isEmpty()) {
            inputs.add(folder(dataset));
        }
        return inputs;
    }

    List<Path> uploads(Dataset dataset) {
        return DiskFiles.list(folder(dataset)).stream()
                .filter(file -> !DiskFiles.isPartial(file))
                .toList();
    }

    /** Where uploads for the next delivery go. Edits make revisions too, so deliveries have numbers of their own. */
    Path folder(Dataset dataset) {
        Path first = settings.data().uploads(dataset.id());
        return dataset.isImported()
                ? IntStream.iterate(2, number -> number + 1)
                        .mapToObj(number -> first.resolveSibling("uploads-" + number))
                        .filter(folder -> !isImported(folder, dataset))
                        .findFirst()
                        .orElseThrow()
                : first;
    }

    /** The mark is written just before the commit, and counts once the revision that it names is there. */
    private static boolean isImported(Path folder, Dataset dataset) {
        try {
            return Files.exists(markOf(folder))
                    && Integer.parseInt(Files.readString(markOf(folder)))
                            <= dataset.model().number();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Call this before another kind of revision takes the number that a failed delivery has marked as its own. */
    void forgetFailed(Dataset dataset) throws IOException {
        Files.deleteIfExists(markOf(folder(dataset)));
    }

    private static Path markOf(Path folder) {
        return folder.resolveSibling(folder.getFileName() + ".revision");
    }

    /** The files and folders of the deliveries that the dataset now consists of. */
    List<Path> delivered(Dataset dataset) {
        try {
            Optional<Path> list = revisionFiles.deliveries(dataset);
            return list.isPresent()
                    ? Stream.of(StoredJson.read(Files.readString(list.get()), String[].class))
                            .map(place -> settings.data().resolve(dataset.id(), place))
                            .filter(Files::exists)
                            .toList()
                    : List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Notes the next import's files just before it is committed, beside the earlier ones or in their place. */
    void noteDelivered(Dataset before, boolean added) throws IOException {
        List<String> places = Stream.concat(
                        added ? delivered(before).stream() : Stream.empty(), inputs(before).stream())
                .map(path -> settings.data().portable(before.id(), path))
                .toList();
        int next = before.isImported() ? before.model().number() + 1 : 1;
        DiskFiles.write(
                revisionFiles.deliveries(before, next),
                partial -> Files.writeString(partial, StoredJson.write(places)));
        if (before.isImported()) {
            noteTaken(before);
        }
    }

    /** Notes that the next revision has taken the uploads, also if it adds nothing of them. */
    void noteTaken(Dataset before) throws IOException {
        DiskFiles.write(
                markOf(folder(before)),
                partial -> Files.writeString(
                        partial, Integer.toString(before.model().number() + 1)));
    }

    /** Where an import keeps its finished blocks, to go on after an interruption. */
    Path resume(Dataset dataset) {
        return settings.data().dataset(dataset.id()).resolve("resume");
    }

    /** Fits a message of the pipeline to the API and its page: no folder before an upload's name, and no bare flags. */
    Message reword(Dataset dataset, Message message) {
        String folder = folder(dataset).toString();
        Map<String, Object> names = Map.of(
                folder,
                Message.of("admin.theUpload"),
                Systems.CHOICE,
                Message.of("admin.coordinateSystem"),
                Systems.FLAG,
                "");
        return message.mapTexts(text -> names.getOrDefault(text, text.replace(folder + File.separator, "")));
    }

    /** Moves a file that has arrived among the uploads, over any of the same name. */
    void accept(Dataset dataset, String name, Path arrived) throws IOException {
        DiskFiles.move(arrived, file(dataset, name));
    }

    void remove(Dataset dataset, String name) throws IOException {
        if (!Files.deleteIfExists(file(dataset, name))) {
            throw Problem.notFound(Message.of("admin.noFileUploaded", name));
        }
    }

    /** Removes what uploads and jobs were writing when the server died. */
    void removePartials(Dataset dataset) {
        Stream.of(
                        folder(dataset),
                        settings.data().dataset(dataset.id()),
                        settings.data().dataset(dataset.id()).resolve(DiskFiles.UNFINISHED))
                .flatMap(folder -> DiskFiles.list(folder).stream())
                .filter(DiskFiles::isPartial)
                .forEach(DiskFiles::deleteTree);
    }

    void checkSize(String name, long bytes) {
        if (bytes > settings.maxUploadBytes()) {
            throw new Problem(413, Message.of("admin.largerThanMb", name, settings.maxUploadBytes() / 1_000_000));
        }
    }

    Path file(Dataset dataset, String name) {
        if (name.isBlank() || UNSAFE_NAME.matcher(name).find() || name.getBytes(UTF_8).length > LONGEST_NAME_BYTES) {
            throw Problem.badRequest(Message.of("admin.cannotFilesName", name, LONGEST_NAME_BYTES));
        }
        try {
            return folder(dataset).resolve(name);
        } catch (InvalidPathException e) {
            throw Problem.badRequest(Message.of("admin.serversFileSystem", name));
        }
    }
}
