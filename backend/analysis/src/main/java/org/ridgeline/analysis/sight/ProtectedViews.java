package org.ridgeline.analysis.sight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.BuildingName;
import org.ridgeline.analysis.result.Certainty;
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
import org.ridgeline.model.text.Message;

/** Tests buildings against protected views. */
public final class ProtectedViews {
    public static final Parameter FILE =
            Parameter.file("views", Message.of("analysis.protectedViews"), Message.of("analysis.csvNameX1"));

    public static final Analysis ANALYSIS = new Analysis(
            "corridor",
            Message.of("analysis.protectedViews"),
            Message.of("analysis.whetherAnyBuilding"),
            List.of(
                    Parameter.of(
                            "from",
                            Message.of("analysis.viewpoint"),
                            Parameter.Type.POINT,
                            Message.of("analysis.oneMoreView")),
                    Parameter.of(
                            "to",
                            Message.of("analysis.landmark"),
                            Parameter.Type.POINT,
                            Message.of("analysis.lowestPointMust")),
                    Parameter.number(
                            "width",
                            Message.of("analysis.widthLandmark"),
                            30,
                            0.1,
                            5000,
                            "m",
                            Message.of("analysis.corridorNarrowsToward")),
                    SightLine.EYE,
                    Parameter.COMPARE,
                    FILE,
                    Parameter.REFRACTION),
            ProtectedViews::plan);

    /** In metres: a building this near to either end is the landmark or the lookout. */
    private static final double END = 1;

    /** In metres: so little does not rise into a view. */
    private static final double TOUCH = 0.005;

    private static final Message PROPOSED = Message.of("analysis.stateProposed");

    private ProtectedViews() {}

    private static Analysis.Task plan(Study study) {
        Values values = study.values();
        boolean drawn = values.has("from") && values.has("to");
        if (values.has("from") != values.has("to")
                || (!drawn && study.inputs().views().isEmpty())) {
            throw values.problem(
                    values.has("from") ? "to" : "from",
                    Message.of("analysis.missing"),
                    Message.of("analysis.giveViewpointLandmark"));
        }
        List<double[]> ends = new ArrayList<>(drawn ? List.of(study.point("from"), study.point("to")) : List.of());
        if (drawn && Plans.hull(ends).getLength() < 1) {
            throw values.problem(
                    "to", Message.of("analysis.liesWithinM"), Message.of("analysis.chooseLandmarkFurther"));
        }
        double k = values.number("refraction");
        study.inputs().views().forEach(view -> ends.addAll(new Corridor(view, k).corners()));
        ends.forEach(end -> study.requireNear("views", end));
        StudyScenes scenes = study.scenes(Plans.hull(ends).buffer(values.number("width") / 2, 2), 90);
        return new Analysis.Task(1e5, findings -> {
            Scene scene = scenes.after();
            List<StudyInputs.View> views = views(study, scenes);
            List<List<Object>> rows = findings.table(
                    "buildings",
                    Message.of("analysis.buildingsRiseInto"),
                    Message.of("analysis.view"),
                    Message.of("analysis.building"),
                    Message.of("analysis.state"),
                    Message.of("analysis.excessM"));
            views.forEach(view -> test(scene, new Corridor(view, k), rows, findings));
            rows.sort(Comparator.<List<Object>, Boolean>comparing(
                            row -> !row.get(2).equals(PROPOSED))
                    .thenComparingDouble(row -> -(Double) row.get(3)));
            long proposed =
                    rows.stream().filter(row -> row.get(2).equals(PROPOSED)).count();

            findings.summary = proposed > 0
                    ? Message.of(
                            "analysis.risesIntoProtected",
                            ((BuildingName) rows.get(0).get(1)).text(),
                            Quantities.quantity((Double) rows.get(0).get(3), 2, "m"))
                    : study.showsVariant()
                            ? Message.of("analysis.variantKeepsUnder")
                            : rows.isEmpty()
                                    ? Message.of("analysis.noBuildingRises")
                                    : Message.of("analysis.buildingsRiseIntoProtected", rows.size());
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
            if (tested > 0) {
                findings.certainty = certainty(study, scenes, findings);
                findings.method.add(Message.of("analysis.corridorTrials"));
            }
            findings.method.add(Message.of("analysis.corridorWedgeFrom"));
            findings.method.add(SightLine.method(k));
            scenes.describe(findings);
        });
    }

