package org.ridgeline.app.participation;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Year;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.home.Facade;
import org.ridgeline.analysis.home.Garden;
import org.ridgeline.analysis.home.Newcomers;
import org.ridgeline.analysis.home.Outlook;
import org.ridgeline.analysis.home.Season;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.projects.Cities;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;

/** Finds a home in the city, with the scenes around it: today's and each variant's. The last few stay loaded. */
@Singleton
final class Homes {
    /** In metres: homes in one square of this size share their scenes. */
    private static final double SQUARE = 500;

    /** In metres: how far around a square and its view of the site trees count. */
    private static final double TREES = 150;

    /** They share their buildings, so each takes little memory, and a town of 50 km² stays loaded. */
    private static final int SCENES_KEPT = 200;

    private static final int GARDENS_KEPT = 2000;

    /** The variants' scenes are in the order of the plan. */
    record Around(Scene today, List<Scene> variants) {}

    /** The {@code site} is the x and y of what is planned. */
    record Home(Body body, List<Facade> sides, Around around, double[] site) {}

    /** A garden's minutes of sun on each season's day: today, and with each variant in the order of the plan. */
    record GardenSun(Garden garden, List<Integer> today, List<List<Integer>> variants) {}

    private final Cities cities;
    private final PlanStore plans;
    private final Cache<String, Around> scenes =
            Caffeine.newBuilder().maximumSize(SCENES_KEPT).softValues().build();
    private final Cache<String, List<Season>> seasons =
            Caffeine.newBuilder().maximumSize(SCENES_KEPT).build();

    /** Somebody who steps through the floors keeps their garden. */
    private final Cache<String, Optional<GardenSun>> gardens = Caffeine.newBuilder()
            .maximumSize(GARDENS_KEPT)
            .expireAfterAccess(5, TimeUnit.MINUTES)
            .build();

    Homes(Cities cities, PlanStore plans) {
        this.cities = cities;
        this.plans = plans;
    }

    /** The building of an id; else the request ends with 404. */
    Home byId(Consultation consultation, String building) {
        Supplier<Problem> missing = () -> Problem.notFound(Message.of("participate.modelNoWalls"));
        Bounds box = cities.of(consultation.dataset()).boxOf(building).orElseThrow(missing);
        Around around = around(consultation, box.centreX(), box.centreY());
        Body body = around.today.bodiesIn(box.envelope()).stream()
                .filter(near -> near.id().equals(building))
                .findFirst()
                .orElseThrow(missing);
        return new Home(body, Facade.of(around.today, body), around, site(consultation));
    }

    /** The building at or next to a place in degrees; else the request ends with 404. */
    Home at(Consultation consultation, double longitude, double latitude) {
        Supplier<Problem> missing = () -> Problem.notFound(Message.of("participate.modelNoBuilding"));
        if (!(Math.abs(longitude) <= 180 && Math.abs(latitude) < 90)) {
            throw missing.get();
        }
        double[] place = consultation.system().fromWgs84(longitude, latitude);
        Geometry point = Rings.FACTORY.createPoint(new Coordinate(place[0], place[1]));
        Envelope near = point.getEnvelopeInternal();
        near.expandBy(Address.REACH);
        if (!near.intersects(consultation.dataset().model().bounds().envelope())) {
            throw missing.get();
        }
        Body body = around(consultation, place[0], place[1]).today.bodiesIn(near).stream()
                .map(one -> Map.entry(one, one.outline()))
                .filter(one -> !one.getValue().isEmpty() && one.getValue().distance(point) <= Address.REACH)
                .min(Comparator.comparingDouble(one -> one.getValue().distance(point)))
                .orElseThrow(missing)
                .getKey();
        return byId(consultation, body.id());
    }

    /** For the window that {@link #outlook} gives. */
    HomeAnswer answer(
            Consultation consultation,
            Home home,
            String address,
            @Nullable Integer side,
            @Nullable Integer floor,
            @Nullable String variant) {
        return HomeAnswer.of(
                consultation,
                plans.of(consultation),
                seasons(consultation),
                home,
                address,
                outlook(consultation, home, side, floor, variant),
                garden(consultation, home));
    }

