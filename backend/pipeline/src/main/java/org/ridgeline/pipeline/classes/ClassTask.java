package org.ridgeline.pipeline.classes;

import java.util.Arrays;
import org.ridgeline.formats.packed.Packer;
import org.ridgeline.formats.packed.Unpacker;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.PointExtract;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.survey.classes.ClassModel;
import org.ridgeline.survey.classes.Classifier;

/** Classifying one block, as bytes for an engine. */
public final class ClassTask {
    public static final String KIND = "classes";

    private ClassTask() {}

    /** Its result is that of {@link Classifier#classify}. */
    static byte[] pack(Classifier classifier, Block block) {
        Packer out = new Packer();
        out.text(KIND);
        out.list(
                classifier.model().weights(),
                row -> out.list(Arrays.stream(row).boxed().toList(), out::number));
        out.number(block.column());
        out.number(block.row());
        out.bytes(classifier.extract(block));
        return out.toBytes();
    }

    public static byte[] run(Unpacker in) {
        ClassModel model = new ClassModel(in.list(
                () -> in.list(in::number).stream().mapToDouble(weight -> weight).toArray()));
        Block block = new Block((int) in.number(), (int) in.number());
        try (PointStore store = PointExtract.open(in.bytes())) {
            return new Classifier(store, model).classify(block);
        }
    }
}
