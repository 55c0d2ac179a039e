package org.ridgeline.app.projects;

import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.mapAll;

import com.fasterxml.jackson.core.type.TypeReference;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.proposal.UploadedModel;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.study.Rule;
import org.ridgeline.app.http.MapServices;
import org.ridgeline.app.http.Names;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.Uploads;
import org.ridgeline.app.peers.Peers;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.Ids;
import org.ridgeline.app.store.JsonColumns;
import org.ridgeline.app.store.MapService;
import org.ridgeline.app.store.Page;
import org.ridgeline.app.store.QueryCache;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.BadRows;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.planning.CityMaps;
import org.ridgeline.pipeline.planning.ProposalFiles;
import org.ridgeline.pipeline.planning.RuleBook;
import org.ridgeline.pipeline.planning.StudyInputFiles;

/** Keeps a city's planning files. Each is read once as it arrives, so that a bad one is refused then. */
@Singleton
@CheckReturnValue
public final class PlanningFiles {
    private final Rows rows;
    private final Cities cities;
    private final Settings settings;
    private final Cache<String, UploadedModel> models = Caffeine.newBuilder()
            .maximumWeight(1_000_000)
            .weigher((String key, UploadedModel model) -> model.surfaces().size())
            .build();

    /** Every request for a terrain tile asks for it. */
    private final QueryCache<Optional<String>> newestHorizons;

    PlanningFiles(Rows rows, Cities cities, Settings settings, Peers peers) {
        newestHorizons = new QueryCache<>(peers, 1000, Duration.ofSeconds(1));
        this.rows = rows;
        this.cities = cities;
        this.settings = settings;
    }

    /** Oldest first. */
    public Uni<List<PlanningFile>> page(Dataset dataset, Page page) {
        return select(page, "where datasetId = ?1 order by createdAt, id", dataset.id());
    }

    private Uni<List<PlanningFile>> select(Page page, String clauses, Object... parameters) {
        return mapAll(
                rows.page(PlanningFileRow.class, page, clauses, parameters),
                row -> new PlanningFile(
                        row.id,
                        PlanningFile.Kind.valueOf(row.kind),
                        row.name,
                        JsonColumns.read(row.settings, new TypeReference<>() {})));
    }

    /** The file of an id; else the request ends with 404. */
    public Uni<PlanningFile> get(Dataset dataset, String id) {
        return select(Page.ALL, "where datasetId = ?1 and id = ?2", dataset.id(), id)
                .map(found -> found.stream()
                        .findFirst()
                        .orElseThrow(() -> Problem.notFound(Message.of("plan.noPlanningFile", id))));
    }

    /** The id of the wider terrain that was uploaded last. */
    Uni<Optional<String>> newestHorizon(Dataset dataset) {
        return newestHorizons.get(
                dataset.id(),
                id -> select(
                                new Page(0, 1),
                                "where datasetId = ?1 and kind = ?2 order by createdAt desc, id desc",
                                id,
                                PlanningFile.Kind.HORIZON.name())
                        .map(found -> found.stream().findFirst().map(PlanningFile::id)));
    }

    /** What {@link #newestHorizon} has just found, unless that may have changed. */
    Optional<Optional<String>> peekNewestHorizon(Dataset dataset) {
        return newestHorizons.peek(dataset.id());
    }

    /** Where a file lies, which must be of a kind. */
    public Path path(Dataset dataset, String id, PlanningFile.Kind kind) {
        PlanningFile file = await(get(dataset, id));
        if (file.kind() != kind) {
            throw Problem.badRequest(
                    Message.of("plan.kindNeeded", file.name(), file.kind().label(), kind.label()));
        }
        return path(dataset, file.id());
    }

    UploadedModel model(Dataset dataset, String id) {
        return model(dataset, path(dataset, id, PlanningFile.Kind.MODEL));
    }

