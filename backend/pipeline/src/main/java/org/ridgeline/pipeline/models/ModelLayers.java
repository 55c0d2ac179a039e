package org.ridgeline.pipeline.models;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.terrain.LayersFile;
import org.ridgeline.formats.terrain.LayersFileWriter;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.terrain.TerrainJoin;
import org.ridgeline.model.terrain.TiledTerrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.ingest.ModelPlacement;

/**
 * The terrain, the trees and the ground cover that came with model files. Where those of two models overlap, the first one's count.
 *
 * @param complete whether each of the models had them
 * @param files those that they are read from
 */
public record ModelLayers(
        Terrain terrain, CityLayer<Tree> trees, GroundCover cover, boolean complete, List<Path> files) {
    /** In metres: a terrain that lies farther from a model's first building was made for another model. */
    private static final double FARTHEST = 20_000;

    /** In metres: how far around a part of a city its layers are kept. */
    private static final double SURROUNDINGS = 1000;

    static Optional<ModelLayers> beside(
            List<ModelPlacement> models, CoordinateSystem system, Collection<Message> notes) {
        Terrain terrain = null;
        List<CityLayer<Tree>> trees = new ArrayList<>();
        List<GroundCover> covers = new ArrayList<>();
        List<GroundCover> whole = new ArrayList<>();
        List<Path> files = new ArrayList<>();
        for (ModelPlacement model : models) {
            Path path = LayersFile.beside(model.file());
            if (!Files.isRegularFile(path)) {
                continue;
            }
            LayersFile file = LayersFile.open(path);
            Envelope place = new Envelope(model.x(), model.x(), model.y(), model.y());
            Terrain own = file.terrain().orElse(null);
            if (own == null
                    || !file.system().hasPlanOf(system)
                    || own.bounds().envelope().distance(place) > FARTHEST) {
                notes.add(Message.of("pipeline.layersNotUsed", path.getFileName()));
                continue;
            }
            files.add(path);
            trees.add(terrain == null ? file.trees() : beyond(terrain.tiled(), file.trees()));
            covers.add(without(whole, file.cover()));
            whole.add(file.cover());
            terrain = terrain == null ? own : TerrainJoin.of(terrain, own, (x, y) -> false);
        }
        CityLayer<Tree> all = (area, sink) -> trees.forEach(layer -> layer.forEach(area, sink));
        return terrain == null
                ? Optional.empty()
                : Optional.of(
                        new ModelLayers(terrain, all, GroundCover.join(covers), files.size() == models.size(), files));
    }

    /** The same trees on other ground. */
    public ModelLayers on(Terrain other) {
        return new ModelLayers(other, trees, cover, true, files);
    }

    public ModelLayers with(GroundCover other) {
        return new ModelLayers(terrain, trees, other, complete, files);
    }

    public ModelLayers withTrees(CityLayer<Tree> more) {
        CityLayer<Tree> both = (area, sink) -> List.of(trees, more).forEach(layer -> layer.forEach(area, sink));
        return new ModelLayers(terrain, both, cover, complete, files);
    }

    /** Whether they are one model's, so that there is no other ground to join their cover with. */
    public boolean isSingle() {
        return complete && files.size() == 1;
    }

    /** Writes them as one file: whole, or as far as they surround an area. */
    public void write(CoordinateSystem system, @Nullable Envelope area, OutputStream out) {
        Envelope around = area == null ? null : area.copy();
        if (around != null) {
            around.expandBy(SURROUNDINGS);
        }
        LayersFileWriter file = new LayersFileWriter(
                out, system, around == null ? terrain : terrain.tiled().crop(around));
        trees.forEach(around, file::add);
        file.addCover(cover, around);
        file.finish();
    }

    /** The covers of neighbouring sheets reach into each other, and have the same streets, names and bridges there. */
    private static GroundCover without(List<GroundCover> earlier, GroundCover cover) {
        Envelope box = cover.box();
        List<GroundCover> near =
                earlier.stream().filter(other -> other.box().intersects(box)).toList();
        GroundCover others = GroundCover.join(near);
        return near.isEmpty()
                ? cover
                : cover.with(feature -> Optional.of(feature).filter(each -> !isAmong(others, each)));
    }

    private static boolean isAmong(GroundCover others, GroundFeature feature) {
        return feature instanceof GroundObject object
                ? others.objects().in(object.box()).stream()
                        .anyMatch(other -> other.id().equals(object.id()))
                : !(feature instanceof CoverArea)
                        && others.layer(feature.getClass()).in(feature.box()).contains(feature);
    }

    private static CityLayer<Tree> beyond(TiledTerrain earlier, CityLayer<Tree> trees) {
        return (area, sink) -> trees.forEach(area, tree -> {
            if (!earlier.isKnown(tree.x(), tree.y())) {
                sink.accept(tree);
            }
        });
    }
}
