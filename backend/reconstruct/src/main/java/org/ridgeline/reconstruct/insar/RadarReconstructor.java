package org.ridgeline.reconstruct.insar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.radar.Aspect;
import org.ridgeline.model.radar.ReportImage;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.reconstruct.insar.Groups.Member;
import org.ridgeline.reconstruct.insar.Quadrangles.Quadrangle;

/** Reconstructs the buildings of one or more aspects, by simulating a model and improving it until that stops paying. */
public final class RadarReconstructor {
    private static final int MOST_ITERATIONS = 8;

    /**
     * What a part pays for each pixel of its plan, by iteration. While most buildings are missing, any slab explains the
     * images better than bare ground does; a high rent admits only what fits well.
     */
    private static final double[] RENTS = {0.7, 0.3, 0.07};

    /** The share by which the difference must fall for another iteration to follow. */
    private static final double LEAST_FALL = 0.005;

    /** In metres: how far from a block other parts can shade it or lie over it. */
    private static final double HALO = 160;

    /** In square metres. Smaller things are simulated, but cannot be told from cars and bushes. */
    private static final double SMALLEST = 25;

    /**
     * The state after an iteration; number 0 is the bare terrain.
     *
     * @param difference the mean misfit of a pixel's power, height and coherence
     * @param heightRms between simulated and measured heights, in metres
     * @param added parts that were taken up or split off
     * @param removed parts that were dropped or joined to another
     */
    public record Iteration(
            int number, double difference, double heightRms, int parts, int trees, int added, int removed) {}

    /**
     * The model with the least difference.
     *
     * @param doubtful objects that were left out as too small or too uncertain
     */
    public record Result(
            List<Building> buildings, Terrain terrain, List<Iteration> iterations, int trees, int doubtful) {}

    /** Is shown the pictures of each aspect, counted from 0: as iteration 0 its primitives, and then its simulations. */
    @FunctionalInterface
    public interface Observer {
        void show(int iteration, int aspect, List<ReportImage> pictures);
    }

    private record Outcome(
            List<Part> before, List<Part> after, Set<Part> settled, List<Part> failed, int added, int removed) {}

    private final Workers workers;
    private final Progress progress;
    private final Optional<Observer> observer;
    private final List<Iteration> iterations = new ArrayList<>();
    private final List<Part> failed = new ArrayList<>();
    private final Set<Part> settled = new HashSet<>();
    private List<Part> parts = List.of();
    private List<View> views = List.of();
    private List<Simulated> simulations = List.of();
    private int added;
    private int removed;

    private RadarReconstructor(Workers workers, Progress progress, Optional<Observer> observer) {
        this.workers = workers;
        this.progress = progress;
        this.observer = observer;
    }

    /** The result is the same on any number of threads. */
    public static Result run(List<Aspect> aspects, int threads, Progress progress, Optional<Observer> observer) {
        try (Workers workers = new Workers(threads)) {
            return new RadarReconstructor(workers, progress, observer).run(aspects);
        }
    }

    private Result run(List<Aspect> aspects) {
        progress.report(Message.of("reconstruct.filteringRadarImages"), 0, 0);
        List<Image> images = each(aspects, Image::new);
        GridTerrain first = BareGround.of(images);
        views = each(images, image -> new View(image, first));
        List<Part> candidates = candidates();
        simulate();
        List<Block> blocks = blocks(first.bounds().envelope());
        while (iterations.size() <= MOST_ITERATIONS) {
            int number = iterations.size();
            List<Part> earlierParts = parts;
            List<View> earlierViews = views;
            search(blocks, number == 1 ? candidates : List.of(), number);
            if (number <= 2) {
                recalibrate();
            }
            simulate();
            double fall = 1 - iterations.get(number).difference / iterations.get(number - 1).difference;
            if (fall < 0) {
                parts = earlierParts;
                views = earlierViews;
                simulations = each(views, view -> new Simulated(view, earlierParts));
            }
            if (!(fall >= LEAST_FALL) && number >= RENTS.length) {
                break;
            }
        }
        return result();
    }

    private List<Part> candidates() {
        List<Quadrangle> all = new ArrayList<>();
        List<Primitives> primitives = each(views, Primitives::new);
        List<List<Quadrangle>> quadrangles = each(primitives, Quadrangles::of);
        for (int i = 0; i < views.size(); i++) {
            int aspect = i;
            all.addAll(quadrangles.get(i));
            observer.ifPresent(
                    one -> one.show(0, aspect, ReportImages.of(primitives.get(aspect), quadrangles.get(aspect))));
        }
        return Fusion.of(all);
    }

    private void simulate() {
        simulations = List.of();
        simulations = each(views, view -> new Simulated(view, parts));
        int number = iterations.size();
        int trees = (int) parts.stream().filter(Part::isTree).count();
        iterations.add(new Iteration(
                number,
                Simulated.difference(simulations),
                Simulated.heightRms(simulations),
                parts.size() - trees,
                trees,
                added,
                removed));
        for (int i = 0; i < simulations.size() && number > 0 && observer.isPresent(); i++) {
            observer.get().show(number, i, ReportImages.of(simulations.get(i)));
        }
    }

    /** With a model, the open ground is known, and so is what each bright pixel shows. */
    private void recalibrate() {
        GridTerrain terrain = BareGround.refined(views.get(0).terrain, each(views, view -> new Simulated(view, parts)));
        views = each(views, view -> new View(view.image, terrain, Calibration.gains(view, parts)));
        settled.clear();
    }

