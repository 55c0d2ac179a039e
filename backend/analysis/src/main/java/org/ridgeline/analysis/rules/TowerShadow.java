package org.ridgeline.analysis.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.analysis.result.BuildingName;
import org.ridgeline.analysis.result.Certainty;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Contours;
import org.ridgeline.analysis.scene.Exposure;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Cost;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.text.Message;

/** The Swiss rule: how long one high-rise alone shades the ground, and whose foot it shades for too long. */
final class TowerShadow {
    /** In metres, to estimate the length of the walls from their area. */
    private static final double USUAL_HEIGHT = 8;

    private TowerShadow() {}

    static Analysis.Task plan(Study study, Criteria criteria) {
        List<BuildingLayer.Entry> towers = towers(study, criteria.rule().minHeight());
        Envelope shaded = new Envelope();
        Envelope sites = new Envelope();
        for (BuildingLayer.Entry tower : towers) {
            Envelope site = tower.bounds().envelope();
            sites.expandToInclude(site);
            shaded.expandToInclude(Plans.box(site, Math.min(600, 20 + 3 * height(tower)))
                    .getEnvelopeInternal());
        }
        Geometry area = study.values().has("area") ? study.area() : Plans.box(shaded, 0);
        Grid grid = Sampler.grid(area.getEnvelopeInternal(), study.values().number("cell"));
        // The area frames the map. The verdict is about every neighbour in reach.
        Geometry tested = new ShadowReach(
                        study,
                        criteria,
                        towers.stream()
                                .map(tower -> new ShadowReach.Caster(
                                        tower.bounds().envelope(),
                                        tower.bounds().maxZ()))
                                .toList())
                .including(area);
        StudyScenes scenes = study.scenes(tested.union(Plans.box(sites, 1)), 90);
        double samples = grid.size() + study.skinArea(tested, false, true) / USUAL_HEIGHT;
        Cost.requireMemory(samples * Cost.BYTES_PER_SAMPLE);
        double limit = criteria.checks().get(0).limit();
        return new Analysis.Task(2.0 * towers.size() * samples * criteria.directions(), findings -> {
            Scene city = scenes.after();
            float[] most = new float[grid.size()];
            Arrays.fill(most, Float.NaN);
            List<Polygon> contours = new ArrayList<>();
            List<List<Object>> rows = findings.table(
                    "buildings",
                    Message.of("analysis.buildingsShadedToo"),
                    Message.of("analysis.building"),
                    Message.of("analysis.shadowFootH"),
                    Message.of("analysis.shaded"));
            List<Message> sentences = new ArrayList<>();
            long feetTested = 0;
            Set<Integer> surely = new TreeSet<>();
            Set<Integer> perhaps = new TreeSet<>();
            for (BuildingLayer.Entry tower : towers) {
                Scene alone = city.withOnly(city.bodies().stream()
                        .filter(body -> body.id().equals(tower.id()))
                        .toList());
                float[] cells = map(alone, grid, area, criteria, study.work());
                IntStream.range(0, cells.length)
                        .filter(cell -> Float.isNaN(most[cell]) || cells[cell] > most[cell])
                        .forEach(cell -> most[cell] = cells[cell]);
                contours.addAll(Contours.of(
                        grid, cell -> cells[cell] > limit, (x, y) -> shadowAt(alone, x, y, criteria) > limit));

                Samples feet = feet(city, tower.id(), tested);
                feetTested += feet.size();
                float[] atFeet = shadow(alone, feet, criteria, study.work());
                List<Set<Integer>> trials = IntStream.of(0, 1, -1)
                        .mapToObj(way -> {
                            Samples moved = moved(feet, city, tower.bounds(), way);
                            float[] hours = way == 0 ? atFeet : shadow(alone, moved, criteria, study.work());
                            return IntStream.range(0, hours.length)
                                    .filter(i -> hours[i] > limit)
                                    .mapToObj(moved::owner)
                                    .collect(Collectors.toSet());
                        })
                        .toList();
                trials.forEach(perhaps::addAll);
                trials.get(0).stream()
                        .filter(owner -> trials.stream().allMatch(trial -> trial.contains(owner)))
                        .forEach(surely::add);
                String towerName = findings.names.of(tower.id(), tower.bounds()).text();
                Map<BuildingName, Float> longest = new TreeMap<>(Comparator.comparing(BuildingName::id));
                IntStream.range(0, atFeet.length)
                        .filter(i -> atFeet[i] > limit)
                        .forEach(i -> longest.merge(findings.names.of(city, feet.owner(i)), atFeet[i], Math::max));
                longest.entrySet().stream()
                        .sorted(Map.Entry.<BuildingName, Float>comparingByValue()
                                .reversed())
                        .forEach(entry -> {
                            rows.add(List.of(entry.getKey(), Quantities.round(entry.getValue(), 2), towerName));
                            findings.marks.put(entry.getKey().id(), Scale.ORANGE);
                        });
                sentences.add(Message.of("analysis.towerShades", towerName, longest.size(), Quantities.plain(limit)));
            }
            findings.raster = new Result.Raster(grid, most);
            findings.scale = Scale.rising(Message.of("analysis.hoursTowersShadow"), "h", 8);
            contours.forEach(outline -> findings.features.add(Feature.onGround(
                    outline, Scale.VERMILION, Message.of("analysis.overHShadow", Quantities.plain(limit)))));

            double height = height(towers.get(0));
            boolean applies = height > criteria.rule().minHeight();

            findings.summary = Message.join(
                    "",
                    List.of(
                            Message.join(" ", sentences),
                            applies
                                    ? ""
                                    : Message.of(
                                            "analysis.ruleDoesNot",
                                            Quantities.plain(criteria.rule().minHeight()))));
            // Under the rule's height, that height is all the evidence there need be.
            findings.verdict(applies ? feetTested : 1, applies ? rows.size() : 0, 0);
            perhaps.removeAll(surely);
            findings.certainty = applies
                    ? Certainty.of(
                            surely.size(),
                            perhaps.stream()
                                    .map(owner -> findings.names.of(city, owner).text())
                                    .toList())
                    : Certainty.of(0, List.of());
            findings.method.add(Message.of("analysis.trialsOfFeet"));
            findings.fact(
                    towers.size() > 1 ? Message.of("analysis.heightTallestTower") : Message.of("analysis.heightTower"),
                    height,
                    1,
                    "m");
            findings.fact(
                    Message.of("analysis.groundShadedLonger"),
                    OverlayNGRobust.union(List.<Geometry>copyOf(contours), Rings.FACTORY)
                            .getArea(),
                    0,
                    "m²");
            findings.method.add(Message.of("analysis.eachTowersShadow"));
            scenes.describe(findings);
        });
    }

