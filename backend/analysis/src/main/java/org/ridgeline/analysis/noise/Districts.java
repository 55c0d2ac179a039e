package org.ridgeline.analysis.noise;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.noise.propagation.Attenuations;
import org.ridgeline.analysis.noise.propagation.Walls;
import org.ridgeline.analysis.scene.Shelf;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.text.Message;

/**
 * Traces a study district by district, each with all that stands within reach of it. A finished district goes on the study's shelf.
 * The attenuations of a small study are also kept with the city, so that other traffic needs no new paths.
 */
final class Districts {
    /** A district is a square of so many blocks along a side, and is known by its south-western one. */
    private static final int BLOCKS = 4;

    /** The share of the heap that kept attenuations may take. */
    private static final double KEPT_SHARE = 0.15;

    /** Lays out the listeners of a district, among what stands there. */
    interface Layout {
        Listeners of(Block district, Envelope part, Surroundings.Found found, Walls walls);
    }

    /** A traced district. {@code emitters} are its own among the study's. */
    private record Traced(Listeners listeners, int[] emitters, Attenuations[] attenuations) {}

    private record Kept(List<Traced> districts) {}

    private record Prepared(Listeners listeners, Setting setting, NoiseTask task) {}

    private final Study study;
    private final Sources sources;
    private final SortedMap<Block, Envelope> parts;
    private final Layout layout;
    private final boolean withBands;
    private final Surroundings surroundings;
    private final Object key;

    /** {@code parts} holds, for each district, the box of what is asked in it. */
    Districts(Study study, Sources sources, SortedMap<Block, Envelope> parts, Layout layout, boolean withBands) {
        this.study = study;
        this.sources = sources;
        this.parts = parts;
        this.layout = layout;
        this.withBands = withBands;
        surroundings = new Surroundings(study);
        key = key();
    }

    static Block at(double x, double y) {
        Block block = Block.at(x, y);
        return new Block(BLOCKS * Math.floorDiv(block.column(), BLOCKS), BLOCKS * Math.floorDiv(block.row(), BLOCKS));
    }

    private static Envelope boxOf(Block district) {
        Envelope box = district.envelope(0);
        box.expandToInclude(new Block(district.column() + BLOCKS - 1, district.row() + BLOCKS - 1).envelope(0));
        return box;
    }

    /** Whether an area is traced as one district, wherever their borders run. */
    static boolean isOne(Envelope area) {
        return area.maxExtent() <= BLOCKS * Block.SIZE;
    }

    /** The parts of an area. */
    static SortedMap<Block, Envelope> covering(Envelope area) {
        SortedMap<Block, Envelope> parts = new TreeMap<>();
        if (isOne(area)) {
            parts.put(at(area.getMinX(), area.getMinY()), area);
            return parts;
        }
        for (Block block : Block.covering(area)) {
            Block district = at(block.envelope(0).centre().x, block.envelope(0).centre().y);
            parts.computeIfAbsent(district, key -> boxOf(district).intersection(area));
        }
        return parts;
    }

    /** Whether all paths are known from an earlier run. */
    boolean areKept() {
        return study.city().memo().find(key, Kept.class).isPresent();
    }

    /** Hands on each district's listeners with their levels, in order. */
    void hear(BiConsumer<Listeners, Levels> sink) {
        Optional<Kept> kept = study.city().memo().find(key, Kept.class);
        if (kept.isEmpty()) {
            trace(sink);
            return;
        }
        for (Traced district : kept.get().districts) {
            sink.accept(
                    district.listeners,
                    NoiseTask.hear(
                            district.listeners.receivers,
                            district.attenuations,
                            Setting.recipe(study, sources, district.emitters, withBands),
                            study.work(),
                            Message.of("noise.summing")));
        }
    }

    private void trace(BiConsumer<Listeners, Levels> sink) {
        Shelf shelf = study.work().shelf();
        shelf.fillAhead(parts.keySet(), district -> {
            synchronized (this) {
                return prepare(district).task.toBytes();
            }
        });
        List<Traced> keeping = new ArrayList<>();
        AtomicLong room = new AtomicLong(
                parts.size() > 4
                        ? -1
                        : (long) (KEPT_SHARE * Runtime.getRuntime().maxMemory()));
        int done = 0;
        for (Block district : parts.keySet()) {
            Prepared prepared = prepare(district);
            Levels levels = new Levels(prepared.setting.recipe(), prepared.listeners.open.size());
            done++;
            if (shelf.read(district).filter(levels::take).isPresent()) {
                room.set(-1);
            } else {
                Attenuations[] traced = new Attenuations[prepared.listeners.receivers.size()];
                levels = prepared.task.trace(
                        prepared.setting.walls(),
                        study.work(),
                        Message.of("noise.tracing", done, parts.size()),
                        (attenuations, receiver) -> {
                            if (room.addAndGet(-attenuations.bytes()) >= 0) {
                                traced[receiver] = attenuations;
                            }
                        });
                shelf.write(district, levels.toBytes());
                if (room.get() >= 0) {
                    keeping.add(new Traced(prepared.listeners, prepared.setting.emitters(), traced));
                }
            }
            sink.accept(prepared.listeners, levels);
        }
        if (room.get() >= 0) {
            study.city().memo().keep(key, new Kept(keeping));
        }
        shelf.release();
    }

    private Prepared prepare(Block district) {
        Envelope part = Objects.requireNonNull(parts.get(district));
        Setting setting = Setting.of(study, sources, surroundings, part, withBands);
        Listeners listeners = layout.of(district, part, setting.found(), setting.walls());
        return new Prepared(listeners, setting, new NoiseTask(setting.scape(), listeners.receivers, setting.recipe()));
    }

    /** All that the paths depend on. Arrays are compared by their numbers. */
    private Object key() {
        Map<String, Object> options = new HashMap<>(study.values().all());
        options.keySet().removeAll(NoiseOptions.AFTER_TRACING);
        options.replaceAll((name, value) -> Arrays.deepToString(new Object[] {value}));
        return List.of(
                options,
                parts,
                study.variant().shape(),
                sources.all.stream()
                        .map(Sources.Source::emitter)
                        .map(emitter ->
                                List.of(DoubleBuffer.wrap(emitter.line()), emitter.height(), emitter.importance()))
                        .toList());
    }
}
