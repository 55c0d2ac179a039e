package org.ridgeline.analysis.sight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.InputException;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.text.Message;

/** How a proposal looks from the street: pictures before and after, beside the map of {@link VisualImpact}, whose parameters it takes too. */
public final class ViewStudy {
    private static final int MOST_VIEWPOINTS = 12;

    /** In metres. */
    private static final double FARTHEST = 5000;

    public static final Analysis ANALYSIS = new Analysis(
            "visual-impact",
            Message.of("sight.study"),
            Message.of("sight.studyHint"),
            List.of(
                    Parameter.of(
                            "viewpoints",
                            Message.of("sight.viewpoints"),
                            Parameter.Type.POINTS,
                            Message.of("sight.viewpointsHint")),
                    Parameter.number(
                            "count",
                            Message.of("sight.count"),
                            4,
                            1,
                            MOST_VIEWPOINTS,
                            "",
                            Message.of("sight.countHint")),
                    Parameter.number(
                            "lens", Message.of("sight.lens"), null, 10, 300, "mm", Message.of("sight.lensHint")),
                    Parameter.of("area", Message.of("analysis.area"), Parameter.Type.AREA, Parameter.AREA.hint()),
                    Parameter.choice(
                            "surfaces",
                            Message.of("analysis.on"),
                            Message.of("analysis.whatMapCovers"),
                            "ground",
                            "all",
                            "facades",
                            "roofs"),
                    Parameter.cell(3),
                    SightLine.EYE,
                    Parameter.of(
                            "building",
                            Message.of("analysis.building"),
                            Parameter.Type.BUILDING,
                            Message.of("analysis.idDefaultAll")),
                    Parameter.REFRACTION),
            ViewStudy::plan);

    private static final double RAYS_PER_VIEW = 6.0 * Framing.WIDTH * Framing.HEIGHT;

    private ViewStudy() {}

    private static Analysis.Task plan(Study study) {
        List<BuildingLayer.Entry> subjects = study.subjects();
        Set<String> ids = subjects.stream().map(BuildingLayer.Entry::id).collect(Collectors.toSet());
        Bounds site = subjects.stream().map(BuildingLayer.Entry::bounds).reduce(Bounds.EMPTY, Bounds::union);
        List<double[]> given = given(study, site);
        Analysis.Task map = VisualImpact.plan(study);
        return new Analysis.Task(
                map.rays()
                        + RAYS_PER_VIEW * Math.max(given.size(), study.values().number("count")),
                findings -> {
                    map.work().accept(findings);
                    List<double[]> places = given.isEmpty() ? proposed(study, site, findings) : given;
                    clearUnseen(findings.raster);
                    List<StudyInputs.Photo> photos = study.values().has("building")
                            ? List.of()
                            : study.inputs().photos().stream()
                                    .filter(photo -> distance(
                                                    site,
                                                    photo.camera().pose().x(),
                                                    photo.camera().pose().y())
                                            <= FARTHEST)
                                    .toList();
                    List<ViewPair> pairs = new ArrayList<>();
                    // Each view is one thread's work.
                    Study alone = study.quietly();
                    Message stage = Message.of("sight.painting");
                    int total = photos.size() + places.size();
                    study.work().progress().report(stage, 0, total);
                    for (StudyInputs.Photo photo : photos) {
                        if (pairs.size() < MOST_VIEWPOINTS) {
                            ViewPair.photographed(alone, ids, site, photo).ifPresent(pairs::add);
                        }
                    }
                    try (Workers workers = new Workers(study.work().threads())) {
                        workers.map(places, place -> ViewPair.rendered(alone, ids, site, eye(alone, place)), pair -> {
                            pairs.add(pair);
                            study.work().progress().report(stage, pairs.size(), total);
                        });
                    }
                    new ViewSheets(
                                    site,
                                    study.observer(Plans.box(site.envelope(), 1)),
                                    study.values().has("building"))
                            .add(pairs, findings);
                    findings.summary = summary(pairs);
                    findings.method.add(Message.of("sight.method"));
                });
    }