    /** Those that the rule applies to, tallest first; or else the tallest building. */
    private static List<BuildingLayer.Entry> towers(Study study, double minHeight) {
        List<BuildingLayer.Entry> all = study.subjects().stream()
                .sorted(Comparator.comparingDouble(TowerShadow::height).reversed())
                .toList();
        Set<String> ids = new HashSet<>();
        return all.stream()
                .filter(entry -> (ids.isEmpty() || height(entry) > minHeight) && ids.add(entry.id()))
                .toList();
    }

    /** Each cell's hours of shadow, or NaN where there is none. */
    private static float[] map(Scene alone, Grid grid, Geometry area, Criteria criteria, Work work) {
        Samples ground = Sampler.cells(alone, grid, area, true, false, 0);
        float[] hours = shadow(alone, ground, criteria, work);
        float[] cells = new float[grid.size()];
        Arrays.fill(cells, Float.NaN);
        IntStream.range(0, hours.length)
                .filter(i -> hours[i] > 0)
                .forEach(i -> cells[ground.key(i)] = (float) Quantities.round(hours[i], 3));
        return cells;
    }

    private static double height(BuildingLayer.Entry building) {
        return building.bounds().maxZ() - building.bounds().minZ();
    }

    private static Samples feet(Scene city, String tower, Geometry area) {
        Samples feet = new Samples();
        for (Body body : city.bodiesIn(area.getEnvelopeInternal())) {
            if (!body.id().equals(tower) && !body.proposed()) {
                for (Coordinate foot : Densifier.densify(body.outline(), 1).getCoordinates()) {
                    feet.add(
                            foot.x,
                            foot.y,
                            city.ground().heightAt(foot.x, foot.y) + Sampler.LIFT,
                            null,
                            body.number(),
                            0);
                }
            }
        }
        return feet;
    }

    /** Each away from a tower (1) or toward it (-1), by its building's tolerance. */
    private static Samples moved(Samples feet, Scene city, Bounds tower, int way) {
        Samples moved = new Samples();
        for (int i = 0; i < feet.size(); i++) {
            double east = feet.x(i) - tower.centreX();
            double north = feet.y(i) - tower.centreY();
            double share =
                    way * city.body(feet.owner(i)).orElseThrow().tolerance() / Math.max(1, Math.hypot(east, north));
            moved.add(feet.x(i) + share * east, feet.y(i) + share * north, feet.z(i), null, feet.owner(i), 0);
        }
        return moved;
    }

    private static float[] shadow(Scene alone, Samples samples, Criteria criteria, Work work) {
        float[] most = new float[samples.size()];
        for (Criteria.Check check : criteria.checks()) {
            float[] open = Exposure.of(
                    alone.withOnly(List.of()), samples, check.sky(), work, Message.of("analysis.followingSun"));
            float[] left = Exposure.of(alone, samples, check.sky(), work, Message.of("analysis.followingShadow"));
            for (int i = 0; i < most.length; i++) {
                most[i] = Math.max(most[i], open[i] - left[i]);
            }
        }
        return most;
    }

    /** Between the grid's points, the terrain's own shadow is not looked at again. */
    private static double shadowAt(Scene alone, double x, double y, Criteria criteria) {
        Ray ray = new Ray();
        double z = alone.ground().heightAt(x, y) + Sampler.LIFT;
        return alone.roofAt(x, y, ray) > z
                ? 0
                : criteria.checks().stream()
                        .map(Criteria.Check::sky)
                        .mapToDouble(sky -> IntStream.range(0, sky.size())
                                .filter(k -> alone.rays()
                                        .anyHit(ray.aim(
                                                x,
                                                y,
                                                z,
                                                sky.directions()[3 * k],
                                                sky.directions()[3 * k + 1],
                                                sky.directions()[3 * k + 2],
                                                0,
                                                1e6)))
                                .mapToDouble(k -> sky.weights()[k])
                                .sum())
                        .max()
                        .orElse(0);
    }
}
