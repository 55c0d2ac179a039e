package org.ridgeline.analysis.heat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.model.text.Message;

/** Takes the places of one state of the city through some days, and tells what a person feels at each. For one thread. */
final class Spell {
    /** The ground and the walls go through the first day so many times before it counts. */
    private static final int WARMING_UP = 2;

    /** So many days share the shadows of the middle one. */
    static final int WEEK = 7;

    /** UTCI takes the wind at 10 m over ground with a roughness length of 1 cm. */
    private static final double TO_10_M = Math.log(10 / 0.01) / Math.log(Shelter.HEIGHT / 0.01);

    /** Hears of each person at each counted moment. Threads call it at once, but for different keys. */
    @FunctionalInterface
    interface Listener {
        /** {@code sun} is the share of its direct light that arrives, or NaN while it is down. */
        void feel(int key, Moment moment, double radiant, double utci, double sun);
    }

    /** A moment with its walls, and the number of its sun among the week's, or -1 while that is down. */
    private record Step(Moment moment, Facades.Glare walls, int sun) {}

    private final Scene scene;
    private final Places places;
    private final Shelter shelter;
    private final Work work;
    private final Material[] materials;
    private final float[] temperatures;

    Spell(Scene scene, Places places, Shelter shelter, Work work) {
        this.scene = scene;
        this.places = places;
        this.shelter = shelter;
        this.work = work;
        materials = new Material[places.size()];
        Arrays.setAll(materials, place -> Material.of(places.cover(place)));
        temperatures = new float[2 * places.size()];
    }

    /** Each day is its moments in order. */
    void run(List<List<Moment>> days, Listener listener) {
        double through = Shade.through(
                scene.inLeaf(days.get(days.size() / 2).get(Moment.PER_DAY / 2).sun()));
        Views views = new Views(scene, places.samples, through, work);
        double mean = days.get(0).stream().mapToDouble(Moment::air).average().orElseThrow();
        Arrays.fill(temperatures, (float) mean);
        Facades facades = new Facades(mean);
        for (int first = 0; first < days.size(); first += WEEK) {
            List<List<Moment>> week = days.subList(first, Math.min(days.size(), first + WEEK));
            List<Moment> middle = week.get(week.size() / 2);
            List<Integer> risen = IntStream.range(0, Moment.PER_DAY)
                    .filter(i -> middle.get(i).sun()[2] > 0)
                    .boxed()
                    .toList();
            double[] suns = risen.stream()
                    .flatMapToDouble(i -> Arrays.stream(middle.get(i).sun()))
                    .toArray();
            Shade shade = new Shade(scene, places.samples, suns, work, Message.of("analysis.followingSun"));
            for (int day = first == 0 ? -WARMING_UP : 0; day < week.size(); day++) {
                List<Moment> moments = week.get(Math.max(0, day));
                List<Step> steps = IntStream.range(0, moments.size())
                        .mapToObj(i -> new Step(moments.get(i), facades.pass(moments.get(i)), risen.indexOf(i)))
                        .toList();
                Day passing = new Day(steps, views, shade, through);
                int part = 2 * (first + day + WARMING_UP);
                int parts = 2 * (days.size() + WARMING_UP);
                float[][] ground = passing.warmGround(Shade.part(work, part, parts));
                if (day >= 0) {
                    passing.feel(ground, listener, Shade.part(work, part + 1, parts));
                }
            }
        }
    }

    private final class Day {
        private final Step[] steps;
        private final Views views;
        private final Shade shade;
        private final double through;

        Day(List<Step> steps, Views views, Shade shade, double through) {
            this.steps = steps.toArray(Step[]::new);
            this.views = views;
            this.shade = shade;
            this.through = through;
        }

        /** Returns, for each counted step, what a person would absorb from each place's ground. */
        float[][] warmGround(Work part) {
            float[][] absorbed = new float[steps.length][];
            Arrays.setAll(absorbed, i -> new float[steps[i].moment.counted() ? places.size() : 0]);
            part.eachOfMany(Message.of("heat.warming"), places.size(), place -> {
                for (int i = 0; i < steps.length; i++) {
                    Moment moment = steps[i].moment;
                    double sent = materials[place].pass(
                            moment,
                            sun(place, steps[i]) * moment.beam() * moment.sun()[2] + views.lightOnGround(place, moment),
                            views.infraredOnGround(place, moment, steps[i].walls),
                            temperatures,
                            2 * place);
                    if (moment.counted()) {
                        absorbed[i][place] = (float) sent;
                    }
                }
            });
            return absorbed;
        }

        void feel(float[][] ground, Listener listener, Work part) {
            int[] counted = IntStream.range(0, steps.length)
                    .filter(i -> steps[i].moment.counted())
                    .toArray();
            Utci[] indices = new Utci[steps.length];
            float[][] winds = new float[steps.length][];
            for (int i : counted) {
                indices[i] = new Utci(steps[i].moment.air(), steps[i].moment.vapour());
                winds[i] = shelter.shares(places.samples, steps[i].moment.windFrom());
            }
            part.eachOfMany(Message.of("heat.warming"), places.size(), place -> {
                for (int k = 0; k < counted.length && places.hasPerson(place); k++) {
                    int i = counted[k];
                    Moment moment = steps[i].moment;
                    double sun = sun(place, steps[i]);
                    double radiant = Radiation.temperature(
                            Radiation.OF_LIGHT * sun * moment.beam() * Radiation.projected(moment.sun()[2])
                                    + views.absorbed(place, moment, steps[i].walls)
                                    + places.around(place, ground[i]) / 2);
                    listener.feel(
                            places.samples.key(place),
                            moment,
                            radiant,
                            indices[i].of(radiant, TO_10_M * winds[i][place] * moment.wind()),
                            steps[i].sun < 0 ? Double.NaN : sun);
                }
            });
        }

        private double sun(int place, Step step) {
            return step.sun < 0 ? 0 : shade.light(place, step.sun, through);
        }
    }
}
