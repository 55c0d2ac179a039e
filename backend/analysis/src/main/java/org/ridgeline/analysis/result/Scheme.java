package org.ridgeline.analysis.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.proposal.Floors;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.text.Message;

/**
 * What a variant builds and demolishes, with the measures that a report states.
 *
 * @param name "" where only one variant is assessed
 */
public record Scheme(String name, List<Item> built, List<Item> demolished) {
    /**
     * One building, in metres.
     *
     * @param place its address or street; empty if it is new or has neither
     * @param outline rings of x, y, z triples
     */
    public record Item(
            String id,
            Message place,
            double height,
            int storeys,
            double footprintArea,
            double floorArea,
            List<double[]> outline) {}

    public static Scheme of(String name, Variant variant, CityScenes city, BuildingNames names) {
        List<Building> gone = city.model()
                .buildings()
                .load(city.index().stream()
                        .filter(entry -> variant.demolished().contains(entry.id()))
                        .toList());
        return new Scheme(name, items(variant.added(), body -> Message.NONE), items(gone, names::whereIs));
    }

    private static List<Item> items(List<Building> buildings, Function<Body, Message> place) {
        List<Item> items = new ArrayList<>();
        for (Building building : buildings) {
            Body.of(0, building, false).ifPresent(body -> {
                Floors floors = Floors.of(building);
                Geometry outline = body.outline();
                items.add(new Item(
                        body.id(),
                        place.apply(body),
                        Quantities.round(body.height(), 1),
                        floors.storeys(),
                        Quantities.round(outline.getArea(), 0),
                        Quantities.round(floors.area(), 0),
                        Plans.rings(outline)));
            });
        }
        return items;
    }
}
