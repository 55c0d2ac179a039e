package org.ridgeline.pipeline.classes;

import java.util.Map;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.engine.Checkpoints;
import org.ridgeline.survey.classes.ClassModel;
import org.ridgeline.survey.classes.Classifier;
import org.ridgeline.survey.classes.Foliage;

/** Copies a survey into another store, with the classes that it lacks. */
public record ClassFiller(ClassModel model, Checkpoints checkpoints) {
    private static final Message STAGE = Message.of("pipeline.classifyingPoints");

    public void fill(PointStore given, PointStore filled, Workers workers, Progress progress) {
        Classifier classifier = new Classifier(given, model);
        checkpoints.fillAhead("classes", given.blocks(), block -> ClassTask.pack(classifier, block));
        PointStore.Writer writer = filled.writer(0);
        int[] done = {0};
        progress.report(STAGE, 0, given.blocks().size());
        workers.map(
                given.blocks(),
                block -> Map.entry(block, checkpoints.get("classes", block, () -> classifier.classify(block))),
                result -> {
                    classifier.replay(result.getKey(), result.getValue(), writer);
                    writer.flush();
                    progress.report(STAGE, ++done[0], given.blocks().size());
                });
    }

    /** Copies only the {@link Foliage}, which takes far less work. The survey must have a building class. */
    public void fillFoliage(PointStore given, Terrain terrain, PointStore leaves, Workers workers, Progress progress) {
        Classifier classifier = new Classifier(given, model);
        PointStore.Writer writer = leaves.writer(0);
        int[] done = {0};
        progress.report(STAGE, 0, given.blocks().size());
        workers.map(given.blocks(), block -> Foliage.in(block, classifier, terrain), found -> {
            found.forEach(writer);
            writer.flush();
            progress.report(STAGE, ++done[0], given.blocks().size());
        });
    }
}
