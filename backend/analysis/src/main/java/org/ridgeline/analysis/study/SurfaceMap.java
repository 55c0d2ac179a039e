package org.ridgeline.analysis.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.ToIntFunction;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Skins;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.text.Message;

/** A value mapped over the ground, roofs and facades of an area: today, with the variant, or as their difference. */
public final class SurfaceMap {
    public static final Parameter SURFACES = Parameter.choice(
                    "surfaces",
                    Message.of("analysis.on"),
                    Message.of("analysis.whatMapCovers"),
                    "ground",
                    "roofs",
                    "facades",
                    "all")
            .shownAtOnce();

    private static final int MOST_PATCHES = 600_000;
    private static final int BYTES_PER_PATCH = 60;

    /** In metres: how far apart facades are sampled, to count homes. */
    private static final double WINDOW_SPACING = 3;

    /** What is mapped. */
    @FunctionalInterface
    public interface Measure {
        float[] at(Scene scene, Samples samples);
    }

    private final Study study;
    private final Geometry area;
    private final Grid grid;
    private final String surfaces;
    private final boolean difference;
    private final double patches;
    private final DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
    private final Map<Integer, Integer> classCounts = new TreeMap<>();
    private Samples sampled = new Samples();

    /** How many homes have a wall whose value passes a test. They are measured only if that is asked. */
    private ToIntFunction<DoublePredicate> homesWhere = test -> 0;

    /** Refuses an area with too many samples. */
    public SurfaceMap(Study study, Geometry area) {
        this.study = study;
        this.area = area;
        grid = Sampler.grid(area.getEnvelopeInternal(), study.values().number("cell"));
        surfaces = study.values().has("surfaces") ? study.values().text("surfaces") : "ground";
        difference = study.showsDifference();
        patches = study.skinArea(area, covers("roofs"), covers("facades")) / (grid.cell() * grid.cell());
        if (patches > MOST_PATCHES) {
            throw study.values()
                    .problem(
                            "area",
                            Message.of(
                                    "analysis.roofsFacadesNeed",
                                    Message.of("analysis.sampleCount", (long) patches),
                                    Quantities.quantity(MOST_PATCHES, 0, "")),
                            Message.of("analysis.chooseSmallerAreaLarger"));
        }
        Cost.requireMemory(count() * Cost.BYTES_PER_SAMPLE + patches * BYTES_PER_PATCH);
    }

    /** About how many samples will be measured. */
    public double count() {
        return ((surfaces.equals("facades") ? 0 : grid.size()) + patches) * (difference ? 2 : 1);
    }

    /** Maps a measure {@code height} above the ground and the roofs. */
    public void run(StudyScenes scenes, double height, Measure measure, Findings findings) {
        if (!surfaces.equals("facades")) {
            sampled = comparable(
                    scenes, Sampler.cells(scenes.after(), grid, area, covers("ground"), covers("roofs"), height));
            float[] values = measured(scenes, sampled, measure);
            float[] cells = new float[grid.size()];
            Arrays.fill(cells, Float.NaN);
            for (int i = 0; i < values.length; i++) {
                cells[sampled.key(i)] = values[i];
            }
            findings.raster = new Result.Raster(grid, cells);
            count(values);
        }
        if (!surfaces.equals("ground")) {
            Samples skins = comparable(
                    scenes, Sampler.skins(scenes.after(), area, covers("roofs"), covers("facades"), grid.cell()));
            float[] values = measured(scenes, skins, measure);
            findings.patches = Result.Patches.of(skins, grid.cell(), values, List.of());
            if (surfaces.equals("facades")) {
                sampled = skins;
                count(values);
            }
        }
        if (statistics.getCount() == 0) {
            throw study.values()
                    .problem(
                            "area",
                            Message.of("analysis.nothingMeasure"),
                            Message.of("analysis.chooseAnotherAreaOther"));
        }
        homesWhere = test -> {
            Skins walls = Skins.of(
                    scenes.before(),
                    scenes.after(),
                    area,
                    Math.max(WINDOW_SPACING, grid.cell()),
                    face -> Math.abs(face.normal()[2]) < Body.WALL);
            float[] values = measured(scenes, walls.samples(), measure);
            return new Households(study, findings.names, scenes.before(), area)
                    .behind(walls, i -> test.test(values[i]), scenes.after());
        };
        findings.method.add(Message.of(
                "analysis.samplesLieM",
                Quantities.plain(grid.cell()),
                Quantities.plain(Math.max(height, Sampler.LIFT)),
                difference ? Message.of("analysis.changeVariantsValue") : ""));
        scenes.describe(findings);
    }

