package org.ridgeline.analysis.sight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.rays.Ray;

/** Tests buildings against protected views. */
public final class ProtectedViews {
    public static final Parameter FILE =
            Parameter.file("views", "Protected views", "A CSV of name,x1,y1,z1,x2,y2,z2,width.");

    public static final Analysis ANALYSIS = new Analysis(
            "corridor",
            "Protected views",
            "Whether any building rises into a protected view.",
            List.of(
                    Parameter.of(
                            "from", "Viewpoint", Parameter.Type.POINT, "Of one more view, beside the protected ones."),
                    Parameter.of(
                            "to", "Landmark", Parameter.Type.POINT, "The lowest point of it that must stay in sight."),
                    Parameter.number(
                            "width",
                            "Width at the landmark",
                            30,
                            0.1,
                            5000,
                            "m",
                            "The corridor narrows toward the viewpoint."),
                    SightLine.EYE,
                    Parameter.COMPARE,
                    FILE,
                    Parameter.REFRACTION),
            ProtectedViews::plan);

    /** In metres: a building this near to either end is the landmark or the lookout. */
    private static final double END = 1;

    private ProtectedViews() {}

    private static Analysis.Task plan(Study study) {
        Values values = study.values();
        boolean drawn = values.has("from") && values.has("to");
        if (values.has("from") != values.has("to")
                || (!drawn && study.inputs().views().isEmpty())) {
            throw values.problem(
                    values.has("from") ? "to" : "from",
                    "it is missing",
                    "Give a viewpoint and a landmark, or protected views.");
        }
        List<double[]> ends = new ArrayList<>(drawn ? List.of(study.point("from"), study.point("to")) : List.of());
        if (drawn && Plans.hull(ends).getLength() < 1) {
            throw values.problem("to", "it lies within 1 m of the viewpoint", "Choose a landmark further away.");
        }
        double k = values.number("refraction");
        study.inputs().views().forEach(view -> ends.addAll(new Corridor(view, k).corners()));
        ends.forEach(end -> study.requireNear("views", end));
        StudyScenes scenes = study.scenes(Plans.hull(ends).buffer(values.number("width") / 2, 2), 90);
        return new Analysis.Task(1e5, findings -> {
            Scene scene = scenes.after();
            List<StudyInputs.View> views = new ArrayList<>(study.inputs().views());
            if (drawn) {
                views.add(
                        0,
                        new StudyInputs.View(
                                "This view",
                                Study.standing(scenes.before(), values.point("from"), values.number("height")),
                                Study.standing(scenes.before(), values.point("to"), 0),
                                values.number("width")));
            }
            List<List<Object>> rows = findings.table(
                    "buildings", "Buildings that rise into a view", "View", "Building", "State", "Excess (m)");
            views.forEach(view -> test(scene, new Corridor(view, k), rows, findings));
            rows.sort(Comparator.<List<Object>, Boolean>comparing(
                            row -> !row.get(2).equals("proposed"))
                    .thenComparingDouble(row -> -(Double) row.get(3)));
            long proposed =
                    rows.stream().filter(row -> row.get(2).equals("proposed")).count();

            findings.summary = proposed > 0
                    ? rows.get(0).get(1) + " rises "
                            + Quantities.quantity((Double) rows.get(0).get(3), 2, "m") + " into a protected view."
                    : study.showsVariant()
                            ? "The variant keeps under every protected view."
                            : rows.isEmpty()
                                    ? "No building rises into a protected view."
                                    : "Buildings that rise into a protected view today: " + rows.size() + ".";
            Geometry known = Plans.box(
                    study.city()
                            .bounds()
                            .union(scene.ground().bounds())
                            .union(study.changes())
                            .envelope(),
                    0);
            long tested = views.stream()
                    .filter(view -> new Corridor(view, k).wedge().intersects(known))
                    .count();
            findings.verdict(
                    tested,
                    study.showsVariant() ? proposed : rows.size(),
                    study.showsVariant() ? 0 : views.size() - tested);
            findings.method.add(
                    "A corridor is a wedge from the eye to the landmark. Its floor is the line of sight to the landmark's point. The landmark and the lookout are not tested.");
            findings.method.add(SightLine.method(k));
            scenes.describe(findings);
        });
    }

    private static void test(Scene scene, Corridor corridor, List<List<Object>> rows, Findings findings) {
        StudyInputs.View view = corridor.view();
        boolean pierced = false;
        for (Body body : scene.bodiesIn(corridor.wedge().getEnvelopeInternal())) {
            Workers.stopIfCancelled();
            double excess = corridor.wedge().intersects(Plans.box(body.bounds().envelope(), 0))
                    ? corridor.excess(body)
                    : Double.NEGATIVE_INFINITY;
            if (excess > 0.005
                    && (body.proposed()
                            || Stream.of(view.from(), view.to())
                                    .noneMatch(
                                            end -> body.outline().isWithinDistance(Plans.hull(List.of(end)), END)))) {
                rows.add(List.of(
                        view.name(),
                        body.id(),
                        body.proposed() ? "proposed" : "existing",
                        Quantities.round(excess, 2)));
                findings.marks.put(body.id(), Scale.ORANGE);
                pierced = true;
            } else if (body.proposed() && Double.isFinite(excess)) {
                findings.fact(body.id() + " stays under '" + view.name() + "' by", -excess, 2, "m");
            }
        }
        Scene.Hit hit = scene.firstHit(view.from(), view.to(), corridor.refraction(), new Ray());
        if (hit != null && hit.obstacle() < Scene.NOTHING) {
            findings.warnings.add(
                    "The middle of '" + view.name() + "' is blocked by " + scene.nameOf(hit.obstacle()) + ".");
        }
        findings.features.add(new Feature(
                "polygon",
                List.of(corridor.corners().stream()
                        .flatMapToDouble(Arrays::stream)
                        .toArray()),
                false,
                pierced ? Scale.VERMILION : Scale.BLUE,
                view.name(),
                Map.of("width", view.width())));
        if (findings.drawings.isEmpty()) {
            findings.drawings.add(new Profile(scene, view.from(), view.to(), corridor.refraction())
                    .draw(hit == null ? 1 : hit.share(), null));
        }
    }
}