    private static List<double[]> given(Study study, Bounds site) {
        List<double[]> given = study.values().has("viewpoints") ? study.values().points("viewpoints") : List.of();
        if (given.size() > MOST_VIEWPOINTS) {
            throw study.values()
                    .problem(
                            "viewpoints", Message.of("sight.tooMany", MOST_VIEWPOINTS), Message.of("sight.splitStudy"));
        }
        for (double[] place : given) {
            study.requireNear("viewpoints", place);
            if (distance(site, place[0], place[1]) > FARTHEST) {
                throw misplaced(
                        study, Message.of("sight.tooFar", Quantities.plain(place[0]), Quantities.plain(place[1])));
            }
            eye(study, place);
        }
        return given;
    }

    /** Refuses a place where nobody can stand both before and after. */
    private static double[] eye(Study study, double[] place) {
        StudyScenes scenes = study.scenes(Plans.box(new Envelope(place[0], place[0], place[1], place[1]), 1), 90);
        double[] eye = Study.standing(scenes.before(), place, study.values().number("height"));
        Ray ray = new Ray();
        boolean lost = place.length == 2
                && Math.abs(Study.standing(scenes.after(), place, study.values().number("height"))[2] - eye[2]) > 1;
        if (lost
                || scenes.after().isIndoors(eye[0], eye[1], eye[2], ray)
                || eye[2] < scenes.after().ground().heightAt(eye[0], eye[1])) {
            throw misplaced(study, Message.of("sight.noRoom", Quantities.plain(place[0]), Quantities.plain(place[1])));
        }
        return eye;
    }

    private static InputException misplaced(Study study, Message cause) {
        return study.values().problem("viewpoints", cause, Message.of("sight.chooseAnother"));
    }

    private static List<double[]> proposed(Study study, Bounds site, Findings findings) {
        Result.Raster seen = findings.raster;
        if (seen == null) {
            return List.of();
        }
        StudyScenes scenes = study.scenes(Plans.box(seen.grid().envelope(), 0), 90);
        Scene today = scenes.before();
        Ray ray = new Ray();
        float[] onOpenGround = seen.values().clone();
        for (int cell = 0; cell < onOpenGround.length; cell++) {
            if (!Double.isNaN(today.roofAt(seen.grid().xOf(cell), seen.grid().yOf(cell), ray))) {
                onOpenGround[cell] = Float.NaN;
            }
        }
        findings.method.add(Message.of("sight.proposedMethod"));
        return Vantages.propose(
                new Result.Raster(seen.grid(), onOpenGround),
                scenes.after(),
                study.city().model().cover(),
                site,
                study.values().number("height"),
                (int) study.values().number("count"));
    }

    /** The streets show through where nothing is seen. */
    private static void clearUnseen(Result.@Nullable Raster seen) {
        for (int cell = 0; seen != null && cell < seen.values().length; cell++) {
            if (seen.values()[cell] == 0) {
                seen.values()[cell] = Float.NaN;
            }
        }
    }

    private static Message summary(List<ViewPair> pairs) {
        if (pairs.isEmpty()) {
            return Message.of("sight.noViewpoint");
        }
        int most = IntStream.range(0, pairs.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> pairs.get(i).ofPicture()))
                .orElseThrow();
        long seen = pairs.stream().filter(pair -> pair.ofPicture() > 0).count();
        return seen == 0
                ? Message.of("sight.seenNowhere")
                : Message.of(
                        "sight.summary",
                        seen,
                        pairs.size(),
                        Quantities.quantity(pairs.get(most).ofPicture(), 1, "%"),
                        most + 1);
    }

    private static double distance(Bounds site, double x, double y) {
        return Math.hypot(site.centreX() - x, site.centreY() - y);
    }
}
