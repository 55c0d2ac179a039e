package org.ridgeline.app.photos;

import static org.ridgeline.app.store.Unis.await;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.app.http.Bulkhead;
import org.ridgeline.app.projects.Cities;
import org.ridgeline.app.projects.Design;
import org.ridgeline.app.projects.Designs;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.Digests;
import org.ridgeline.formats.image.ImageFile;
import org.ridgeline.formats.image.Jpeg;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.photos.Downsampling;
import org.ridgeline.pipeline.photos.PhotoMetadata;
import org.ridgeline.pipeline.photos.Photomontage;
import org.ridgeline.pipeline.planning.MontageFigure;

/** Paints photomontages when they are first asked for, and keeps the latest. */
@Singleton
public final class Montages {
    public static final String JPEG = "image/jpeg";

    private static final long BYTES_KEPT = 64 << 20;
    private static final int MOST_IN_A_REPORT = 8;

    private record Painted(byte[] jpeg, double changed) {}

    private final StreetPhotos photos;
    private final Cities cities;
    private final Designs designs;
    private final Bulkhead painting = new Bulkhead(Message.of("photos.paintingPhotomontages"), 1, 32);
    private final Cache<List<Object>, Painted> kept = Caffeine.newBuilder()
            .maximumWeight(BYTES_KEPT)
            .weigher((List<Object> key, Painted painted) -> painted.jpeg.length)
            .build();

    Montages(StreetPhotos photos, Cities cities, Designs designs) {
        this.photos = photos;
        this.cities = cities;
        this.designs = designs;
    }

    /** A JPEG without metadata. The {@code key} must change whenever the variant does. */
    public byte[] jpeg(Dataset dataset, StreetPhoto photo, String key, Supplier<Variant> variant) {
        return painted(dataset, photo, key, variant).jpeg;
    }

    byte[] jpeg(Dataset dataset, StreetPhoto photo, Design design) {
        return painted(dataset, photo, design).jpeg;
    }

    /** Today and with a design, from those of a project's photos in which that can be seen. */
    public List<MontageFigure> plates(Dataset dataset, @Nullable String project, Design design) {
        return await(photos.of(dataset, project)).stream()
                .filter(photo -> painted(dataset, photo, design).changed > 0)
                .limit(MOST_IN_A_REPORT)
                .map(photo -> new MontageFigure(
                        title(photo),
                        jpeg(dataset, photo, Design.EMPTY),
                        jpeg(dataset, photo, design),
                        (double) photo.content().shot().height()
                                / photo.content().shot().width(),
                        caption(photo)))
                .toList();
    }

    /** A project's photos, for a study of a design. */
    public List<StudyInputs.Photo> oriented(Dataset dataset, @Nullable String project, Design design) {
        return await(photos.of(dataset, project)).stream()
                .map(photo -> new StudyInputs.Photo(
                        title(photo),
                        photo.camera(),
                        () -> jpeg(dataset, photo, Design.EMPTY),
                        () -> jpeg(dataset, photo, design)))
                .toList();
    }

    private static String title(StreetPhoto photo) {
        return photo.content().caption().isEmpty()
                ? photo.content().name()
                : photo.content().caption();
    }

    private Painted painted(Dataset dataset, StreetPhoto photo, Design design) {
        return painted(dataset, photo, Digests.of(List.of(design)), () -> designs.variant(dataset, design));
    }

    private Painted painted(Dataset dataset, StreetPhoto photo, String variantKey, Supplier<Variant> variant) {
        List<Object> key = List.of(
                dataset.contentKey(),
                photo.id(),
                photo.orientation().stance(),
                photo.orientation().focal(),
                photo.content().trees(),
                variantKey);
        Painted known = kept.getIfPresent(key);
        return known != null
                ? known
                : painting.run(() -> kept.get(key, missing -> {
                    Photomontage.Source source = new Photomontage.Source(
                            ImageFile.open(photos.file(dataset, photo.id())).read(),
                            photo.camera(),
                            photo.content().shot().taken(),
                            photo.content().trees());
                    Photomontage.Result result = Photomontage.paint(source, cities.of(dataset), variant.get());
                    return new Painted(Jpeg.of(result.picture(), Downsampling.QUALITY), result.changed());
                }));
    }

    private static Message caption(StreetPhoto photo) {
        StreetPhoto.Orientation found = photo.orientation();
        PhotoMetadata shot = photo.content().shot();
        return Message.of(
                "photos.takenFromElevation",
                found.stance().x(),
                found.stance().y(),
                found.stance().z(),
                found.uncertainty(),
                found.stance().heading(),
                2 * Math.toDegrees(Math.atan(shot.width() / 2.0 / found.focal())),
                photo.content().points().size(),
                found.rms(),
                shot.width(),
                photo.content().trees());
    }
}
