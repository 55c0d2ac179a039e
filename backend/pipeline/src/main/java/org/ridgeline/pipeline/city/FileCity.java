package org.ridgeline.pipeline.city;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.pipeline.addresses.AddressLayer;
import org.ridgeline.pipeline.models.ModelFiles;
import org.ridgeline.pipeline.models.ModelLayers;
import org.ridgeline.pipeline.terrain.ModelGround;
import org.ridgeline.pipeline.terrain.OfficialTerrain;
import org.ridgeline.reconstruct.cover.ObjectPlans;

/** Model files as a city, with the layers that came with them. */
public final class FileCity {
    private FileCity() {}

    /**
     * Reads the files.
     *
     * @param sink takes each building
     * @param buildings gives those that the sink has taken
     */
    public static CityModel.Layers read(ModelFiles files, Consumer<Building> sink, Supplier<BuildingLayer> buildings) {
        Optional<ModelLayers> layers = files.layers();
        // The buildings of a model that has no terrain must not sink into the edge of another's.
        boolean partial = layers.filter(some -> !some.complete()).isPresent();
        ModelGround ground = new ModelGround();
        Consumer<Building> each = partial ? sink.andThen(ground::add) : sink;
        List<GroundObject> objects = new ArrayList<>();
        files.read(
                (building, defect) -> each.accept(building),
                relief -> {},
                object -> Optional.of(object).filter(ObjectPlans::standsUp).ifPresent(objects::add),
                Progress.NONE);
        GroundCover cover = GroundCover.join(
                List.of(layers.map(ModelLayers::cover).orElse(GroundCover.NONE), GroundCover.of(objects, List.of())));
        BuildingLayer read = buildings.get();
        CityModel.Layers city =
                CityModel.of(files.system(), read).withCover(cover).withAddresses(AddressLayer.of(read, cover));
        return layers.isEmpty()
                ? city
                : city.withTrees(layers.get().trees())
                        .withTerrain(ground.terrain(
                                new OfficialTerrain(Map.of(), null, files.system()), layers, new ArrayList<>()));
    }
}
