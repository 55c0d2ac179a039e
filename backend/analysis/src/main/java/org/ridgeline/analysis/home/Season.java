package org.ridgeline.analysis.home;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.model.rays.Ray;

/**
 * The sun's way on the day that stands for a season.
 *
 * @param name "winter", "spring", "summer" or "autumn"
 * @param start of the way, in minutes on the city's clock
 */
public record Season(String name, LocalDate date, double start, Sky sky) {
    /** In degrees: a lower sun is not counted. */
    public static final double LOWEST_SUN = 3;

    /** The share of the sun that must arrive. A crown in leaf passes less, and a bare or budding one more. */
    private static final double SUNNY = 1 / 3.0;

    /** In minutes: the step in which windows are compared. */
    private static final int GLANCE = 2;

    /** The sun at a window: for how many minutes, and from when to when, in minutes on the city's clock. */
    public record Sun(int minutes, List<int[]> spells) {}

    /**
     * The shortest day, the spring equinox, the longest day and the autumn equinox, on the observer's side of the equator.
     * The sun takes the same way at both equinoxes, but not at the same times on the clock.
     */
    public static List<Season> of(Observer observer, int year, ZoneId zone) {
        boolean north = observer.latitude() >= 0;
        return List.of(
                on("winter", LocalDate.of(year, north ? 12 : 6, 21), observer, zone),
                on("spring", LocalDate.of(year, north ? 3 : 9, 21), observer, zone),
                on("summer", LocalDate.of(year, north ? 6 : 12, 21), observer, zone),
                on("autumn", north ? LocalDate.of(year, 9, 23) : LocalDate.of(year, 3, 21), observer, zone));
    }

    /** When the way ends, in minutes on the city's clock. */
    public double end() {
        return start + 60 * sky.total();
    }

    /** About how many minutes of today's sun some new buildings take from a window. Only rays that meet them are followed. */
    int lostAt(Facade.Window window, Scene today, Newcomers newcomers) {
        Samples one = sampleOf(window);
        Ray ray = new Ray();
        int lost = 0;
        for (int k = 0; k < sky.size(); k += GLANCE) {
            if (sky.worth(k, one, 0) > 0
                    && newcomers.hide(sky, k, window.place(), ray)
                    && today.light(sky, k, one, 0, ray) > SUNNY) {
                lost += GLANCE;
            }
        }
        return lost;
    }

    /** The sun's way in longer steps, each of so many of its own. */
    Sky coarse(int steps) {
        int count = (sky.size() + steps - 1) / steps;
        double[] directions = new double[3 * count];
        Arrays.setAll(directions, i -> {
            int step = i / 3;
            return sky.directions()[3 * (int) ((step + 0.5) * sky.size() / count) + i % 3];
        });
        double[] hours = new double[count];
        Arrays.fill(hours, sky.total() / count);
        return new Sky(directions, hours, false, 0);
    }

    private static Samples sampleOf(Facade.Window window) {
        Samples one = new Samples();
        double[] place = window.place();
        one.add(place[0], place[1], place[2], window.normal(), Scene.NOTHING, 0);
        return one;
    }

    public Sun at(Facade.Window window, Scene scene) {
        Samples one = sampleOf(window);
        Ray ray = new Ray();
        List<int[]> spells = new ArrayList<>();
        double step = sky.size() == 0 ? 0 : 60 * sky.weights()[0];
        int began = -1;
        for (int k = 0; k <= sky.size(); k++) {
            boolean sunny = k < sky.size() && sky.worth(k, one, 0) > 0 && scene.light(sky, k, one, 0, ray) > SUNNY;
            if (sunny && began < 0) {
                began = k;
            } else if (!sunny && began >= 0) {
                spells.add(new int[] {(int) Math.round(start + began * step), (int) Math.round(start + k * step)});
                began = -1;
            }
        }
        return new Sun(spells.stream().mapToInt(spell -> spell[1] - spell[0]).sum(), spells);
    }

    private static Season on(String name, LocalDate date, Observer observer, ZoneId zone) {
        double noon = observer.noon(date);
        Observer.Span day = observer.daylight(date, LOWEST_SUN).orElse(new Observer.Span(noon, noon));
        var clock = Instant.ofEpochSecond(Math.round(noon)).atZone(zone).toLocalTime();
        double minutes = Duration.ofNanos(clock.toNanoOfDay()).toSeconds() / 60.0;
        return new Season(name, date, minutes - (noon - day.from()) / 60, observer.track(day, 1));
    }
}