    /** Gives the map a scale of amounts up to {@code most}, and sums it up. */
    public void summarise(Message label, String unit, double most, int decimals, Findings findings) {
        double widest = Math.max(-statistics.getMin(), statistics.getMax());
        Scale scale = difference ? Scale.change(label, unit, widest) : Scale.rising(label, unit, most);
        findings.scale = scale;
        findings.summary = difference
                ? losses(label, unit, decimals, -scale.bandOf(0).from(), findings)
                : Message.of(
                        "analysis.average",
                        label,
                        study.state(),
                        Quantities.quantity(statistics.getAverage(), decimals, unit));
        findings.fact(Message.of("analysis.mean"), statistics.getAverage(), decimals + 1, unit);
        findings.fact(Message.of("analysis.least"), statistics.getMin(), decimals, unit);
        findings.fact(Message.of("analysis.most2"), statistics.getMax(), decimals, unit);
        findings.fact(Message.of("analysis.samples"), (double) statistics.getCount(), 0, "");
    }

    /** Says who loses more than the legend's least change, and frames all that changes. */
    private Message losses(Message label, String unit, int decimals, double least, Findings findings) {
        Result.Raster raster = findings.raster;

        findings.focus.expandToInclude(study.changes().envelope());
        for (int i = 0; raster != null && i < sampled.size(); i++) {
            float change = raster.values()[sampled.key(i)];

            if (Math.abs(change) > least) {
                findings.focus.expandToInclude(sampled.x(i), sampled.y(i));
            }
        }
        Result.Patches skins = findings.patches;
        for (int i = 0; skins != null && i < skins.values().length; i++) {
            if (Math.abs(skins.values()[i]) > least) {
                findings.focus.expandToInclude(skins.places()[3 * i], skins.places()[3 * i + 1]);
            }
        }
        findings.focus.expandBy(15);
        return Message.of(
                "analysis.variantTakesFrom",
                label,
                Message.join(" ", List.of(Quantities.plain(least), unit)),
                affected(change -> change < -least, findings).words(),
                Quantities.quantity(Math.max(0, -statistics.getMin()), decimals, unit));
    }

    /** The homes, gardens and streets whose values pass a test. */
    public Affected affected(DoublePredicate test, Findings findings) {
        Result.Raster raster = findings.raster;
        BitSet hit = new BitSet();
        for (int i = 0; raster != null && i < sampled.size(); i++) {
            hit.set(sampled.key(i), sampled.owner(i) == Scene.NOTHING && test.test(raster.values()[sampled.key(i)]));
        }
        return Affected.of(homesWhere.applyAsInt(test), study.city().model().cover(), grid, hit::get);
    }

    /** Gives the map a scale of classes from 0, the best last, and lists their shares. A difference is a loss or a gain. */
    public void summariseClasses(Scale classes, Findings findings) {
        Scale scale = difference
                ? Scale.classes(
                        Message.of("analysis.change2"),
                        -1,
                        new Scale.Category(Scale.VERMILION, Message.of("analysis.worse")),
                        new Scale.Category(Scale.UNCHANGED, Message.of("analysis.noChange2")),
                        new Scale.Category(Scale.BLUE, Message.of("analysis.better")))
                : classes;
        findings.scale = scale;
        List<Message> shares = new ArrayList<>();
        for (Scale.Band band : scale.bands()) {
            int count = classCounts.entrySet().stream()
                    .filter(entry -> scale.bandOf(entry.getKey()).equals(band))
                    .mapToInt(Map.Entry::getValue)
                    .sum();
            Message share = Quantities.quantity(100.0 * count / statistics.getCount(), 1, "%");
            findings.fact(
                    band.label(),
                    Message.of(
                            "analysis.text", Quantities.quantity(count * grid.cell() * grid.cell(), 0, "m²"), share));
            shares.add(0, Message.sentences(band.label(), share));
        }
        findings.summary = Message.of("analysis.ofTheArea", study.state(), Message.join("; ", shares));
    }

    /** The share of the map whose values exceed a whole number. */
    public double percentAbove(int limit) {
        return 100.0
                * classCounts.entrySet().stream()
                        .filter(entry -> entry.getKey() > limit)
                        .mapToInt(Map.Entry::getValue)
                        .sum()
                / statistics.getCount();
    }

    /** The samples of the map, or of the facades if it has nothing else. */
    public Samples samples() {
        return sampled;
    }

    private boolean covers(String kind) {
        return surfaces.equals(kind) || surfaces.equals("all");
    }

    private Samples comparable(StudyScenes scenes, Samples samples) {
        Ray ray = new Ray();
        return !difference
                ? samples
                : samples.where(i -> !scenes.after()
                                .body(samples.owner(i))
                                .map(Body::proposed)
                                .orElse(false)
                        && !scenes.before().isIndoors(samples.x(i), samples.y(i), samples.z(i), ray));
    }

    private float[] measured(StudyScenes scenes, Samples samples, Measure measure) {
        float[] values = measure.at(scenes.after(), samples);
        float[] today = difference ? measure.at(scenes.before(), samples) : new float[values.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) Quantities.round(values[i] - today[i], 3);
        }
        return values;
    }

    private void count(float[] values) {
        for (float value : values) {
            if (!Float.isNaN(value)) {
                statistics.accept(value);
                classCounts.merge((int) Math.ceil(value), 1, Integer::sum);
            }
        }
    }
}
