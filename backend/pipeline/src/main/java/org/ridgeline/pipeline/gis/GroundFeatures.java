package org.ridgeline.pipeline.gis;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ridgeline.formats.vector.GisFeature;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.geometry.Rings;

/** What lies between the buildings as features, in the city's own system. */
public record GroundFeatures(GroundCover cover, CityLayer<Tree> trees) {
    /** Of any layer but those of the buildings. */
    public CityLayer<GisFeature> of(GisLayer layer) {
        return (area, sink) -> {
            switch (layer) {
                case GROUND ->
                    cover.areas()
                            .forEach(
                                    area,
                                    each -> sink.accept(layer.feature(
                                            List.of(Rings.of(each.outline(), 0)),
                                            Map.of(),
                                            each.kind(),
                                            each.grade(),
                                            each.origin(),
                                            each.level())));
                case WAYS ->
                    cover.ways()
                            .forEach(
                                    area,
                                    way -> sink.accept(layer.feature(
                                            one(Stream.of(way.axis().getCoordinates())
                                                    .flatMapToDouble(place -> DoubleStream.of(place.x, place.y, 0))
                                                    .toArray()),
                                            Map.of(),
                                            way.kind(),
                                            way.name(),
                                            way.width(),
                                            way.grade())));
                case STRUCTURES ->
                    cover.objects().forEach(area, object -> {
                        // The ground's areas stand for those that lie on the terrain.
                        if (!object.draped() && !object.surfaces().isEmpty()) {
                            sink.accept(layer.feature(
                                    object.surfaces().stream()
                                            .map(Surface::rings)
                                            .toList(),
                                    object.attributes(),
                                    object.id(),
                                    object.type().label()));
                        }
                    });
                case TREES ->
                    trees.forEach(
                            area,
                            tree -> sink.accept(layer.feature(
                                    one(tree.x(), tree.y(), tree.ground()),
                                    Map.of(),
                                    tree.height(),
                                    tree.trunk(),
                                    tree.radius())));
                case NAMES ->
                    cover.names()
                            .forEach(
                                    area,
                                    name -> sink.accept(layer.feature(
                                            one(name.x(), name.y(), 0), Map.of(), name.name(), name.kind())));
                case BUILDINGS, ROOFS -> throw new IllegalArgumentException(layer + " is not of the ground");
            }
        };
    }

    private static List<List<double[]>> one(double... xyz) {
        return List.of(List.of(xyz));
    }
}
