package org.ridgeline.app.store;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ridgeline.app.settings.DataFolder;
import org.ridgeline.app.settings.DiskFiles;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.formats.packed.BuildingCodec;
import org.ridgeline.formats.packed.StoredJson;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Surface;

/**
 * Remembers which versions of buildings may show a photo that was taken off, so that nothing brings one of them back. Later
 * textures are painted over earlier ones, and so that is every version which still has the shape that the photo was put on.
 */
@Singleton
public final class Withdrawals {
    /** A building as a revision has it. */
    public record Version(int revision, Building building) {}

    /** The first and the last revision in which a photo was on some buildings. It is stored as JSON. */
    public record Span(int first, int last, List<String> buildings) {}

    private final DataFolder data;
    private final DatasetStore datasets;
    private final BuildingStore buildings;

    Withdrawals(Settings settings, DatasetStore datasets, BuildingStore buildings) {
        data = settings.data();
        this.datasets = datasets;
        this.buildings = buildings;
    }

    /** Withdraws the textures that these buildings have got from a revision until now. Call it in the dataset's turn. */
    public void add(Dataset dataset, int first, List<String> ids) throws IOException {
        List<Span> spans = new ArrayList<>(spans(dataset));
        spans.add(new Span(first, dataset.model().number(), ids));
        DiskFiles.write(file(dataset), partial -> Files.writeString(partial, StoredJson.write(spans)));
    }

    /** A building of a revision; if its textures there are withdrawn, as it was before it got them. */
    public Optional<Version> clean(Dataset dataset, String id, int revision) throws IOException {
        Optional<Version> found = at(dataset, id, revision);
        for (Span span : spans(dataset)) {
            if (found.isPresent()
                    && span.first <= revision
                    && revision <= span.last
                    && span.buildings.contains(id)
                    && hadShape(dataset, found.get().building, span.first - 1)) {
                return clean(dataset, id, span.first - 1);
            }
        }
        return found;
    }

    /** Whether a revision has this building as it is, but for its looks and attributes. */
    public boolean hadShape(Dataset dataset, Building building, int revision) {
        return at(dataset, building.id(), revision)
                .filter(then -> Arrays.equals(shape(then.building), shape(building)))
                .isPresent();
    }

    private static byte[] shape(Building building) {
        return BuildingCodec.encode(
                building.withAttributes(Map.of()).withSurfaces(face -> new Surface(face.type(), face.rings())));
    }

    private Optional<Version> at(Dataset dataset, String id, int revision) {
        return datasets.at(dataset, revision)
                .flatMap(then -> buildings.find(then, id, BuildingStore.Attributes.ALL))
                .map(building -> new Version(revision, building));
    }

    private List<Span> spans(Dataset dataset) throws IOException {
        return Files.exists(file(dataset))
                ? List.of(StoredJson.read(Files.readString(file(dataset)), Span[].class))
                : List.of();
    }

    private Path file(Dataset dataset) {
        return data.dataset(dataset.id()).resolve("withdrawn-textures.json");
    }
}
