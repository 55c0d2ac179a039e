package org.ridgeline.analysis.study;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.BuildingNames;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Dwellings;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Skins;

/** The dwellings of the buildings in a scene, each worked out when it is first asked for. */
public final class Households {
    private final BuildingNames names;
    private final boolean addressed;
    private final double storeyHeight;
    private final Map<Integer, Dwellings> known = new HashMap<>();

    /** Where most buildings of the area have an address, a low one without is taken for a shed. */
    public Households(Study study, BuildingNames names, Scene today, Geometry area) {
        this.names = names;
        storeyHeight = study.values().has("storeyHeight") ? study.values().number("storeyHeight") : 3;
        List<Body> around = today.bodiesIn(area.getEnvelopeInternal());
        addressed = 2 * around.stream().filter(body -> names.countAt(body) > 0).count() > around.size();
    }

    public Dwellings of(Body body) {
        return known.computeIfAbsent(
                body.number(),
                number -> new Dwellings(body, body.proposed() ? 0 : names.countAt(body), addressed, storeyHeight));
    }

    /** How many homes lie behind those samples on walls that pass a test. */
    public int behind(Skins skins, IntPredicate counted, Scene scene) {
        Samples samples = skins.samples();
        Map<Integer, Double> floors = new HashMap<>();
        Set<List<Integer>> homes = new HashSet<>();
        IntStream.range(0, samples.size())
                .filter(i -> skins.isWall(i) && counted.test(i))
                .forEach(i -> {
                    Body body = scene.body(samples.owner(i)).orElseThrow();
                    double floor = floors.computeIfAbsent(body.number(), number -> body.groundFloor(scene.ground()));
                    int storey = (int) Math.max(
                            0,
                            Math.min(samples.z(i) - floor, body.bounds().maxZ() - floor - storeyHeight) / storeyHeight);
                    if (of(body).isLivedIn()) {
                        homes.add(List.of(body.number(), of(body).at(samples.place(i), storey)));
                    }
                });
        return homes.size();
    }
}