    /** Without a side, the window that a variant affects most, or any of them. Else the request ends with 404 or 422. */
    Outlook outlook(
            Consultation consultation,
            Home home,
            @Nullable Integer side,
            @Nullable Integer floor,
            @Nullable String variant) {
        if (side != null) {
            if (side < 0 || side >= home.sides.size()) {
                throw Problem.notFound(Message.of("participate.buildingNoSide", side));
            }
            return new Outlook(side, home.sides.get(side).nearest(floor == null ? 0 : floor), false);
        }
        PlanStore.Loaded plan = plans.of(consultation);
        List<Newcomers> casting = (variant == null ? plan.ids() : List.of(variant))
                .stream()
                        .map(plan::indexOf)
                        .filter(index ->
                                !plan.variants().get(index).demolished().contains(home.body.id()))
                        .map(plan.newcomers()::get)
                        .toList();
        return Outlook.mostAffected(home.sides, floor, seasons(consultation), home.around.today, casting, home.site)
                .orElseThrow(() -> new Problem(422, Message.of("participate.modelNoOpen")));
    }

    private Optional<GardenSun> garden(Consultation consultation, Home home) {
        PlanStore.Loaded plan = plans.of(consultation);
        List<Season> days = seasons(consultation);
        GroundCover cover = cities.of(consultation.dataset()).model().cover();
        return gardens.get(
                consultation.outline().plan() + consultation.dataset().contentKey() + " " + home.body.id(),
                unused -> Garden.of(home.around.today, home.body, cover).map(garden -> {
                    List<Integer> today = garden.sun(days, home.around.today);
                    return new GardenSun(
                            garden,
                            today,
                            IntStream.range(0, plan.ids().size())
                                    .mapToObj(i ->
                                            plan.variants().get(i).demolished().isEmpty()
                                                            && !garden.isReachedBy(
                                                                    plan.newcomers()
                                                                            .get(i),
                                                                    days)
                                                    ? today
                                                    : garden.sun(days, home.around.variants.get(i)))
                                    .toList());
                }));
    }

    /** A building in each square that holds any of the {@code most} nearest to the site, the nearest first. */
    List<String> landmarks(Consultation consultation, int most) {
        double[] site = site(consultation);
        Set<List<Double>> squares = new HashSet<>();
        return cities.of(consultation.dataset()).index().stream()
                .map(entry -> Map.entry(
                        entry,
                        Math.hypot(
                                entry.bounds().centreX() - site[0],
                                entry.bounds().centreY() - site[1])))
                .sorted(Map.Entry.comparingByValue())
                .limit(most)
                .map(Map.Entry::getKey)
                .filter(entry -> squares.add(List.of(
                        corner(entry.bounds().centreX()), corner(entry.bounds().centreY()))))
                .map(BuildingLayer.Entry::id)
                .limit(SCENES_KEPT / 2)
                .toList();
    }

    private static double corner(double coordinate) {
        return Math.floor(coordinate / SQUARE) * SQUARE;
    }

    /** As seen from the site, which within a city differs from any home by less than a minute. */
    List<Season> seasons(Consultation consultation) {
        int year = Year.now(consultation.zone()).getValue();
        return seasons.get(
                consultation.outline().plan() + year + consultation.zone(),
                key -> Season.of(observer(consultation), year, consultation.zone()));
    }

    static Observer observer(Consultation consultation) {
        double[] site = site(consultation);
        return Observer.at(consultation.system(), site[0], site[1]);
    }

    private static double[] site(Consultation consultation) {
        Outline.Place site = consultation.outline().site();
        return consultation.system().fromWgs84(site.longitude(), site.latitude());
    }

    private Around around(Consultation consultation, double x, double y) {
        CityScenes city = cities.of(consultation.dataset());
        double west = corner(x);
        double south = corner(y);
        String key = consultation.outline().plan() + consultation.dataset().contentKey();
        return scenes.get(key + " " + west + " " + south, unused -> {
            double[] site = site(consultation);
            Geometry square = Rings.FACTORY.toGeometry(new Envelope(west, west + SQUARE, south, south + SQUARE));
            Geometry corridor = square.union(Rings.FACTORY
                            .createPoint(new Coordinate(site[0], site[1]))
                            .buffer(consultation.outline().size() / 2 + 1, 2))
                    .convexHull();
            // What rises above the square shades it, and only what stands in the corridor hides the site from it.
            List<CityScenes.Tile> tiles = Stream.concat(
                            city.around(square, Season.LOWEST_SUN).stream(), city.around(corridor, 90).stream())
                    .distinct()
                    .toList();
            Function<Variant, Scene> scene = variant -> city.planted(
                    city.scene(tiles, variant, city.ground(), List.of(), Work.QUIET),
                    Plans.box(corridor.getEnvelopeInternal(), TREES).getEnvelopeInternal(),
                    variant);
            return new Around(
                    scene.apply(Variant.NONE),
                    plans.of(consultation).variants().stream().map(scene).toList());
        });
    }
}
