package org.ridgeline.app.participation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.home.Facade;
import org.ridgeline.analysis.home.Newcomers;
import org.ridgeline.analysis.home.Outlook;
import org.ridgeline.analysis.home.Season;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.app.openapi.OneOf;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;

/**
 * What each variant means for one window of a building.
 *
 * @param address as the building carries it, or ""
 * @param outline its rings, of metres east and north of its middle
 * @param site where the project lies, in the same way
 * @param side the one that is answered for, by its place among the sides
 * @param losesMost whether this window was chosen because it loses most sun
 * @param garden null if the house has none
 */
record HomeAnswer(
        String building,
        String address,
        Outline.Place place,
        List<List<double[]>> outline,
        double[] site,
        List<Side> sides,
        int side,
        int floor,
        boolean losesMost,
        List<Day> days,
        @Nullable Yard garden,
        List<Effect> variants) {

    /**
     * The garden or yard, as {@link Garden} has it.
     *
     * @param today its minutes of sun on each of the days
     */
    record Yard(int area, double cell, List<double[]> places, boolean mapped, List<Integer> today) {}
    /** It faces the {@code bearing}, in degrees from true north, and its windows are {@code at} a place of the outline. */
    record Side(int bearing, double[] at, List<Integer> floors) {}

    /** The day that stands for a season, from when to when the sun counts, and the window's sun today. */
    record Day(
            @OneOf({"winter", "spring", "summer", "autumn"}) String season,
            String date,
            int from,
            int until,
            Season.Sun today) {}

    /**
     * One variant's.
     *
     * @param demolished whether it takes this very building away
     * @param sun on each of the days
     * @param garden its minutes of sun on each of the days; none without a garden
     * @param seen the percentage of its new buildings that the window sees; null if it has none
     * @param distance to them, in metres
     */
    record Effect(
            String id,
            boolean demolished,
            List<Season.Sun> sun,
            List<Integer> garden,
            @Nullable Integer seen,
            int distance) {}

    static HomeAnswer of(
            Consultation consultation,
            PlanStore.Loaded plan,
            List<Season> seasons,
            Homes.Home home,
            String address,
            Outlook outlook,
            Optional<Homes.GardenSun> garden) {
        Bounds box = home.body().bounds();
        Observer observer = Homes.observer(consultation);
        Facade.Window window = outlook.window();
        Function<double[], double[]> local = place -> {
            double[] offset = {place[0] - box.centreX(), place[1] - box.centreY()};
            double turn = Math.toRadians(observer.bearing(offset));
            double length = Math.hypot(offset[0], offset[1]);
            return new double[] {
                Quantities.round(length * Math.sin(turn), 1), Quantities.round(length * Math.cos(turn), 1)
            };
        };
        return new HomeAnswer(
                home.body().id(),
                address,
                Outline.Place.of(consultation.system(), box.centreX(), box.centreY(), (box.minZ() + box.maxZ()) / 2),
                Plans.polygons(home.body().outline()).stream()
                        .flatMap(polygon -> Rings.of(polygon, 0).stream())
                        .map(ring -> IntStream.range(0, ring.length / 3)
                                .mapToObj(i -> local.apply(Arrays.copyOfRange(ring, 3 * i, 3 * i + 2)))
                                .toList())
                        .toList(),
                local.apply(home.site()),
                home.sides().stream()
                        .map(facade -> new Side(
                                (int) Math.round(observer.bearing(facade.normal())) % 360,
                                local.apply(facade.windows().get(0).place()),
                                facade.windows().stream()
                                        .map(Facade.Window::floor)
                                        .toList()))
                        .toList(),
                outlook.side(),
                window.floor(),
                outlook.loses(),
                seasons.stream()
                        .map(season -> new Day(
                                season.name(),
                                season.date().toString(),
                                (int) Math.round(season.start()),
                                (int) Math.round(season.end()),
                                season.at(window, home.around().today())))
                        .toList(),
                garden.map(it -> new Yard(
                                (int) Math.round(it.garden().area()),
                                Quantities.round(it.garden().cell(), 1),
                                it.garden().places().stream().map(local).toList(),
                                it.garden().mapped(),
                                it.today()))
                        .orElse(null),
                consultation.content().variantIds().stream()
                        .map(id -> effect(id, plan, seasons, home, window, garden))
                        .toList());
    }

    private static Effect effect(
            String id,
            PlanStore.Loaded plan,
            List<Season> seasons,
            Homes.Home home,
            Facade.Window window,
            Optional<Homes.GardenSun> garden) {
        int index = plan.indexOf(id);
        if (plan.variants().get(index).demolished().contains(home.body().id())) {
            return new Effect(id, true, List.of(), List.of(), null, 0);
        }
        Scene scene = home.around().variants().get(index);
        Newcomers newcomers = plan.newcomers().get(index);
        Newcomers.Sight sight = newcomers.from(window.place(), window::faces, scene);
        return new Effect(
                id,
                false,
                seasons.stream().map(season -> season.at(window, scene)).toList(),
                garden.map(it -> it.variants().get(index)).orElse(List.of()),
                newcomers.isEmpty() ? null : Integer.valueOf((int) Math.ceil(100 * sight.share())),
                (int) Math.round(sight.distance()));
    }
}
