package org.ridgeline.app.photos;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.imports.PhotoTextures;
import org.ridgeline.app.imports.RevisionEdits;
import org.ridgeline.app.projects.Cities;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.formats.image.ImageFile;
import org.ridgeline.formats.packed.BuildingCodec;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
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
    private final BuildingStore buildings;

    FacadeTextures(
            StreetPhotos photos,
            Cities cities,
            PhotoTextures textures,
            RevisionEdits revisions,
            DatasetStore datasets,
            BuildingStore buildings) {
        this.photos = photos;
        this.cities = cities;
        this.textures = textures;
        this.revisions = revisions;
        this.datasets = datasets;
        this.buildings = buildings;
    }

    Outcome apply(Dataset dataset, String id) throws IOException {
        return revisions.betweenJobs(dataset, now -> {
            StreetPhoto photo = photos.get(now, id);
            if (photo.content().textured() != null) {
                throw Problem.conflict("The facades have this photo already. Take it off first.");
            }
            if (!photo.isSound()) {
                throw Problem.conflict("The photo needs four or more control points that fit. Orient it first.");
            }
            Set<String> shown = Street.shown(cities.of(now), photo.camera());
            int count = shown.isEmpty()
                    ? 0
                    : textures.commit(
                                    now,
                                    shown,
                                    photo.camera(),
                                    ImageFile.open(photos.file(now, photo.id())).read(),
                                    Progress.NONE)
                            .buildings();
            if (count == 0) {
                throw new InputException(
                        photo.content().name(),
                        "it shows no facade from near enough, or better than its present texture does",
                        "Check its orientation, or take a closer photo.");
            }
            return new Outcome(
                    note(now, id, new StreetPhoto.Textured(now.model().number() + 1, List.copyOf(shown))), count);
        });
    }

    /** A building that has changed since, by an edit or another photo, stays as it is. */
    Outcome remove(Dataset dataset, String id) throws IOException {
        return revisions.betweenJobs(dataset, now -> {
            StreetPhoto.Textured textured = Optional.ofNullable(
                            photos.get(now, id).content().textured())
                    .orElseThrow(() -> Problem.conflict("No facade has this photo."));
            Dataset before = datasets.at(now, textured.revision() - 1).orElseThrow();
            Dataset after = datasets.at(now, textured.revision()).orElseThrow();
            List<Building> restored = textured.buildings().stream()
                    .filter(building -> Arrays.equals(content(now, building), content(after, building))
                            && !Arrays.equals(content(before, building), content(after, building)))
                    .flatMap(building -> buildings.find(before, building, BuildingStore.Attributes.ALL).stream())
                    .toList();
            if (!restored.isEmpty()) {
                textures.restore(now, restored);
            }
            return new Outcome(note(now, id, null), restored.size());
        });
    }

    private byte[] content(Dataset dataset, String building) {
        return buildings
                .find(dataset, building, BuildingStore.Attributes.ALL)
                .map(BuildingCodec::encode)
                .orElse(new byte[0]);
    }

    private StreetPhoto note(Dataset dataset, String id, StreetPhoto.@Nullable Textured textured) {
        StreetPhoto photo = photos.get(dataset, id);
        return photos.save(
                dataset,
                new StreetPhoto(
                        id, photo.version(), photo.project(), photo.content().withTextured(textured)));
    }
}
