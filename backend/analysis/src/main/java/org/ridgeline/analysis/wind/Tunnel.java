package org.ridgeline.analysis.wind;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentSkipListSet;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Tree;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Cost;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.analysis.wind.flow.Flow;
import org.ridgeline.analysis.wind.flow.Inflow;
import org.ridgeline.analysis.wind.flow.Layout;
import org.ridgeline.analysis.wind.flow.Mesh;
import org.ridgeline.analysis.wind.flow.Probe;
import org.ridgeline.analysis.wind.flow.Solver;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** Blows winds through an area of the city, today and with a study's variant. */
public final class Tunnel {
    /** The states, of which there is only the first if the variant changes nothing. */
    public static final int VARIANT = 0;

    public static final int TODAY = 1;

    /** Each flow starts from one on a coarser mesh. These are the cells' widths against the finest; a draft ends with the first. */
    private static final double[] COARSENESS = {3.2, 1.7, 1};

    /** In metres. */
    private static final double LONGEST_SIDE = 1000;

    /** A cell takes about as long to solve as so many rays. */
    private static final double RAYS_PER_CELL = 40;

    /** Takes a flow, on any thread. The direction is a number among those that were asked for. */
    @FunctionalInterface
    public interface Reader {
        void accept(int state, int direction, Flow flow);
    }

    private final Study study;
    private final Geometry area;
    private final Inflow inflow;
    private final int levels;
    private final Observer observer;
    private final StudyScenes scenes;
    private final Layout estimate;

    /** By state, from coarse to fine. */
    private final List<List<Flows>> flows = new ArrayList<>();

    private final SortedSet<Double> unsettled = new ConcurrentSkipListSet<>();

    /** Loads nothing yet. Refuses an area that is too large, which a draft never is: it only gets coarser. */
    public Tunnel(Study study, Geometry area, boolean draft) {
        this.study = study;
        this.area = area;
        inflow = WindOptions.inflow(study);
        levels = draft ? 1 : COARSENESS.length;
        observer = study.observer(area);
        double side = area.getEnvelopeInternal().maxExtent();
        if (side > LONGEST_SIDE && !draft) {
            throw study.values()
                    .problem(
                            study.values().has("points") ? "points" : "area",
                            Message.of(
                                    "wind.areaTooLarge",
                                    Quantities.quantity(side, 0, "m"),
                                    Quantities.quantity(LONGEST_SIDE, 0, "m")),
                            Message.of("analysis.chooseSmallerArea"));
        }
        estimate = level(Layouts.upright(study, area), levels - 1);
        requireMemory(estimate);
        scenes = study.scenes(reach(), 90);
    }

    private void requireMemory(Layout layout) {
        Cost.requireMemory((double) layout.cells() * (states() * Mesh.BYTES_PER_CELL + Solver.BYTES_PER_CELL));
    }

    private Layout level(Layout finest, int level) {
        return finest.coarser(
                COARSENESS[level] * Math.max(1, area.getEnvelopeInternal().maxExtent() / LONGEST_SIDE));
    }

    /** All that stands or drives here counts. */
    public Geometry reach() {
        return Plans.box(area.getEnvelopeInternal(), estimate.margin());
    }

    public int states() {
        return study.showsVariant() ? 2 : 1;
    }

    public boolean isDraft() {
        return levels == 1;
    }

    /** What so many directions cost. */
    public double rays(int directions) {
        return Math.min(Cost.MOST_RAYS, RAYS_PER_CELL * estimate.cells() * directions * states());
    }

    public Scene scene(int state) {
        return state == VARIANT ? scenes.after() : scenes.before();
    }

    public Mesh mesh(int state) {
        if (flows.isEmpty()) {
            build();
        }
        return flows.get(Math.min(state, states() - 1)).get(levels - 1).mesh;
    }

    /** How to read a state's flows at a place with an elevation. */
    public Probe probe(int state, double x, double y, double z) {
        return mesh(state).probe(x, y, z - scene(state).ground().heightAt(x, y));
    }

