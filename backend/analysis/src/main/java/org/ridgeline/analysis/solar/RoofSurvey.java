package org.ridgeline.analysis.solar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ridgeline.analysis.result.BuildingNames;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.geometry.Bounds;

/** Rates the roofs of one block after another. Safe for concurrent use. */
final class RoofSurvey {
    /** In square metres: two modules. */
    static final double LEAST_AREA = 4;

    /** The share of a face that edges, chimneys, windows and gangways leave to modules. */
    static final double COVER = 0.75;

    private static final Sky DOME = Sky.dome(233, true, up -> 1);

    private final Study study;
    private final Observer observer;
    private final Climate climate;
    private final double best;

    RoofSurvey(Study study, Observer observer, Climate climate) {
        this.study = study.quietly();
        this.observer = observer;
        this.climate = climate;
        best = climate.year().best();
    }

    StudyScenes scenesOf(List<BuildingLayer.Entry> buildings) {
        Bounds box = buildings.stream().map(BuildingLayer.Entry::bounds).reduce(Bounds.EMPTY, Bounds::union);
        return study.scenes(Plans.box(box.envelope(), 0.01), 0);
    }

    List<SolarBuilding> rate(List<BuildingLayer.Entry> buildings) {
        Set<String> ids = buildings.stream().map(BuildingLayer.Entry::id).collect(Collectors.toSet());
        Scene scene = scenesOf(buildings).after();
        Samples samples = new Samples();
        List<RoofFace> faces = RoofFace.sample(
                scene,
                scene.bodies().stream().filter(body -> ids.contains(body.id())).toList(),
                study.values().number("cell"),
                samples);
        float[] light = climate.year().on(scene, samples, DOME, Work.QUIET);
        BuildingNames names = new BuildingNames(
                study.city().model().addresses(), study.city().model().cover().ways());
        Map<String, SolarBuilding> rated = new TreeMap<>();
        int sample = 0;
        for (int key = 0; key < faces.size(); key++) {
            DoubleSummaryStatistics all = new DoubleSummaryStatistics();
            DoubleSummaryStatistics bright = new DoubleSummaryStatistics();
            for (; sample < samples.size() && samples.key(sample) == key; sample++) {
                all.accept(light[sample]);
                if (light[sample] >= Suitability.FAIR.least * best) {
                    bright.accept(light[sample]);
                }
            }
            Body body = faces.get(key).body();
            rated.computeIfAbsent(
                            body.id(),
                            id -> new SolarBuilding(
                                    id, names.of(body).address(), SolarBuilding.modelledArea(body), new ArrayList<>()))
                    .roofs()
                    .add(rate(faces.get(key), all, bright));
        }
        return List.copyOf(rated.values());
    }

    private SolarBuilding.Roof rate(RoofFace face, DoubleSummaryStatistics all, DoubleSummaryStatistics bright) {
        double room = COVER * face.area() * (double) bright.getCount() / (double) all.getCount();
        double usable = room < LEAST_AREA ? 0 : room;
        double light = (usable == 0 ? all : bright).getAverage();
        double kwp = usable * study.values().number("efficiency") / 100;
        double sunlight = climate.known() ? light : Double.NaN;
        double[] normal = face.surface().normal();
        return new SolarBuilding.Roof(
                face.number(),
                face.surface().rings().stream()
                        .map(ring -> Arrays.stream(ring)
                                .map(value -> Quantities.round(value, 3))
                                .toArray())
                        .toList(),
                Quantities.round(face.area(), 1),
                Quantities.round(face.slope(), 0),
                face.slope() < 1 ? Double.NaN : Quantities.round(observer.bearing(normal), 0) % 360,
                Quantities.round(100 * light / best, 0),
                usable == 0 ? Suitability.UNSUITABLE : Suitability.of(light / best),
                Quantities.round(usable, 1),
                Quantities.round(kwp, 2),
                Quantities.round(sunlight, 0),
                Quantities.round(sunlight * kwp * climate.year().performance(normal), 0));
    }
}
