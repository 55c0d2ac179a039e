package org.ridgeline.analysis.study;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Ground;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.analysis.scene.Tree;
import org.ridgeline.analysis.scene.TreeChange;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;

/** The scenes of one study, today and with its variant, each built when it is first needed. One thread uses it. */
public final class StudyScenes {
    private static final int MOST_IN_BACKDROP = 8000;
    private static final int EDGE_SAMPLES = 300;

    /** In metres around the area. */
    private static final double TREES = 300;

    /** In metres around the area: its roofs tell how high the unknown ones may be. */
    private static final double DISTRICT = 1000;

    /** The share of a place's sun or sky that may come from beyond the data unremarked. */
    private static final double UNREMARKABLE = 0.1;

    private final Study study;
    private final Geometry area;
    private final CityScenes.Reach reach;
    private final Rule.Trees trees;
    private final int lean;
    private @Nullable Scene before;
    private @Nullable Scene after;
    private @Nullable Ground ground;
    private @Nullable List<Tree> standing;

    StudyScenes(Study study, Geometry area, CityScenes.Reach reach, Rule.Trees trees, int lean) {
        this.study = study;
        this.area = area;
        this.reach = reach;
        this.trees = trees;
        this.lean = lean;
    }

    /** With today's buildings higher (1) or lower (-1) by their tolerances. */
    public StudyScenes leaning(int way) {
        return new StudyScenes(study, area, reach, trees, way);
    }

    /** With other trees than the study's parameters ask for. */
    public StudyScenes with(Rule.Trees other) {
        return new StudyScenes(study, area, reach, other, lean);
    }

    public Scene before() {
        if (before == null) {
            before = with(Variant.NONE);
        }
        return before;
    }

    /** The state that the study asks about: with the variant, unless it has none or asks for today. */
    public Scene after() {
        if (after == null) {
            after = study.showsVariant() ? with(study.variant()) : before();
        }
        return after;
    }

    public Scene with(Variant variant) {
        Terrain horizon = study.inputs().horizon();
        if (ground == null) {
            ground = horizon == null
                    ? study.city().ground()
                    : study.city().ground().withHorizon(horizon);
        }
        List<Tree> growing = treesUnder(variant);
        List<Tree> solid = growing.stream()
                .filter(tree -> tree.leaves() == Tree.Leaves.UNKNOWN)
                .toList();
        return study.city().planted(study.city().scene(reach, variant, ground, solid, study.work(), lean), growing);
    }

    /** Those that count, with what a variant plants and without what it fells. */
    public List<Tree> treesUnder(Variant variant) {
        return trees == Rule.Trees.IGNORE && trees().isEmpty()
                ? List.of()
                : variant.among(trees()).stream().filter(this::counts).toList();
    }

    private boolean counts(Tree tree) {
        return trees != Rule.Trees.EVERGREEN || tree.leaves() != Tree.Leaves.DECIDUOUS;
    }

    /** A file's trees take the place of the surveyed ones. They count always, but for deciduous ones under a rule on evergreens. */
    private List<Tree> trees() {
        if (standing == null) {
            Envelope near = Plans.box(area.getEnvelopeInternal(), TREES).getEnvelopeInternal();
            standing = study.inputs().trees().isEmpty() && trees == Rule.Trees.SEASONAL
                    ? study.city().treesIn(near)
                    : study.inputs().trees().stream()
                            .filter(tree -> near.contains(tree.x(), tree.y()))
                            .filter(this::counts)
                            .toList();
        }
        return standing;
    }

    /** Says what the scene holds, warns if the area leaves it, and adds the buildings' outlines for a map. */
    public void describe(Findings findings) {
        Ground terrain = after().ground();
        findings.method.add(Message.sentences(
                terrain.isAssumed()
                        ? Message.of("analysis.raysBuildings")
                        : Message.of("analysis.raysBuildingsTerrain"),
                terrain.hasHorizon() ? Message.of("analysis.raysHorizon") : Message.NONE,
                trees().stream().anyMatch(tree -> tree.leaves() == Tree.Leaves.UNKNOWN)
                        ? Message.of("analysis.raysTrees")
                        : Message.NONE,
                !trees().isEmpty()
                        ? Message.NONE
                        : trees == Rule.Trees.SEASONAL
                                ? Message.of("analysis.modelNoSurveyed")
                                : Message.of("analysis.raysNoTrees")));
        if (after().hasFoliage()) {
            findings.method.add(Message.of("analysis.surveyedTreesWithin"));
        }
        if (study.inputs().trees().isEmpty() && trees().size() == CityScenes.MOST_TREES) {
            findings.warnings.add(Message.of("analysis.onlyNearestTrees", CityScenes.MOST_TREES));
        }
        describeSite(findings);
    }

