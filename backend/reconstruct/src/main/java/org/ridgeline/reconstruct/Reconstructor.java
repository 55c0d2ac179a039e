package org.ridgeline.reconstruct;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.roof.Contour;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.text.Message;
import org.ridgeline.reconstruct.evidence.Evidence;
import org.ridgeline.reconstruct.evidence.Fit;
import org.ridgeline.reconstruct.plan.FlatBlocks;

/**
 * Makes a building from a footprint and the points over it. A building is never dropped: where roofs fail it is a
 * block, where points fail it is its footprint, and it says why. Safe for concurrent use.
 */
public final class Reconstructor {
    /** A model is good if this share of the points is near it, and the error is no more than these metres. */
    private static final double GOOD_SHARE = 0.8;

    private static final double GOOD_RMSE = 0.75;
    /** The metres of error that a mirrored slope may add. */
    private static final double MIRROR_LOSS = 0.02;

    private final Method method;
    private final Detail detail;

    public Reconstructor(Method method) {
        this(method, Detail.NORMAL);
    }

    public Reconstructor(Method method, Detail detail) {
        this.method = method;
        this.detail = detail;
    }

    static boolean isGood(Fit fit) {
        return fit.nearShare() >= GOOD_SHARE && fit.rmse() <= GOOD_RMSE;
    }

    /** A building, and the points that it was fitted to. */
    public record Result(Building building, PointCloud points) {}

    public Building reconstruct(Footprint footprint, Site site) {
        return withPoints(footprint, site).building();
    }

    public Result withPoints(Footprint footprint, Site site) {
        Outline outline = Outline.of(footprint.outline());
        Draft draft = new Draft(site);
        draft.say(footprint.problem() == null ? Message.NONE : footprint.problem());
        if (footprint.problem() == null || !outline.pieces().isEmpty()) {
            draft.say(outline.note());
        }
        for (Polygon piece : outline.pieces()) {
            if (!draft.add(piece)) {
                draft.say(Message.of("reconstruct.partsFootprintNarrower"));
                Outline.opened(piece).forEach(draft::add);
            }
        }
        return new Result(
                new Building(footprint.id(), footprint.attributes(), draft.parts, draft.assessment()), draft.points);
    }

    /** Finds again the points that a building was fitted to. */
    public static Result withPoints(Building made, Site site) {
        PointCloud points = new PointCloud(0);
        for (BuildingPart part : made.parts()) {
            if (part.roofPlan() != null) {
                Polygon piece =
                        Rings.project(part.shapeUpTo(0).surfaces().get(0).rings(), 2);
                PointCloud own = BuildingPoints.over(new Contour(piece), site).points();
                IntStream.range(0, own.size()).forEach(i -> points.add(own, i));
            }
        }
        return new Result(made, points);
    }

    /** A building while its pieces are added. */
    private final class Draft {
        private final Site site;
        private final List<BuildingPart> parts = new ArrayList<>();
        private final List<Candidate> models = new ArrayList<>();
        private final Set<Message> reasons = new LinkedHashSet<>();
        private PointCloud points = new PointCloud(0);
        private int otherPoints;
        private boolean mirrored;

        Draft(Site site) {
            this.site = site;
        }

        void say(Message sentence) {
            if (!sentence.isEmpty()) {
                reasons.add(sentence);
            }
        }