    private static List<StudyInputs.View> views(Study study, StudyScenes scenes) {
        Values values = study.values();
        List<StudyInputs.View> views = new ArrayList<>(study.inputs().views());
        if (values.has("from")) {
            views.add(
                    0,
                    new StudyInputs.View(
                            "",
                            Study.standing(scenes.before(), values.point("from"), values.number("height")),
                            Study.standing(scenes.before(), values.point("to"), 0),
                            values.number("width")));
        }
        return views;
    }

    /** Each judged building is tried higher under a view whose ends stand on lower roofs, and then the other way round. */
    private static Message certainty(Study study, StudyScenes scenes, Findings findings) {
        double k = study.values().number("refraction");
        List<StudyInputs.View> lower = views(study, scenes.leaning(-1));
        List<StudyInputs.View> higher = views(study, scenes.leaning(1));
        Set<String> sure = new TreeSet<>();
        Map<String, Object> close = new TreeMap<>();
        for (int i = 0; i < lower.size(); i++) {
            Corridor low = new Corridor(lower.get(i), k);
            for (Body body : standingIn(scenes.after(), low)) {
                if (body.proposed() || !study.showsVariant()) {
                    if (new Corridor(higher.get(i), k).excess(body) - body.tolerance() > TOUCH) {
                        sure.add(body.id());
                    } else if (low.excess(body) + body.tolerance() > TOUCH) {
                        close.put(body.id(), findings.names.of(body).text());
                    }
                }
            }
        }
        close.keySet().removeAll(sure);
        return Certainty.of(
                sure.isEmpty() ? null : Message.of("analysis.sureRises", sure.size()), List.copyOf(close.values()));
    }

    /** The buildings under a view, but for the landmark and the lookout. */
    private static List<Body> standingIn(Scene scene, Corridor corridor) {
        Geometry wedge = corridor.wedge();
        return scene.bodiesIn(wedge.getEnvelopeInternal()).stream()
                .filter(body -> wedge.intersects(Plans.box(body.bounds().envelope(), 0)))
                .filter(body -> body.proposed()
                        || Stream.of(corridor.view().from(), corridor.view().to())
                                .noneMatch(end -> body.outline().isWithinDistance(Plans.hull(List.of(end)), END)))
                .toList();
    }

    /** The one that is drawn has no name. */
    private static Message nameOf(StudyInputs.View view) {
        return view.name().isEmpty() ? Message.of("analysis.thisView") : Message.verbatim(view.name());
    }

    private static void test(Scene scene, Corridor corridor, List<List<Object>> rows, Findings findings) {
        StudyInputs.View view = corridor.view();
        boolean pierced = false;
        for (Body body : standingIn(scene, corridor)) {
            Workers.stopIfCancelled();
            double excess = corridor.excess(body);
            if (excess > TOUCH) {
                rows.add(List.of(
                        nameOf(view),
                        findings.names.of(body),
                        body.proposed() ? PROPOSED : Message.of("analysis.stateExisting"),
                        Quantities.round(excess, 2)));
                findings.marks.put(body.id(), Scale.ORANGE);
                pierced = true;
            } else if (body.proposed() && Double.isFinite(excess)) {
                findings.fact(Message.of("analysis.staysUnder", body.id(), nameOf(view)), -excess, 2, "m");
            }
        }
        Scene.Hit hit = scene.firstHit(view.from(), view.to(), corridor.refraction(), new Ray());
        if (hit != null && hit.obstacle() < Scene.NOTHING) {
            findings.warnings.add(
                    Message.of("analysis.middleBlocked", nameOf(view), findings.names.wordFor(scene, hit.obstacle())));
        }
        findings.features.add(new Feature(
                "polygon",
                List.of(corridor.corners().stream()
                        .flatMapToDouble(Arrays::stream)
                        .toArray()),
                false,
                pierced ? Scale.VERMILION : Scale.BLUE,
                nameOf(view),
                Map.of("width", view.width())));
        if (findings.drawings.isEmpty()) {
            findings.drawings.add(new Profile(scene, view.from(), view.to(), corridor.refraction())
                    .draw(hit == null ? 1 : hit.share(), null));
        }
    }
}
