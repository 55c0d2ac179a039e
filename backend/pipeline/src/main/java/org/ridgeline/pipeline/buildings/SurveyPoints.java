package org.ridgeline.pipeline.buildings;

import java.util.List;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.classes.ClassFiller;
import org.ridgeline.survey.classes.Classifier;
import org.ridgeline.survey.cover.SurveyCover;
import org.ridgeline.survey.trees.TreeFinder;

/** A survey's points during a build. Classes that it lacks are filled in when someone first asks. For one thread. */
final class SurveyPoints implements AutoCloseable {
    private static final Message STAGE = Message.of("pipeline.findingTrees");

    private final PointStore given = new PointStore(Runtime.getRuntime().maxMemory() / 6);
    private final PointStore filled = new PointStore(Runtime.getRuntime().maxMemory() / 6);
    private final PointStore foliage = new PointStore(Runtime.getRuntime().maxMemory() / 12);
    private final ClassFiller filler;
    private final Workers workers;
    private final Progress progress;
    private boolean hasFoliage;

    SurveyPoints(ClassFiller filler, Workers workers, Progress progress) {
        this.filler = filler;
        this.workers = workers;
        this.progress = progress;
    }

    /** With the files' own classes. */
    PointStore given() {
        return given;
    }

    /** With ground, buildings and vegetation told apart. */
    PointStore classified() {
        return filled.blocks().isEmpty() && !Classifier.lacksClasses(given) ? given : checked();
    }

    /** The same, and with roofs that the survey has put in another class as buildings. */
    PointStore checked() {
        if (filled.blocks().isEmpty()) {
            filler.fill(given, filled, workers, progress);
        }
        return filled;
    }

    /** Hands over the single trees, in a fixed order. */
    void trees(Terrain terrain, Consumer<Tree> sink) {
        if (filled.blocks().isEmpty() && given.hasClass(PointClass.BUILDING) && Classifier.lacksClasses(given)) {
            filler.fillFoliage(given, terrain, foliage, workers, progress);
            hasFoliage = true;
            trees(foliage, terrain, sink);
        } else {
            trees(classified(), terrain, sink);
        }
    }

    private void trees(PointStore points, Terrain terrain, Consumer<Tree> sink) {
        int[] done = {0};
        progress.report(STAGE, 0, points.blocks().size());
        workers.map(points.blocks(), block -> TreeFinder.in(block, points, terrain), trees -> {
            trees.forEach(sink);
            progress.report(STAGE, ++done[0], points.blocks().size());
        });
    }

    /** Hands over the water, decks and green in an area, in a fixed order. */
    void cover(Envelope area, Consumer<GroundFeature> sink) {
        // The search for foliage has also found the roofs that the survey missed.
        PointStore points = hasFoliage && !lacksGround() ? given : classified();
        List<Block> blocks = points.blocks().stream()
                .filter(block -> block.envelope(0).intersects(area))
                .toList();
        int[] done = {0};
        workers.map(blocks, block -> SurveyCover.in(block, points, List.of(foliage)), found -> {
            found.forEach(sink);
            progress.report(Message.of("pipeline.findingWater"), ++done[0], blocks.size());
        });
    }

    /** Whether points without a class may be ground. */
    private boolean lacksGround() {
        return given.hasClass(PointClass.GROUND)
                ? given.lacksSomewhere(PointClass.GROUND)
                : given.hasClass(PointClass.OTHER) || given.hasClass(PointClass.NEVER_CLASSIFIED);
    }

    @Override
    public void close() {
        given.close();
        filled.close();
        foliage.close();
    }
}