        /** Returns false, and adds nothing, if not even a block can stand on the piece. */
        boolean add(Polygon piece) {
            double ground = Math.rint(1000 * site.ground()) / 1000;
            Shape flat = new Shape(false, List.of(new Surface(SurfaceType.GROUND, Rings.of(piece, ground))));
            Contour contour = new Contour(piece);
            BuildingPoints found = BuildingPoints.over(contour, site);
            otherPoints += found.others();
            if (!found.showABuilding()) {
                parts.add(new BuildingPart(Map.of(Lod.LOD0, flat), null));
                return true;
            }
            if (site.hasBuildingClass() && !found.classified()) {
                say(Message.of("reconstruct.roofInOtherClass"));
            }
            Evidence evidence = new Evidence(contour, found.points(), ground, found.classified(), detail.credit());
            double top = Math.max(ground + FlatBlocks.LOWEST, evidence.heightPercentile(FlatBlocks.PERCENTILE));
            RoofPlan blockPlan = RoofPlan.block(piece, ground, top);
            Optional<Shape> block = Candidate.validSolid(blockPlan);
            if (block.isEmpty()) {
                return false;
            }
            Supplier<Candidate> fallback = () -> new Candidate(
                    Candidate.BLOCK, evidence, null, blockPlan, block.get(), Fit.of(block.get(), found.points()));
            Candidate model = detail == Detail.BLOCK
                    ? fallback.get()
                    : RoofFinder.find(method, evidence, found.points(), this::say)
                            .map(roof -> completed(roof, evidence, found.points()))
                            .map(roof -> unlessWorse(roof, fallback))
                            .orElseGet(fallback);
            Shape blocks = model.flatBlocks().orElse(block.get());
            if (models.isEmpty()) {
                points = found.points();
            } else {
                IntStream.range(0, found.points().size()).forEach(i -> points.add(found.points(), i));
            }
            models.add(model);
            parts.add(new BuildingPart(
                    Map.of(Lod.LOD0, flat, Lod.LOD1_2, block.get(), Lod.LOD1_3, blocks, Lod.LOD2_2, model.solid()),
                    model.plan()));
            return true;
        }

        /** With its hidden slopes, unless the surveyed points speak against them. */
        private Candidate completed(Candidate roof, Evidence seen, PointCloud surveyed) {
            Optional<Candidate> whole = HiddenSlopes.completed(seen, surveyed)
                    .map(all -> new Evidence(seen.contour(), all, seen.ground(), seen.isClassified(), seen.credit()))
                    .flatMap(all -> RoofFinder.find(method, all, surveyed, reason -> {}))
                    .filter(model -> model.fit().rmse() <= roof.fit().rmse() + MIRROR_LOSS);
            if (whole.isPresent()) {
                mirrored = true;
                say(Message.of("reconstruct.slopeMirrored"));
            }
            return whole.orElse(roof);
        }

        private Candidate unlessWorse(Candidate roof, Supplier<Candidate> fallback) {
            if (roof.fit().rmse() > GOOD_RMSE) {
                Candidate block = fallback.get();
                if (block.fit().rmse() < roof.fit().rmse()
                        && block.fit().near() > roof.fit().near()) {
                    say(Message.of("reconstruct.roofFacesFound"));
                    return block;
                }
            }
            return roof;
        }

        Assessment assessment() {
            if (models.isEmpty()) {
                if (!parts.isEmpty()) {
                    say(
                            otherPoints == 0
                                    ? Message.of("reconstruct.surveyNoPoints")
                                    : Message.of("reconstruct.pointsShowNo"));
                }
                String flag = otherPoints > 0 ? Assessment.ABSENT : "none";
                return new Assessment(flag, RoofType.UNKNOWN, null, 0, Quality.FALLBACK, Message.join(" ", reasons));
            }
            Fit fit = models.stream().map(Candidate::fit).reduce(Fit.NONE, Fit::plus);
            Candidate main = models.stream()
                    .max(Comparator.comparingInt(model -> model.fit().count()))
                    .orElseThrow();
            boolean block = main.method().equals(Candidate.BLOCK);
            boolean fits = isGood(fit);
            if (!block && !fits) {
                say(Message.of("reconstruct.modelFitsLoosely", 100 * (1 - fit.nearShare()), fit.rmse()));
            }
            if (models.size() < parts.size()) {
                say(Message.of("reconstruct.pointsShowNoBuilding"));
            }
            site.assumptions().forEach(this::say);
            return new Assessment(
                    main.method(),
                    block ? RoofType.UNKNOWN : RoofTypes.of(main.plan()),
                    fit.rmse(),
                    fit.count(),
                    block ? Quality.FALLBACK : fits && !mirrored ? Quality.GOOD : Quality.CHECK,
                    Message.join(" ", reasons));
        }
    }
}