    private void build() {
        List<Body> standing = scenes.before().bodiesIn(area.getEnvelopeInternal());
        Layout finest =
                Layouts.along(study, area, standing.isEmpty() ? scenes.after().bodies() : standing);
        requireMemory(level(finest, levels - 1));
        // The corners tell one wider terrain from another.
        List<Double> land = Plans.corners(reach().getEnvelopeInternal(), 0, 0).stream()
                .map(corner -> scenes.before().ground().heightAt(corner[0], corner[1]))
                .toList();
        for (int state = 0; state < states(); state++) {
            Variant variant = state == VARIANT && study.showsVariant() ? study.variant() : Variant.NONE;
            Scene scene = scene(state);
            List<Tree> trees = scenes.treesUnder(variant);
            List<Object> built = variant.shape();
            Flows[] made = new Flows[levels];
            study.work().each(Message.of("wind.meshing"), levels, level -> {
                Layout layout = level(finest, level);
                Object key = List.of(layout, inflow, built, trees, land);
                made[level] = study.city().memo().find(key, Flows.class).orElseGet(() -> {
                    Flows fresh = new Flows(new Mesh(layout, new BuiltSite(scene, trees, layout.cell())), inflow);
                    study.city().memo().keep(key, fresh);
                    return fresh;
                });
            });
            flows.add(List.of(made));
        }
    }

    /** Solves each state for winds from some bearings, as many at once as threads and memory allow. */
    public void blow(double[] bearings, Reader reader) {
        int cells = mesh(VARIANT).layout.cells();
        double room = Cost.memory() / cells - states() * Mesh.BYTES_PER_CELL;
        int threads = (int) Math.max(1, Math.min(study.work().threads(), room / Solver.BYTES_PER_CELL));
        new Work(threads, study.work().progress()).each(Message.of("wind.solving"), bearings.length * states(), run -> {
            int direction = run / states();
            reader.accept(run % states(), direction, flow(run % states(), bearings[direction]));
        });
    }

    /** For a wind from so many degrees from true north. {@link #mesh} must have been called, and then any thread may. */
    Flow flow(int state, double bearing) {
        Flow flow = flow(flows.get(state), levels - 1, Math.toRadians(270 - bearing - observer.north()));
        if (flow.hasBrokenDown()) {
            throw new InputException(
                    Message.of("wind.title"),
                    Message.of("wind.brokeDown", Math.round(bearing)),
                    Message.of("wind.moveArea"));
        }
        if (!flow.hasSettled()) {
            unsettled.add(bearing);
        }
        return flow;
    }

    private static Flow flow(List<Flows> meshes, int level, double toward) {
        return meshes.get(level).toward(toward, () -> level == 0 ? null : flow(meshes, level - 1, toward));
    }

    /** Whether the flows so far can bear a verdict. */
    public boolean isReliable() {
        return !isDraft() && unsettled.isEmpty();
    }

    /** Says how the flows were found and what they are worth, and adds the buildings' outlines for a map. */
    public void describe(Findings findings) {
        Layout layout = mesh(VARIANT).layout;
        if (isDraft()) {
            findings.title = Message.of("wind.draftTitle", findings.title);
            findings.summary = Message.sentences(Message.of("wind.aDraft"), findings.summary);
        } else if (!unsettled.isEmpty()) {
            findings.summary = Message.sentences(Message.of("wind.notSettled"), findings.summary);
            findings.warnings.add(Message.of(
                    "wind.unsettled",
                    Message.join(
                            ", ",
                            unsettled.stream()
                                    .map(bearing -> Quantities.quantity(bearing, 0, "°"))
                                    .toList())));
        }
        findings.method.add(Message.of(
                "wind.methodSolver",
                layout.cells(),
                Quantities.quantity(layout.cell(), 1, "m"),
                Quantities.quantity(layout.margin(), 0, "m"),
                Quantities.quantity(100 * Flow.SETTLED, 1, "%")));
        findings.method.add(
                Message.of("wind.methodTrees", scenes.treesUnder(Variant.NONE).size()));
        findings.method.add(WindOptions.inflowInWords(study));
        if (mesh(VARIANT).steepShare() > 0.05) {
            findings.warnings.add(Message.of("wind.steep"));
        }
        Envelope built = Plans.box(study.city().bounds().envelope(), 1).getEnvelopeInternal();
        if (!study.city().index().isEmpty() && !built.covers(area.getEnvelopeInternal())) {
            findings.warnings.add(Message.of("wind.nearEdge"));
        }
        study.scenes(area, 90).describeSite(findings);
    }
}
