package org.ridgeline.analysis.proposal;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/**
 * A proposed building, as its author describes it: drawn from a footprint, made of blocks, or placed from a model file.
 * It is stored as JSON: add fields, never rename them.
 *
 * @param name unique in its variant; results call the building by it
 * @param height from the ground to the eaves; without it, the storeys decide
 * @param roof "flat", "gable", "hip" or "shed"
 * @param pitch of the roof, in degrees
 * @param file the id of a model file
 * @param position of the middle of a model's base; without it, the model must lie in the city's coordinates
 * @param unit of a model file: "m", "cm", "mm", "ft" or "in"
 * @param upAxis of a model file: "y" or "z"
 * @param rotation of a model, clockwise in degrees
 * @param lift how far the base of a model or a drawn building lies above the ground
 * @param id any text by which an editor knows the building while its name changes
 */
public record Proposal(
        String name,
        @Nullable List<double[]> footprint,
        @Nullable Integer storeys,
        @Nullable Double storeyHeight,
        @Nullable Double height,
        @Nullable String roof,
        @Nullable Double pitch,
        @Nullable List<Block> blocks,
        @Nullable String file,
        double @Nullable [] position,
        @Nullable String unit,
        @Nullable String upAxis,
        @Nullable Double rotation,
        @Nullable Double lift,
        @Nullable String id) {

    /** One that no editor needs to tell apart. */
    public Proposal(
            String name,
            @Nullable List<double[]> footprint,
            @Nullable Integer storeys,
            @Nullable Double storeyHeight,
            @Nullable Double height,
            @Nullable String roof,
            @Nullable Double pitch,
            @Nullable List<Block> blocks,
            @Nullable String file,
            double @Nullable [] position,
            @Nullable String unit,
            @Nullable String upAxis,
            @Nullable Double rotation,
            @Nullable Double lift) {
        this(
                name,
                footprint,
                storeys,
                storeyHeight,
                height,
                roof,
                pitch,
                blocks,
                file,
                position,
                unit,
                upAxis,
                rotation,
                lift,
                null);
    }

    /** An upright prism between two elevations. Its rings of x, y pairs are the outline and then the holes. */
    public record Block(List<List<double[]>> rings, double base, double top) {}

    public static Proposal drawn(String name, List<double[]> footprint, double height, String roof) {
        return new Proposal(name, footprint, null, null, height, roof, null, null, null, null, null, null, null, null);
    }

    public Proposal lifted(double metres) {
        return new Proposal(
                name,
                footprint,
                storeys,
                storeyHeight,
                height,
                roof,
                pitch,
                blocks,
                file,
                position,
                unit,
                upAxis,
                rotation,
                metres,
                id);
    }

    /** A model that places itself. */
    public static Proposal ofFile(String name, String file) {
        return new Proposal(name, null, null, null, null, null, null, null, file, null, null, null, null, null);
    }

    static Proposal ofBlocks(String name, List<Block> blocks) {
        return new Proposal(name, null, null, null, null, null, null, blocks, null, null, null, null, null, null);
    }

    /** A field's value or its default, if it is in range. */
    double number(String field, @Nullable Number value, double fallback, double min, double max) {
        double number = value == null ? fallback : value.doubleValue();
        if (!(number >= min && number <= max)) {
            throw problem(
                    Message.of("analysis.outRange", field),
                    Message.of("analysis.giveNumberFrom", Quantities.plain(min), Quantities.plain(max)));
        }
        return number;
    }

    /** A field's value or else the first choice, in lower case. */
    String choice(String field, @Nullable String value, String... choices) {
        String chosen = value == null ? choices[0] : value.strip().toLowerCase(Locale.ROOT);
        if (!List.of(choices).contains(chosen)) {
            throw problem(
                    Message.of("analysis.unknown", field), Message.of("analysis.use", String.join(", ", choices)));
        }
        return chosen;
    }

    double storey() {
        return number("storey height", storeyHeight, 3, 2, 20);
    }

    InputException problem(Message cause, Message remedy) {
        return new InputException(Message.of("analysis.namedBuilding", name), cause, remedy);
    }
}
