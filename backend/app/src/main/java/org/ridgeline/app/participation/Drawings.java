package org.ridgeline.app.participation;

import com.fasterxml.jackson.core.type.TypeReference;
import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.app.http.Precedence;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.Uploads;
import org.ridgeline.app.http.WorkQueue;
import org.ridgeline.app.projects.Cities;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.Digests;
import org.ridgeline.app.store.JsonColumns;
import org.ridgeline.model.InputException;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.consultation.PlanBoundary;
import org.ridgeline.pipeline.consultation.PlanDrawing;
import org.ridgeline.pipeline.consultation.SitePictures;
import org.ridgeline.pipeline.consultation.ZoningDrawing;

/** Keeps a consultation's boundary and zoning drawing, and the pictures that are made of its plan. */
@Singleton
final class Drawings {
    static final List<String> PARTS = List.of("boundary", "zoning");
    private static final int MOST_WAITING = 200;
    private static final long LARGEST = 200 << 20;
    private static final long BYTES_KEPT = 32 << 20;

    /** The version changes with either part. */
    record Current(PlanDrawing drawing, String version) {}

    /** Paints a picture. */
    interface Painter {
        byte[] paint() throws IOException;
    }

    private final Cities cities;
    private final PlanStore plans;
    private final Settings settings;
    private final Cache<String, PlanDrawing> drawings =
            Caffeine.newBuilder().maximumSize(16).build();
    private final AsyncCache<List<String>, byte[]> pictures = Caffeine.newBuilder()
            .maximumWeight(BYTES_KEPT)
            .weigher((List<String> key, byte[] picture) -> picture.length)
            .executor(Runnable::run)
            .buildAsync();

    private final WorkQueue painting = new WorkQueue(Message.of("participate.serverBusyDrawing"), 1, MOST_WAITING);
    private final Precedence precedence;

    Drawings(Cities cities, PlanStore plans, Settings settings, Precedence precedence) {
        this.precedence = precedence;
        this.cities = cities;
        this.plans = plans;
        this.settings = settings;
    }

    Current of(Consultation consultation) {
        String version = Digests.of(List.of(
                        consultation.id(),
                        PARTS.stream()
                                .map(part -> stamp(file(consultation, part)))
                                .toList()))
                .substring(0, 16);
        return new Current(
                drawings.get(
                        version,
                        unused -> new PlanDrawing(
                                read(file(consultation, "boundary"), new TypeReference<PlanBoundary>() {}),
                                read(file(consultation, "zoning"), new TypeReference<ZoningDrawing>() {}))),
                version);
    }

    /** Replaces the former one, unless this file is refused. */
    void upload(Consultation consultation, String part, String name, @Nullable Long length, InputStream content)
            throws IOException {
        Path target = file(consultation, part);
        Path upload = settings.data().temporary(consultation.dataset().id());
        try {
            Uploads.save(upload, name, length, content, Math.min(LARGEST, settings.maxUploadBytes()));
            CityScenes city = cities.of(consultation.dataset());
            String json = JsonColumns.write(
                    part.equals("boundary") ? PlanBoundary.read(upload, city) : ZoningDrawing.read(upload, city));
            Files.createDirectories(consultation.folder(settings.data()));
            DiskFiles.write(target, partial -> Files.writeString(partial, json));
        } catch (InputException problem) {
            throw new Problem(422, problem.renaming(upload, name).message());
        } finally {
            Files.deleteIfExists(upload);
        }
    }

    void delete(Consultation consultation, String part) throws IOException {
        Files.deleteIfExists(file(consultation, part));
    }

    /** Of a variant, or of "today"; else the request ends with 404. */
    SitePictures picturesOf(Consultation consultation, String state) {
        return new SitePictures(
                cities.of(consultation.dataset()),
                plans.of(consultation).state(state),
                consultation.outline().site().in(consultation.system()),
                consultation.outline().size());
    }

    /** The picture of some names, which is painted once for this state of the plan and the city. */
    CompletableFuture<byte[]> picture(Consultation consultation, List<String> names, Painter painter) {
        List<String> key = new ArrayList<>(names);
        key.addAll(List.of(consultation.outline().plan(), consultation.dataset().contentKey()));
        return pictures.get(
                key,
                (unused, inline) -> painting.submit(() -> precedence.after(() -> {
                    try {
                        return painter.paint();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })));
    }

    private Path file(Consultation consultation, String part) {
        if (!PARTS.contains(part)) {
            throw Problem.notFound(Message.of("participate.giveOne", "part", String.join(", ", PARTS)));
        }
        return consultation.folder(settings.data()).resolve(part + ".json");
    }

    private static String stamp(Path file) {
        return file.toFile().lastModified() + " " + file.toFile().length();
    }

    private static <T> @Nullable T read(Path file, TypeReference<T> type) {
        try {
            return Files.exists(file) ? JsonColumns.read(Files.readString(file), type) : null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
