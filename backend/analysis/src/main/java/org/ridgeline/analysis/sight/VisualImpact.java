package org.ridgeline.analysis.sight;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.study.SurfaceMap;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.text.Message;

/** From where a proposed building is seen, and how much of it. */
public final class VisualImpact {
    public static final Analysis ANALYSIS = new Analysis(
            "seen-from",
            Message.of("analysis.whereSeen"),
            Message.of("analysis.fromWhichStreets"),
            List.of(
                    Parameter.of("area", Message.of("analysis.area"), Parameter.Type.AREA, Parameter.AREA.hint()),
                    Parameter.choice(
                                    "surfaces",
                                    Message.of("analysis.on"),
                                    Message.of("analysis.whatMapCovers"),
                                    "all",
                                    "ground",
                                    "facades",
                                    "roofs")
                            .shownAtOnce(),
                    Parameter.cell(2),
                    SightLine.EYE,
                    Parameter.of(
                            "building",
                            Message.of("analysis.building"),
                            Parameter.Type.BUILDING,
                            Message.of("analysis.idDefaultAll")),
                    Parameter.REFRACTION),
            VisualImpact::plan);

    private static final int TARGETS = 200;

    private VisualImpact() {}

    static Analysis.Task plan(Study study) {
        List<BuildingLayer.Entry> subjects = study.subjects();
        Set<String> ids = subjects.stream().map(BuildingLayer.Entry::id).collect(Collectors.toSet());
        Envelope site = subjects.stream()
                .map(BuildingLayer.Entry::bounds)
                .reduce(Bounds.EMPTY, Bounds::union)
                .envelope();
        Geometry area = study.values().has("area") ? study.area() : study.withinData(Plans.box(site, 250));
        SurfaceMap map = new SurfaceMap(study, area);
        StudyScenes scenes = study.scenes(area.union(Plans.box(site, 1)).convexHull(), 90);
        double k = study.values().number("refraction");
        return new Analysis.Task(map.count() * TARGETS * 2, findings -> {
            List<Body> bodies = scenes.after().bodies().stream()
                    .filter(body -> ids.contains(body.id()))
                    .toList();
            Scene alone = scenes.after().withOnly(bodies);
            Samples targets = new Samples();
            List<Double> areas = targets(alone, targets);
            map.run(
                    scenes,
                    study.values().number("height"),
                    (scene, samples) -> study.work()
                            .values(
                                    Message.of("analysis.looking"),
                                    samples.size(),
                                    (i, ray) -> alone.body(samples.owner(i)).isPresent()
                                            ? Double.NaN
                                            : seen(scene, alone, samples.place(i), targets, areas, k, ray)),
                    findings);
            map.summarise(Message.of("analysis.shareBuildingSeen"), "%", 100, 0, findings);
            findings.summary = Message.sentences(
                    Message.of(
                            "analysis.seenFromHomes",
                            map.affected(share -> share > 0, findings).words()),
                    Message.of(
                            "analysis.canSeenFrom",
                            String.join(", ", new TreeSet<>(ids)),
                            Quantities.quantity(map.percentAbove(0), 0, "%"),
                            Quantities.quantity(map.percentAbove(50), 0, "%")));
            findings.method.add(Message.of("analysis.shareBuildingsApparent", targets.size()));
            findings.method.add(SightLine.method(k));
        });
    }

    /** Adds points on the buildings' skin. Returns, by each one's key, the area that it stands for. */
    private static List<Double> targets(Scene alone, Samples targets) {
        Samples all = new Samples();
        List<Double> areas = new ArrayList<>();
        double skin = alone.bodies().stream()
                .flatMap(body -> body.surfaces().stream())
                .mapToDouble(Surface::area)
                .sum();
        Ray ray = new Ray();
        for (Body body : alone.bodies()) {
            for (Surface face :
                    Stream.concat(body.walls().stream(), body.roofs().stream()).toList()) {
                int before = all.size();
                double open = Sampler.face(alone, body, face, Math.sqrt(skin / TARGETS), areas.size(), all, ray);
                areas.add(open * face.area() / Math.max(1, all.size() - before));
            }
        }
        for (int i = 0; i < all.size(); i += all.size() / (2 * TARGETS) + 1) {
            targets.add(all.x(i), all.y(i), all.z(i), all.normal(i), all.owner(i), all.key(i));
        }
        return areas;
    }

    private static double seen(
            Scene scene, Scene alone, double[] eye, Samples targets, List<Double> areas, double refraction, Ray ray) {
        double visible = 0;
        double hidden = 0;
        List<Integer> blocked = new ArrayList<>();
        for (int i = 0; i < targets.size(); i++) {
            double size = apparent(eye, targets, i) * areas.get(targets.key(i));
            if (size > 0 && scene.sees(eye, targets.place(i), refraction, ray)) {
                visible += size;
            } else if (size > 0) {
                blocked.add(i);
            }
        }
        // What the building hides of itself is no part of its apparent size.
        for (int i : visible == 0 ? List.<Integer>of() : blocked) {
            ray.aim(eye[0], eye[1], eye[2], targets.x(i) - eye[0], targets.y(i) - eye[1], targets.z(i) - eye[2], 0, 1);
            hidden += alone.rays().anyHit(ray) ? 0 : apparent(eye, targets, i) * areas.get(targets.key(i));
        }
        return visible == 0 ? 0 : 100 * visible / (visible + hidden);
    }

    /** The solid angle of a square metre of a target; not positive if it faces away. */
    private static double apparent(double[] eye, Samples targets, int i) {
        double dx = eye[0] - targets.x(i);
        double dy = eye[1] - targets.y(i);
        double dz = eye[2] - targets.z(i);
        double squared = dx * dx + dy * dy + dz * dz + 1;
        return (dx * targets.normal(i, 0) + dy * targets.normal(i, 1) + dz * targets.normal(i, 2))
                / (squared * Math.sqrt(squared));
    }
}