    /** As {@link #describe}, for an analysis that casts no rays. */
    public void describeSite(Findings findings) {
        findings.warnings.addAll(study.inputs().leftOut());
        Ground terrain = after().ground();
        if (terrain.isAssumed()) {
            findings.warnings.add(Message.of("analysis.noTerrainGround"));
        }
        if (!Plans.box(terrain.bounds().envelope(), 1).covers(area.getEnvelope())) {
            findings.warnings.add(Message.of("analysis.analysisReachesBeyond"));
        }
        warnOfOverlaps(findings);
        long missed = study.variant().trees().stream()
                .filter(tree -> trees == Rule.Trees.SEASONAL
                        && tree.felled()
                        && area.getEnvelopeInternal().contains(tree.place()[0], tree.place()[1])
                        && TreeChange.standingAt(trees(), tree.place()[0], tree.place()[1])
                                .isEmpty())
                .count();
        if (missed > 0) {
            findings.warnings.add(Message.of("heat.nothingToFell", missed));
        }
        Envelope shown = Plans.box(
                        area.getEnvelopeInternal(),
                        30 + 0.1 * area.getEnvelopeInternal().maxExtent())
                .getEnvelopeInternal();
        after().bodiesIn(shown).stream()
                .sorted(Comparator.comparing(body -> !body.proposed()))
                .limit(MOST_IN_BACKDROP)
                .forEach(body -> Plans.polygons(body.outline())
                        .forEach(polygon -> findings.backdrop.add(new Feature(
                                "polygon",
                                Rings.of(polygon, 0),
                                true,
                                "",
                                Message.verbatim(body.id()),
                                Map.of("proposed", body.proposed())))));
    }

    /** A building that was meant to be demolished would otherwise show only as an odd result. */
    private void warnOfOverlaps(Findings findings) {
        for (Body proposed : after().bodies().stream().filter(Body::proposed).toList()) {
            Geometry site = proposed.outline();
            List<String> under = after().bodiesIn(site.getEnvelopeInternal()).stream()
                    .filter(body -> !body.proposed()
                            && OverlayNGRobust.overlay(body.outline(), site, OverlayNG.INTERSECTION)
                                            .getArea()
                                    > 1)
                    .map(body -> findings.names.of(body).text())
                    .toList();
            if (!under.isEmpty()) {
                findings.warnings.add(Message.of(
                        "analysis.overlapsVariantLeaves",
                        proposed.id(),
                        Message.of("analysis.buildingCount", under.size()),
                        under.get(0)));
            }
        }
    }

    /** Warns where much of the sun or sky arrives along rays that are still low when they leave the data. */
    public void warnOfEdge(Samples samples, Sky sky, Findings findings) {
        Scene scene = after();
        double[] tops = study.city().index().stream()
                .map(BuildingLayer.Entry::bounds)
                .filter(box -> box.envelope().distance(area.getEnvelopeInternal()) < DISTRICT)
                .mapToDouble(Bounds::maxZ)
                .sorted()
                .toArray();
        Bounds data = scene.ground().bounds();
        double roofs = tops.length == 0 ? data.minZ() : tops[tops.length * 9 / 10];
        double top = scene.ground().hasHorizon() ? roofs : Math.max(roofs, data.maxZ());
        double[] d = sky.directions();
        double[] lost = new double[8];
        int tried = 0;
        int affected = 0;
        Ray ray = new Ray();
        for (int i = 0; i < samples.size(); i += samples.size() / EDGE_SAMPLES + 1, tried++) {
            double all = 0;
            double unsure = 0;
            for (int k = 0; k < sky.size(); k += sky.size() / 100 + 1) {
                double worth = sky.worth(k, samples, i);
                double rise = (top - samples.z(i)) / d[3 * k + 2];
                all += worth;
                if (worth > 0
                        && rise > 0
                        && !data.envelope().contains(samples.x(i) + rise * d[3 * k], samples.y(i) + rise * d[3 * k + 1])
                        && sky.obstacle(k, scene, samples, i, ray) == Scene.NOTHING) {
                    unsure += worth;
                    lost[Math.floorMod(Math.round(Math.atan2(d[3 * k], d[3 * k + 1]) * 4 / Math.PI), 8)] += worth;
                }
            }
            affected += unsure > UNREMARKABLE * all ? 1 : 0;
        }
        if (affected > 0) {
            int most = IntStream.range(0, 8)
                    .boxed()
                    .max(Comparator.comparingDouble(sector -> lost[sector]))
                    .orElseThrow();
            findings.warnings.add(Message.of(
                    "analysis.aboutPlacesOver",
                    Math.max(1, Math.round(100.0 * affected / tried)),
                    Quantities.compass(45.0 * most)));
        }
    }
}
