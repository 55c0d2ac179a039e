package org.ridgeline.pipeline.texturing;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.Images;
import org.ridgeline.pipeline.models.BuildingSpool;
import org.ridgeline.texture.Pictures;
import org.ridgeline.texture.TextureTransfer;
import org.ridgeline.tiles.buildings.PictureCache;

/** Keeps a model's textured buildings on disk, to dress those that are generalised from them. Add all, then dress on any thread. */
public final class TransferredTextures implements AutoCloseable {
    private final Images originalImages;
    private final Pictures pictures;
    private final double distance;
    private final BuildingSpool originals;
    private final Map<String, BuildingLayer.Entry> entries = new HashMap<>();
    private final PictureFolder atlases = new PictureFolder();

    public TransferredTextures(Images images, double distance, Path scratch) {
        originalImages = images;
        pictures = new PictureCache(images);
        this.distance = distance;
        originals = new BuildingSpool(scratch);
    }

    public void add(Building building) {
        if (building.isTextured()) {
            originals.add(building);
            entries.put(building.id(), originals.index().get(originals.index().size() - 1));
        }
    }

    /** A generalised building with the look of its {@code members}; as it is, if they have no pictures. */
    public Building dress(Building building, List<String> members) {
        List<Building> textured = originals.load(members.stream()
                .flatMap(id -> Stream.ofNullable(entries.get(id)))
                .toList());
        return TextureTransfer.from(textured, pictures, distance)
                .map(transfer -> transfer.dress(building, TextureTransfer.texelAt(distance), atlases))
                .orElse(building);
    }

    public Images images() {
        return atlases.and(originalImages);
    }

    @Override
    public void close() {
        originals.close();
        atlases.close();
    }
}
