package org.ridgeline.app.photos;

import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.each;
import static org.ridgeline.app.store.Unis.onWorker;

import com.fasterxml.jackson.core.type.TypeReference;
import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.app.http.Bulkhead;
import org.ridgeline.app.http.Names;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.Uploads;
import org.ridgeline.app.projects.Cities;
import org.ridgeline.app.projects.Projects;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.Ids;
import org.ridgeline.app.store.JsonColumns;
import org.ridgeline.app.store.Page;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.InputException;
import org.ridgeline.model.camera.Lens;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.photos.PhotoMetadata;
import org.ridgeline.texture.orient.ControlPoint;
import org.ridgeline.texture.orient.Resection;

/** Keeps a city's street photos. Only a copy without metadata is kept of each. Who may ask is the caller's business. */
@Singleton
@CheckReturnValue
public final class StreetPhotos {
    private static final int MOST_PHOTOS = 1000;
    private static final int MOST_POINTS = 50;
    private static final long LARGEST = 100 << 20;

    /** In metres: how far from the city a control point may lie. */
    private static final double FARTHEST = 5000;

    /** What is null stays as it is, and an empty project is none. Points, or a change of {@code findFocal}, orient the photo anew. */
    record Change(
            @Nullable Integer version,
            @Nullable String name,
            @Nullable String caption,
            @Nullable String project,
            @Nullable Boolean published,
            @Nullable Boolean trees,
            @Nullable List<ControlPoint> points,
            @Nullable Boolean findFocal) {}

    private final Rows rows;
    private final Cities cities;
    private final Projects projects;
    private final Settings settings;

    /** A decoded photo takes up to 200 MB. */
    private final Bulkhead decoding = new Bulkhead(Message.of("photos.readingPhotos"), 1, 8);

    StreetPhotos(Rows rows, Cities cities, Projects projects, Settings settings) {
        this.rows = rows;
        this.cities = cities;
        this.projects = projects;
        this.settings = settings;
    }

    /** The photos of a project that are oriented well enough to be shown to others, oldest first. */
    public Uni<List<StreetPhoto>> of(Dataset dataset, @Nullable String project) {
        return project == null
                ? Uni.createFrom().item(List.of())
                : select(dataset, Page.ALL, "and projectId = ?2 order by createdAt", dataset.id(), project)
                        .map(found ->
                                found.stream().filter(StreetPhoto::isSound).toList());
    }

    /** Newest first. */
    List<StreetPhoto> all(Dataset dataset) {
        return await(page(dataset, Page.ALL));
    }

    Uni<List<StreetPhoto>> page(Dataset dataset, Page page) {
        return select(dataset, page, "order by createdAt desc, id", dataset.id());
    }

    /** The photo of an id; else the request ends with 404. */
    Uni<StreetPhoto> get(Dataset dataset, String id) {
        return select(dataset, Page.ALL, "and id = ?2", dataset.id(), id)
                .map(found -> found.stream()
                        .findFirst()
                        .orElseThrow(() -> Problem.notFound(Message.of("photos.noPhoto", id))));
    }

    Path file(Dataset dataset, String id) {
        return settings.data().dataset(dataset.id()).resolve("street-photos").resolve(id + ".jpg");
    }

    StreetPhoto add(Dataset dataset, String name, @Nullable Long length, InputStream content) throws IOException {
        if (await(rows.count(PhotoRow.class, "where datasetId = ?1", dataset.id())) >= MOST_PHOTOS) {
            throw Problem.conflict(Message.of("photos.datasetMostStreet", MOST_PHOTOS));
        }
        PhotoRow row = new PhotoRow();
        row.id = Ids.next();
        Path original = settings.data().temporary(dataset.id());
        PhotoMetadata.Developed developed;
        try {
            Uploads.save(original, name, length, content, Math.min(LARGEST, settings.maxUploadBytes()));
            developed = decoding.run(() -> PhotoMetadata.develop(
                    original, name, cities.of(dataset), ZoneId.of(Objects.requireNonNull(dataset.timeZone()))));
        } finally {
            Files.deleteIfExists(original);
        }
        DiskFiles.write(file(dataset, row.id), partial -> Files.write(partial, developed.jpeg()));
        row.datasetId = dataset.id();
        row.version = 1;
        row.content = JsonColumns.write(new StreetPhoto.Content(
                name.replaceFirst("(?i)(?<=.)\\.(jpe?g|png|tiff?)$", ""),
                "",
                false,
                true,
                developed.shot(),
                List.of(),
                !developed.shot().focalKnown(),
                null,
                null));
        row.createdAt = Instant.now();
        await(rows.insert(row));
        return await(get(dataset, row.id));
    }

