package org.ridgeline.analysis.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Cost;
import org.ridgeline.model.InputException;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.text.Message;

/**
 * Raises all columns of a plot together, like water. Each ray that the rising surface reaches is spent from its window's
 * budget; a column stops just under the first ray that a window cannot spare. So no single column can be higher.
 */
final class SunBudget {
    /** In metres: how far under a ray a column stays. */
    static final double CLEARANCE = 0.03;

    private static final int MOST_CROSSINGS = 40_000_000;
    private static final int BYTES_PER_BEAM = 70;
    private static final int BYTES_PER_CROSSING = 24;
    private static final int CELL_BITS = 12;
    private static final int RAY_BITS = 28;

    /** A direction that a window, or any window of one room, still has. */
    private static final class Share {
        final int room;
        final int check;
        final double worth;

        /** How many of the room's windows still have it. */
        int open;

        Share(int room, int check, double worth) {
            this.room = room;
            this.check = check;
            this.worth = worth;
        }
    }

    private record Beam(Share share, int window, int direction) {}

    private final Criteria criteria;
    private final Windows windows;
    private final PlotCells columns;
    private final double[][] before;
    private final double[][] left;

    /** For each assumed window, those of its home, where one of them is enough. */
    private final Map<Integer, List<Integer>> homes = new HashMap<>();

    /** Takes each window's values today, and with the plot cleared, which it changes. */
    SunBudget(Criteria criteria, Windows windows, PlotCells columns, double[][] before, double[][] left) {
        this.criteria = criteria;
        this.windows = windows;
        this.columns = columns;
        this.before = before;
        this.left = left;
        if (criteria.rule().byDwelling() && windows.rooms().isEmpty()) {
            windows.homes().forEach(home -> home.forEach(window -> homes.put(window, home)));
        }
    }

    /** Lowers the columns' tops as far as needed. Returns for each the window that stopped it, or -1. */
    int[] lower(Scene cleared, double[] tops, Work work) {
        double top = Arrays.stream(tops).max().orElse(0) + CLEARANCE;
        double floor = windows.samples().bounds().minZ();
        List<Beam> beams = beamsAtRisk(cleared, top, work);
        LongStream.Builder crossings = LongStream.builder();
        int[] count = {0};
        for (int i = 0; i < beams.size(); i++) {
            Workers.stopIfCancelled();
            Beam beam = beams.get(i);
            double[] d = criteria.checks().get(beam.share.check).sky().directions();
            long number = i;
            int k = 3 * beam.direction;
            columns.cross(windows.samples().place(beam.window), d[k], d[k + 1], d[k + 2], top, (cell, elevation) -> {
                count[0]++;
                crossings.add(
                        ((long) ((elevation - floor) * 1000) << (RAY_BITS + CELL_BITS)) | (number << CELL_BITS) | cell);
            });
            Cost.requireMemory((double) BYTES_PER_BEAM * beams.size() + (double) BYTES_PER_CROSSING * count[0]);
            if (count[0] > MOST_CROSSINGS) {
                throw new InputException(
                        "plot", Message.of("analysis.moreThanMillion"), Message.of("analysis.chooseLargerCells"));
            }
        }
        int[] stoppedBy = new int[tops.length];
        Arrays.fill(stoppedBy, -1);
        BitSet spent = new BitSet();
        crossings.build().sorted().forEachOrdered(crossing -> {
            int cell = (int) (crossing & ((1 << CELL_BITS) - 1));
            int number = (int) ((crossing >> CELL_BITS) & ((1 << RAY_BITS) - 1));
            double elevation = floor + (crossing >> (RAY_BITS + CELL_BITS)) / 1000.0 - CLEARANCE;
            if (elevation < tops[cell] && !spent.get(number)) {
                if (spend(beams.get(number).share)) {
                    spent.set(number);
                } else {
                    tops[cell] = elevation;
                    stoppedBy[cell] = beams.get(number).window;
                }
            }
        });
        return stoppedBy;
    }

    private boolean spend(Share share) {
        double[] values = left[share.room].clone();
        // A trace more than its worth, as sums in another order round otherwise.
        values[share.check] -= share.open == 1 ? share.worth * (1 + 1e-5) : 0;
        if (criteria.isAdverse(before[share.room], values) && !hasAnotherSunnyRoom(share.room)) {
            return false;
        }
        left[share.room] = values;
        share.open--;
        return true;
    }

    private boolean hasAnotherSunnyRoom(int window) {
        return homes.getOrDefault(window, List.of()).stream()
                .anyMatch(other -> other != window && criteria.passes(before[other]) && criteria.passes(left[other]));
    }

    /** The open rays over the plot, of those windows that could not spare them all. */
    private List<Beam> beamsAtRisk(Scene cleared, double top, Work work) {
        Samples samples = windows.samples();
        List<List<Integer>> rooms =
                new ArrayList<>(criteria.checks().get(0).sky().cosine() ? List.of() : windows.rooms());
        Set<Integer> grouped = rooms.stream().flatMap(List::stream).collect(Collectors.toSet());
        IntStream.range(0, samples.size()).filter(i -> !grouped.contains(i)).forEach(i -> rooms.add(List.of(i)));
        List<List<Beam>> found = new ArrayList<>(Collections.nCopies(rooms.size(), List.of()));
        AtomicLong kept = new AtomicLong();
        work.values(Message.of("analysis.findingRaysOver"), rooms.size(), (index, ray) -> {
            int room = rooms.get(index).get(0);
            double[] worst = left[room].clone();
            List<Beam> beams = new ArrayList<>();
            for (int check = 0; check < worst.length; check++) {
                Sky sky = criteria.checks().get(check).sky();
                double[] d = sky.directions();
                for (int k = 0; k < sky.size(); k++) {
                    Share share = null;
                    boolean crosses = false;
                    for (int window : rooms.get(index)) {
                        double worth = sky.worth(k, samples, window);
                        boolean over = worth > 0
                                && columns.isInTheWay(samples.place(window), d[3 * k], d[3 * k + 1], d[3 * k + 2], top);
                        if ((over || (worth > 0 && rooms.get(index).size() > 1))
                                && sky.obstacle(k, cleared, samples, window, ray) == Scene.NOTHING) {
                            share = share == null ? new Share(room, check, worth) : share;
                            share.open++;
                            crosses |= over;
                            beams.add(new Beam(share, window, k));
                        }
                    }
                    worst[check] -= share != null && crosses ? share.worth * (1 + 1e-5) : 0;
                }
            }
            if (criteria.isAdverse(before[room], worst)) {
                Cost.requireMemory((double) BYTES_PER_BEAM * kept.addAndGet(beams.size()));
                found.set(index, beams);
            }
            return 0;
        });
        return found.stream().flatMap(List::stream).toList();
    }
}
