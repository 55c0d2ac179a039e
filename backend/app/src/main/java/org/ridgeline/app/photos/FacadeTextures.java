package org.ridgeline.app.photos;

import static org.ridgeline.app.store.Unis.await;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.imports.PhotoTextures;
import org.ridgeline.app.imports.RevisionEdits;
import org.ridgeline.app.projects.Cities;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.app.store.Withdrawals;
import org.ridgeline.formats.image.ImageFile;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.photos.Street;

/** Puts a street photo on the buildings that it shows, and takes it off again. */
@Singleton
final class FacadeTextures {
    /** The photo as it now is, and how many buildings have changed. */
    record Outcome(StreetPhoto photo, int buildings) {}

    private final StreetPhotos photos;
    private final Cities cities;
    private final PhotoTextures textures;
    private final RevisionEdits revisions;
    private final DatasetStore datasets;
    private final Withdrawals withdrawals;

    FacadeTextures(
            StreetPhotos photos,
            Cities cities,
            PhotoTextures textures,
            RevisionEdits revisions,
            DatasetStore datasets,
            Withdrawals withdrawals) {
        this.photos = photos;
        this.cities = cities;
        this.textures = textures;
        this.revisions = revisions;
        this.datasets = datasets;
        this.withdrawals = withdrawals;
    }

    Outcome apply(Dataset dataset, String id) throws IOException {
        return revisions.betweenJobs(dataset, now -> {
            StreetPhoto photo = await(photos.get(now, id));
            if (photo.content().textured() != null) {
                throw Problem.conflict(Message.of("photos.facadesPhotoAlready"));
            }
            if (!photo.isSound()) {
                throw Problem.conflict(Message.of("photos.photoNeedsFour"));
            }
            Set<String> shown = Street.shown(cities.of(now), photo.camera());
            // The note comes first, so that no facade has a photo that cannot be taken off.
            StreetPhoto noted =
                    note(now, id, new StreetPhoto.Textured(now.model().number() + 1, List.copyOf(shown)));
            int count;
            try {
                count = paint(now, photo, shown);
            } finally {
                if (current(now).model().number() == now.model().number()) {
                    note(now, id, null);
                }
            }
            if (count == 0) {
                throw new InputException(
                        photo.content().name(),
                        Message.of("photos.showsNoFacade"),
                        Message.of("photos.checkOrientationTake"));
            }
            return new Outcome(noted, count);
        });
    }

    /** In every revision, its buildings get back the textures that they had before it, and then the photos that were put on since. */
    Outcome remove(Dataset dataset, String id) throws IOException {
        return revisions.betweenJobs(dataset, now -> {
            StreetPhoto.Textured textured = Optional.ofNullable(
                            await(photos.get(now, id)).content().textured())
                    .orElseThrow(() -> Problem.conflict(Message.of("photos.noFacadePhoto")));
            List<Building> restored = withdrawals.erase(
                    now, new Withdrawals.Span(textured.revision(), now.model().number(), textured.buildings()));
            if (!restored.isEmpty()) {
                textures.noteWithdrawal(current(now));
            }
            StreetPhoto photo = note(now, id, null);
            repaint(now, restored, textured.revision());
            return new Outcome(photo, restored.size());
        });
    }

    /** Puts the photos that these buildings have lost since a revision on them again, in their order. */
    private void repaint(Dataset dataset, List<Building> restored, int since) throws IOException {
        List<StreetPhoto> remaining = photos.all(dataset).stream()
                .filter(photo -> photo.content().textured() != null && photo.isSound())
                .filter(photo -> texturedBy(photo).revision() > since)
                .sorted(Comparator.comparingInt(photo -> texturedBy(photo).revision()))
                .toList();
        for (StreetPhoto photo : remaining) {
            StreetPhoto.Textured textured = texturedBy(photo);
            Set<String> lost = restored.stream()
                    .filter(building -> textured.buildings().contains(building.id())
                            && withdrawals.hadShape(dataset, building, textured.revision() - 1))
                    .map(Building::id)
                    .collect(Collectors.toSet());
            paint(current(dataset), photo, lost);
        }
    }

    /** Returns how many buildings have changed. If any have, that is a revision. */
    private int paint(Dataset dataset, StreetPhoto photo, Set<String> ids) throws IOException {
        return ids.isEmpty()
                ? 0
                : textures.commit(
                                dataset,
                                ids,
                                photo.camera(),
                                ImageFile.open(photos.file(dataset, photo.id())).read(),
                                Progress.NONE)
                        .buildings();
    }

    private static StreetPhoto.Textured texturedBy(StreetPhoto photo) {
        return Objects.requireNonNull(photo.content().textured());
    }

    private Dataset current(Dataset dataset) {
        return await(datasets.find(dataset.id())).orElseThrow();
    }

    private StreetPhoto note(Dataset dataset, String id, StreetPhoto.@Nullable Textured textured) {
        StreetPhoto photo = await(photos.get(dataset, id));
        return photos.save(
                dataset,
                new StreetPhoto(
                        id, photo.version(), photo.project(), photo.content().withTextured(textured)));
    }
}