    /** Finding a large model's outside takes seconds, so what the upload has read is kept for the design. */
    private UploadedModel model(Dataset dataset, Path file) {
        return models.get(dataset.contentKey() + file, key -> ProposalFiles.read(file, cities.of(dataset)));
    }

    /** The built-in rules and the city's own. */
    public List<Rule> rules(Dataset dataset) {
        return RuleBook.with(await(select(
                        Page.ALL,
                        "where datasetId = ?1 and kind = ?2 order by createdAt, id",
                        dataset.id(),
                        PlanningFile.Kind.RULES.name()))
                .stream()
                .map(file -> path(dataset, file.id()))
                .toList());
    }

    PlanningFile upload(
            Dataset dataset, PlanningFile.Kind kind, String name, @Nullable Long length, InputStream content)
            throws IOException {
        if (kind.isService()) {
            throw Problem.badRequest(Message.of("plan.mapServiceNo"));
        }
        String id = Ids.next();
        Path path = path(dataset, id);
        Uploads.save(path, name, length, content, settings.maxUploadBytes());
        try {
            return await(add(dataset, new PlanningFile(id, kind, name, inspect(kind, path, name, dataset))));
        } catch (RuntimeException e) {
            Files.delete(path);
            throw e instanceof InputException bad
                    ? new Problem(422, bad.renaming(path, name).message())
                    : e;
        }
    }

    Uni<PlanningFile> addService(Dataset dataset, MapService asked) {
        MapService map = MapServices.checked(asked);
        return add(
                dataset,
                new PlanningFile(
                        Ids.next(),
                        PlanningFile.Kind.named(map.kind()),
                        Names.checked(map.name()),
                        PlanningFile.Settings.of(map)));
    }

    void delete(Dataset dataset, String id) throws IOException {
        PlanningFile file = await(get(dataset, id));
        if (await(rows.mentions("VariantRow", "design", file.id()))) {
            throw Problem.conflict(Message.of("plan.partVariantTake", file.name()));
        } else if (file.kind() == PlanningFile.Kind.MODEL
                && await(rows.mentions("AnalysisRow", "request", file.id()))) {
            throw Problem.conflict(Message.of("plan.shownStoredResult", file.name()));
        }
        await(rows.change("delete PlanningFileRow where id = ?1", file.id()));
        newestHorizons.forget(dataset.id());
        Files.deleteIfExists(path(dataset, file.id()));
    }

    private PlanningFile.Settings inspect(PlanningFile.Kind kind, Path path, String name, Dataset dataset) {
        CityScenes city = cities.of(dataset);
        switch (kind) {
            case MODEL -> {
                return PlanningFile.Settings.ofFile(null, model(dataset, path));
            }
            case ORTHOPHOTO -> {
                return PlanningFile.Settings.ofFile(CityMaps.extentOf(path, city), null);
            }
            case VECTOR -> {
                BadRows faults = new BadRows();
                CityMaps.outlines(path, city, faults);
                return PlanningFile.Settings.leavingOut(faults.notes(path, name));
            }
            case RULES -> RuleBook.with(List.of(path));
            default -> {
                return PlanningFile.Settings.leavingOut(
                        StudyInputFiles.read(Map.of(kind.label(), path), city, List.of(), List.of())
                                .leftOut());
            }
        }
        return PlanningFile.Settings.ofFile(null, null);
    }

    private Uni<PlanningFile> add(Dataset dataset, PlanningFile file) {
        PlanningFileRow row = new PlanningFileRow();
        row.id = file.id();
        row.datasetId = dataset.id();
        row.kind = file.kind().name();
        row.name = file.name();
        row.settings = JsonColumns.write(file.settings());
        row.createdAt = Instant.now();
        return rows.insert(row)
                .invoke(() -> newestHorizons.forget(dataset.id()))
                .replaceWith(file);
    }

    Path path(Dataset dataset, String id) {
        return settings.data().dataset(dataset.id()).resolve("planning").resolve(id);
    }
}