    private static List<Block> blocks(Envelope area) {
        Block low = Block.at(area.getMinX(), area.getMinY());
        Block high = Block.at(area.getMaxX(), area.getMaxY());
        List<Block> blocks = new ArrayList<>();
        for (int row = low.row(); row <= high.row(); row++) {
            for (int column = low.column(); column <= high.column(); column++) {
                blocks.add(new Block(column, row));
            }
        }
        return blocks;
    }

    /** Blocks take turns like the colours of a chessboard, so that two that share a side never work at once. */
    private void search(List<Block> blocks, List<Part> candidates, int number) {
        added = 0;
        removed = 0;
        int[] done = {0};
        for (int colour = 0; colour < 2; colour++) {
            int turn = colour;
            List<Outcome> outcomes = new ArrayList<>();
            workers.map(
                    blocks.stream()
                            .filter(block -> ((block.row() + block.column()) & 1) == turn)
                            .toList(),
                    block -> search(block, candidates, number),
                    outcome -> {
                        outcomes.add(outcome);
                        progress.report(Message.of("reconstruct.iteration", number), ++done[0], blocks.size());
                    });
            Set<Part> replaced = new HashSet<>();
            List<Part> fresh = new ArrayList<>();
            for (Outcome outcome : outcomes) {
                replaced.addAll(outcome.before);
                fresh.addAll(outcome.after);
                outcome.before.forEach(settled::remove);
                settled.addAll(outcome.settled);
                failed.addAll(outcome.failed);
                added += outcome.added;
                removed += outcome.removed;
            }
            parts = Stream.concat(parts.stream().filter(part -> !replaced.contains(part)), fresh.stream())
                    .toList();
        }
    }

    private Outcome search(Block block, List<Part> candidates, int number) {
        List<Part> near = within(parts, block.envelope(HALO));
        List<Part> own = near.stream()
                .filter(part -> Block.at(part.x, part.y).equals(block))
                .toList();
        Set<Part> calm = new HashSet<>(own.stream().filter(settled::contains).toList());
        Search search = new Search(
                views,
                own,
                near.stream().filter(part -> !own.contains(part)).toList(),
                calm,
                RENTS[Math.min(number, RENTS.length) - 1]);
        List<Part> tried = within(failed, block.envelope(0));
        List<Part> useless = new ArrayList<>();

        for (Part candidate : within(candidates, block.envelope(0))) {
            search.tryOut(candidate);
        }
        for (Part hint : Hints.of(block, simulations, near)) {
            if (tried.stream().noneMatch(old -> old.gap(hint) < 0 && hint.shareUnder(old) > 0.6)) {
                if (!search.tryOut(hint) && number >= RENTS.length) {
                    useless.add(hint);
                }
            }
        }
        search.revise();
        calm.retainAll(new HashSet<>(search.parts()));
        return new Outcome(own, search.parts(), calm, useless, search.added(), search.removed());
    }

    private static List<Part> within(List<Part> parts, Envelope area) {
        return parts.stream().filter(part -> area.contains(part.x, part.y)).toList();
    }

    private Result result() {
        progress.report(Message.of("reconstruct.makingBuildings"), 0, 0);
        Terrain terrain = views.get(0).terrain;
        List<Part> walled = parts.stream().filter(part -> !part.isTree()).toList();
        List<Support> measured = each(
                walled,
                part -> Support.of(
                        part,
                        within(parts, new Envelope(part.x - HALO, part.x + HALO, part.y - HALO, part.y + HALO)),
                        simulations));
        Map<Part, Support> supports = new HashMap<>();
        IntStream.range(0, walled.size()).forEach(i -> supports.put(walled.get(i), measured.get(i)));
        List<Part> built = walled.stream()
                .filter(part -> Objects.requireNonNull(supports.get(part)).mayBeBuilt())
                .toList();
        List<List<Member>> groups = new ArrayList<>(Groups.of(built));
        groups.sort(Comparator.comparing((List<Member> group) ->
                        Block.at(group.get(0).fitted().x, group.get(0).fitted().y))
                .thenComparingDouble(group -> group.get(0).fitted().y));
        List<Building> buildings = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Optional<Building> made : each(groups, group -> building(group, supports, terrain))) {
            made.ifPresent(building -> buildings.add(
                    ids.add(building.id()) ? building : building.withId(building.id() + "-" + buildings.size())));
        }
        int doubtful = walled.size() - built.size() + groups.size() - buildings.size();
        return new Result(buildings, terrain, List.copyOf(iterations), parts.size() - walled.size(), doubtful);
    }

    private static Optional<Building> building(List<Member> group, Map<Part, Support> supports, Terrain terrain) {
        Support support = Support.sum(group.stream()
                .map(member -> Objects.requireNonNull(supports.get(member.fitted())))
                .toList());
        List<Part> squared = group.stream().map(Member::squared).toList();
        return support.isEnough() && squared.stream().mapToDouble(Part::area).sum() >= SMALLEST
                ? Optional.of(Solids.building(squared, support, terrain))
                : Optional.empty();
    }

    private <T, R> List<R> each(List<T> items, Function<T, R> work) {
        List<R> results = new ArrayList<>();
        workers.map(items, work, results::add);
        return results;
    }
}
