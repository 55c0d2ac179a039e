package org.ridgeline.analysis.scene;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.InputException;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;

/**
 * A tree that a variant plants or fells. It is stored as JSON: add fields, never rename them.
 *
 * @param id any text by which an editor knows it
 * @param place x and y: of a new tree's trunk, or under the crown of the one that is felled
 * @param height in metres when it is grown, like its crown's radius; a felled tree's are only for drawing it
 */
public record TreeChange(
        @Nullable String id,
        double[] place,
        boolean felled,
        @Nullable Double height,
        @Nullable Double radius,
        @Nullable Boolean evergreen) {
    /** In metres: a street tree after some twenty years. */
    private static final double USUAL_HEIGHT = 12;

    private static final double HEADROOM = 3;

    /** In metres: how far beside a crown a place may lie, and how far from the city's buildings. */
    private static final double BESIDE = 1;

    private static final double FARTHEST = 5000;

    public static TreeChange felling(Tree tree) {
        return new TreeChange(null, new double[] {tree.x(), tree.y()}, true, tree.height(), tree.radius(), null);
    }

    /** Of the trees whose crowns reach over a place, the one with the nearest trunk. */
    public static Optional<Tree> standingAt(List<Tree> trees, double x, double y) {
        return trees.stream()
                .filter(tree -> Math.abs(tree.x() - x) <= tree.radius() + BESIDE
                        && Math.hypot(tree.x() - x, tree.y() - y) <= tree.radius() + BESIDE)
                .min(Comparator.comparingDouble(tree -> Math.hypot(tree.x() - x, tree.y() - y)));
    }

    /** The tree that it describes. Without a radius, the crown is two thirds as wide as the tree is high. */
    public Tree tree() {
        double tall = Objects.requireNonNullElse(height, USUAL_HEIGHT);
        return new Tree(
                place[0],
                place[1],
                Math.min(HEADROOM, tall / 3),
                tall,
                Objects.requireNonNullElse(radius, tall / 3),
                Objects.equals(evergreen, true) ? Tree.Leaves.EVERGREEN : Tree.Leaves.DECIDUOUS);
    }

    /** Throws unless it is a tree of some size, near a city. */
    public static TreeChange checked(@Nullable TreeChange change, CityScenes city) {
        if (change == null
                || change.place == null
                || change.place.length < 2
                || !Plans.box(city.bounds().envelope(), FARTHEST)
                        .getEnvelopeInternal()
                        .contains(change.place[0], change.place[1])) {
            throw new InputException(
                    Message.of("analysis.trees"),
                    Message.of("heat.treeNowhere"),
                    Message.of("heat.giveTreePlace", city.system().code()));
        }
        Tree tree = change.tree();
        if (!(tree.height() > 0 && tree.height() <= 120 && tree.radius() > 0 && tree.radius() <= 120)
                || (!change.felled
                        && (tree.height() < 1 || tree.height() > 60 || tree.radius() < 0.3 || tree.radius() > 20))) {
            throw new InputException(
                    Message.of("heat.treeAt", Long.toString(Math.round(tree.x())), Long.toString(Math.round(tree.y()))),
                    Message.of("heat.treeSize"),
                    Message.of("heat.giveTreeSize"));
        }
        return change;
    }

    Bounds bounds(Ground ground) {
        Tree tree = tree();
        double foot = ground.heightAt(tree.x(), tree.y());
        return new Bounds(
                tree.x() - tree.radius(),
                tree.y() - tree.radius(),
                foot,
                tree.x() + tree.radius(),
                tree.y() + tree.radius(),
                foot + tree.height());
    }
}
