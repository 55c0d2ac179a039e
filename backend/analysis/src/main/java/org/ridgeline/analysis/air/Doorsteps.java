package org.ridgeline.analysis.air;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.analysis.result.BuildingName;
import org.ridgeline.analysis.result.BuildingNames;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.study.Households;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.wind.Spots;
import org.ridgeline.analysis.wind.WindOptions;
import org.ridgeline.model.city.Address;

/** The addresses of an area, each with the places in front of its walls at which its air is read. */
final class Doorsteps {
    /** In metres: how far from the wall, and how far apart along it. */
    private static final double OFF_WALL = 1;

    private static final double SPACING = 3;

    /** In metres: an address has the places that are at most so much further from it than the nearest. */
    private static final double OWN = 12;

    /** An address, or a lived-in building that has none. The places are numbers among the spots. */
    record Doorstep(BuildingName name, boolean proposed, int[] places) {}

    final List<Doorstep> all = new ArrayList<>();
    private final Study study;
    private final Scene scene;
    private final Geometry area;

    Doorsteps(Study study, Scene scene, Geometry area) {
        this.study = study;
        this.scene = scene;
        this.area = area;
    }

    void addTo(Spots spots, BuildingNames names) {
        Households households = new Households(study, names, scene, area);
        var inside = Sampler.inside(area);
        for (Body body : scene.bodiesIn(area.getEnvelopeInternal())) {
            List<Address> addresses = body.proposed() ? List.of() : names.addressesOf(body);
            if (inside.apply(body.bounds().centreX(), body.bounds().centreY())
                    && (!addresses.isEmpty() || households.of(body).isLivedIn())) {
                int first = spots.all.size();
                surround(body, spots);
                int[] places = IntStream.range(first, spots.all.size())
                        .filter(spots::isOpen)
                        .toArray();
                if (addresses.isEmpty()) {
                    all.add(new Doorstep(names.of(body), body.proposed(), places));
                }
                addresses.forEach(address -> all.add(new Doorstep(
                        new BuildingName(Address.nameOf(List.of(address)), body.id()),
                        false,
                        nearest(address, places, spots.all))));
            }
        }
    }

    private void surround(Body body, Spots spots) {
        for (Polygon part : Plans.polygons(body.outline().buffer(OFF_WALL, 1))) {
            Coordinate[] places = Densifier.densify(part.getBoundary(), SPACING).getCoordinates();
            for (Coordinate place : places) {
                spots.add(
                        place.x,
                        place.y,
                        scene.ground().heightAt(place.x, place.y) + WindOptions.WALKING,
                        body.number(),
                        0);
            }
        }
    }

    private static int[] nearest(Address address, int[] places, Samples all) {
        IntToDoubleFunction distance = i -> Math.hypot(all.x(i) - address.x(), all.y(i) - address.y());
        double least = Arrays.stream(places).mapToDouble(distance).min().orElse(0);
        return Arrays.stream(places)
                .filter(i -> distance.applyAsDouble(i) <= least + OWN)
                .toArray();
    }
}
