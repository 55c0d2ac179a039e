package org.ridgeline.app.flights;

import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.mapAll;

import com.fasterxml.jackson.core.type.TypeReference;
import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.Uploads;
import org.ridgeline.app.peers.Locks;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.Ids;
import org.ridgeline.app.store.JsonColumns;
import org.ridgeline.app.store.Lineage;
import org.ridgeline.app.store.Page;
import org.ridgeline.app.store.Rows;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.formats.trajectory.TrajectoryFile;
import org.ridgeline.model.InputException;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.model.text.Message;

/** Keeps later flights: their state in the database, and their chunks and trajectories in the data folder. */
@Singleton
@CheckReturnValue
final class Flights {
    /** The kinds of file that a flight is sent. */
    enum Part {
        CHUNK,
        TRAJECTORY;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Locks locks;
    private final Rows rows;
    private final Settings settings;
    private final Lineage lineage;

    Flights(Rows rows, Settings settings, Locks locks, Lineage lineage) {
        this.lineage = lineage;
        this.locks = locks;
        this.rows = rows;
        this.settings = settings;
    }

    /** The newest first. */
    List<LaterFlight> all(Dataset dataset) {
        return standing(dataset, page(dataset, Page.ALL));
    }

    /** As they are stored, with the decisions that a return to an earlier revision has undone. */
    Uni<List<LaterFlight>> page(Dataset dataset, Page page) {
        return select(page, "where datasetId = ?1 order by createdAt desc, id", dataset.id());
    }

    /** Else the request ends with 404. */
    LaterFlight get(Dataset dataset, String id) {
        return find(dataset, id).orElseThrow(() -> Problem.notFound(Message.of("changes.noFlight", id)));
    }

    Optional<LaterFlight> find(Dataset dataset, String id) {
        return standing(dataset, select(Page.ALL, "where datasetId = ?1 and id = ?2", dataset.id(), id)).stream()
                .findFirst();
    }

    LaterFlight create(Dataset dataset, String name, LaterFlight.Setup setup) {
        LaterFlight flight = new LaterFlight(Ids.next(), name, setup, LaterFlight.Outcome.NONE, List.of());
        FlightRow row = new FlightRow();
        row.id = flight.id();
        row.datasetId = dataset.id();
        row.state = JsonColumns.write(flight);
        row.createdAt = Instant.now();
        await(rows.insert(row));
        return flight;
    }

    /** A flight that was deleted meanwhile stays so. */
    void update(Dataset dataset, String id, UnaryOperator<LaterFlight> change) {
        try (Locks.Held held = locks.take("flight " + id)) {
            find(dataset, id)
                    .ifPresent(flight -> await(rows.change(
                            "update FlightRow set state = ?1 where id = ?2",
                            JsonColumns.write(change.apply(flight)),
                            id)));
        }
    }

    void delete(Dataset dataset, LaterFlight flight) {
        try (Locks.Held held = locks.take("flight " + flight.id())) {
            await(rows.change("delete FlightRow where id = ?1", flight.id()));
            DiskFiles.deleteTree(folder(dataset, flight));
        }
    }

    /** In the order of their arrival. */
    List<Path> files(Dataset dataset, LaterFlight flight, Part part) {
        return DiskFiles.list(folder(dataset, flight)).stream()
                .filter(file -> file.getFileName().toString().startsWith(part.label()))
                .toList();
    }

    /** Those of some files that arrived before another. */
    static List<Path> before(List<Path> files, Path other) {
        return files.stream().filter(file -> number(file) < number(other)).toList();
    }

    private static int number(Path file) {
        return Integer.parseInt(file.getFileName().toString().replaceAll("\\D", ""));
    }

    /** The sample of points that the page shows. */
    Path points(Dataset dataset, LaterFlight flight) {
        return folder(dataset, flight).resolve("points.json");
    }

    /** Stores a file whole or not at all. One that is not of its kind is refused. */
    void add(Dataset dataset, LaterFlight flight, Part part, InputStream content) throws IOException {
        Path arriving = settings.data().temporary(dataset.id());
        try {
            Uploads.save(arriving, "The " + part.label(), null, content, settings.maxUploadBytes());
            if (part == Part.CHUNK) {
                Objects.requireNonNull(LasFile.open(arriving));
            } else {
                Objects.requireNonNull(TrajectoryFile.read(arriving));
            }
            try (Locks.Held held = locks.take("flight " + flight.id())) {
                String name = String.format(
                        Locale.ROOT,
                        "%s-%06d",
                        part.label(),
                        Stream.of(Part.values())
                                        .mapToInt(any ->
                                                files(dataset, flight, any).size())
                                        .sum()
                                + 1);
                DiskFiles.write(
                        folder(dataset, flight).resolve(name),
                        partial -> Files.move(arriving, partial, StandardCopyOption.REPLACE_EXISTING));
            }
        } catch (InputException problem) {
            throw new Problem(
                    422,
                    problem.renaming(arriving, Message.of("changes.part", part.label()))
                            .message());
        } finally {
            Files.deleteIfExists(arriving);
        }
    }

    /** A message without the folder before the flight's files. */
    Message reword(Dataset dataset, LaterFlight flight, InputException problem) {
        return problem.renaming(folder(dataset, flight) + File.separator, "").message();
    }

    private Path folder(Dataset dataset, LaterFlight flight) {
        return settings.data().dataset(dataset.id()).resolve("flights").resolve(flight.id());
    }

    private Uni<List<LaterFlight>> select(Page page, String clauses, Object... parameters) {
        return mapAll(
                rows.page(FlightRow.class, page, clauses, parameters),
                row -> JsonColumns.read(row.state, new TypeReference<LaterFlight>() {}));
    }

    private List<LaterFlight> standing(Dataset dataset, Uni<List<LaterFlight>> stored) {
        int latest = dataset.model().number();
        Set<Integer> standing = lineage.of(dataset, latest).boxed().collect(Collectors.toSet());
        return await(stored).stream()
                .map(flight -> flight.without(revision -> revision <= latest && !standing.contains(revision)))
                .toList();
    }
}