    /** Fewer than four points are kept for later, and leave the photo without an orientation. */
    StreetPhoto change(Dataset dataset, StreetPhoto photo, Change change) {
        StreetPhoto.Content old = photo.content();
        List<ControlPoint> points = change.points == null ? old.points() : checked(change.points, old.shot(), dataset);
        boolean findFocal = Objects.requireNonNullElse(change.findFocal, old.findFocal());
        String project = change.project == null
                ? photo.project()
                : change.project.isEmpty()
                        ? null
                        : await(projects.get(dataset, change.project)).id();
        StreetPhoto.Content next = new StreetPhoto.Content(
                change.name == null ? old.name() : Names.checked(change.name),
                caption(change, old),
                // A photo that moves to another project is not published there unasked.
                Objects.requireNonNullElse(
                        change.published, old.published() && Objects.equals(project, photo.project())),
                Objects.requireNonNullElse(change.trees, old.trees()),
                old.shot(),
                points,
                findFocal,
                change.points == null && findFocal == old.findFocal()
                        ? old.orientation()
                        : orient(old.shot(), points, findFocal, cities.of(dataset)),
                old.textured());
        return save(
                dataset,
                new StreetPhoto(
                        photo.id(), Objects.requireNonNullElse(change.version, photo.version()), project, next));
    }

    /** Stores a photo over the version that it names; else the request ends with 409. */
    StreetPhoto save(Dataset dataset, StreetPhoto photo) {
        if (await(rows.change(
                        "update PhotoRow set content = ?1, projectId = nullif(?2, ''), version = version + 1 where id = ?3 and version = ?4",
                        JsonColumns.write(photo.content()),
                        Objects.requireNonNullElse(photo.project(), ""),
                        photo.id(),
                        photo.version()))
                == 0) {
            throw changedMeanwhile();
        }
        return await(get(dataset, photo.id()));
    }

    /** As {@link #save}, since a later version may be on facades. */
    void delete(Dataset dataset, StreetPhoto photo) throws IOException {
        if (await(rows.change("delete PhotoRow where id = ?1 and version = ?2", photo.id(), photo.version())) == 0) {
            throw changedMeanwhile();
        }
        Files.deleteIfExists(file(dataset, photo.id()));
    }

    /** A name that is typed is the caption too, unless one comes with it. */
    private static String caption(Change change, StreetPhoto.Content old) {
        String typed = change.caption == null ? change.name : change.caption;
        return typed == null ? old.caption() : typed.isBlank() ? "" : Names.checked(typed);
    }

    private static Problem changedMeanwhile() {
        return Problem.conflict(Message.of("photos.somebodyChangedPhoto"));
    }

    private static StreetPhoto.@Nullable Orientation orient(
            PhotoMetadata shot, List<ControlPoint> points, boolean findFocal, CityScenes city) {
        if (points.size() < Resection.FEWEST_POINTS) {
            return null;
        }
        Lens lens = Lens.pinhole(shot.width(), shot.height(), shot.focal());
        Pose start = Optional.ofNullable(shot.start())
                .map(PhotoMetadata.Stance::pose)
                .orElse(null);
        return StreetPhoto.Orientation.of(
                        city.ground().isAssumed()
                                ? Resection.solve(lens, points, start, findFocal)
                                : Resection.solve(lens, points, start, findFocal, city.ground()::heightAt))
                .judged(shot, points, city);
    }

    private static List<ControlPoint> checked(List<ControlPoint> points, PhotoMetadata shot, Dataset dataset) {
        if (points.size() > MOST_POINTS || points.stream().anyMatch(Objects::isNull)) {
            throw Problem.badRequest(Message.of("photos.giveUpPoints", MOST_POINTS));
        }
        Envelope city = dataset.model().bounds().envelope();
        city.expandBy(FARTHEST);
        for (ControlPoint point : points) {
            Message name = Message.of("photos.controlPoint", (points.indexOf(point) + 1));
            if (!new Envelope(0, shot.width(), 0, shot.height()).contains(point.column(), point.row())) {
                throw new InputException(
                        name,
                        Message.of("photos.liesOutsidePhoto"),
                        Message.of("photos.countPixelsUpright", shot.width(), shot.height()));
            }
            if (!city.contains(point.x(), point.y()) || !(Math.abs(point.z()) < 10_000)) {
                throw new InputException(
                        name, Message.of("photos.liesFarFrom"), Message.of("photos.giveDatasetsCoordinate"));
            }
        }
        return points;
    }

    private Uni<List<StreetPhoto>> select(Dataset dataset, Page page, String clauses, Object... parameters) {
        return rows.page(PhotoRow.class, page, "where datasetId = ?1 " + clauses, parameters)
                .chain(found -> each(
                        found,
                        row -> content(dataset, row)
                                .map(content -> new StreetPhoto(row.id, row.version, row.projectId, content))));
    }

    /** A pose that was stored without a quality gets one as it is read. */
    private Uni<StreetPhoto.Content> content(Dataset dataset, PhotoRow row) {
        StreetPhoto.Content content = JsonColumns.read(row.content, new TypeReference<>() {});
        StreetPhoto.Orientation pose = content.orientation();
        return pose == null || pose.quality() != null
                ? Uni.createFrom().item(content)
                : onWorker(() ->
                        content.withOrientation(pose.judged(content.shot(), content.points(), cities.of(dataset))));
    }
}
