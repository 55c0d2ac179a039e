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
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;

/** The scenes of one study, today and with its variant, each built when it is first needed. One thread uses it. */
public final class StudyScenes {
    private static final int MOST_IN_BACKDROP = 8000;
    private static final int EDGE_SAMPLES = 300;

    /** The share of a place's sun or sky that may come from beyond the data unremarked. */
    private static final double UNREMARKABLE = 0.1;

    private final Study study;
    private final Geometry area;
    private final double altitude;
    private final List<CityScenes.Tile> tiles;
    private @Nullable Scene before;
    private @Nullable Scene after;
    private @Nullable Ground ground;

    StudyScenes(Study study, Geometry area, double altitude) {
        this.study = study;
        this.area = area;
        this.altitude = altitude;
        tiles = study.city().around(area, altitude);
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
        Envelope near = Plans.box(area.getEnvelopeInternal(), 300).getEnvelopeInternal();
        List<Tree> trees = study.inputs().trees().stream()
                .filter(tree -> near.contains(tree.x(), tree.y()))
                .toList();
        Scene scene = study.city().scene(tiles, variant, ground, trees, study.work());
        return wantsFoliage() ? study.city().planted(scene, near) : scene;
    }

    private boolean wantsFoliage() {
        String name = Parameter.VEGETATION.name();
        return study.values().has(name) && study.values().text(name).equals("seasonal");
    }

    /** Says what the scene holds, warns if the area leaves it, and adds the buildings' outlines for a map. */
    public void describe(Findings findings) {
        findings.warnings.addAll(study.inputs().leftOut());
        Ground terrain = after().ground();
        findings.method.add(Message.sentences(
                terrain.isAssumed()
                        ? Message.of("analysis.raysBuildings")
                        : Message.of("analysis.raysBuildingsTerrain"),
                terrain.hasHorizon() ? Message.of("analysis.raysHorizon") : Message.NONE,
                !study.inputs().trees().isEmpty()
                        ? Message.of("analysis.raysTrees")
                        : after().hasFoliage() ? Message.NONE : Message.of("analysis.raysNoTrees")));
        if (after().hasFoliage()) {
            findings.method.add(Message.of("analysis.surveyedTreesWithin"));
        } else if (wantsFoliage()) {
            findings.warnings.add(Message.of("analysis.modelNoSurveyed"));
        }
        if (altitude < CityScenes.LOWEST_OBSTACLE && !study.city().isSmall()) {
            findings.method.add(Message.of("analysis.buildingsRiseLess", Quantities.plain(CityScenes.LOWEST_OBSTACLE)));
        }
        if (terrain.isAssumed()) {
            findings.warnings.add(Message.of("analysis.noTerrainGround"));
        }
        if (!Plans.box(terrain.bounds().envelope(), 1).covers(area.getEnvelope())) {
            findings.warnings.add(Message.of("analysis.analysisReachesBeyond"));
        }
        warnOfOverlaps(findings);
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
        double[] tops = scene.bodies().stream()
                .filter(body -> !body.proposed())
                .mapToDouble(body -> body.bounds().maxZ())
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
