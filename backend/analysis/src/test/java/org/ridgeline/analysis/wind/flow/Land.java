package org.ridgeline.analysis.wind.flow;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.ridgeline.model.city.Tree;

/** A site given by its ground and by the height of what is built. */
record Land(DoubleBinaryOperator ground, DoubleBinaryOperator built, List<Site.Crown> crowns) implements Site {
    static final Land EMPTY = new Land((x, y) -> 0, (x, y) -> 0, List.of());

    /** A cube of 20 m around the origin. */
    static final Land CUBE = EMPTY.with((x, y) -> Math.max(Math.abs(x), Math.abs(y)) < 10 ? 20 : 0);

    Land with(DoubleBinaryOperator heights) {
        return new Land(ground, heights, crowns);
    }

    Land with(List<Tree> trees) {
        return new Land(
                ground, built, trees.stream().map(tree -> new Crown(tree, 1)).toList());
    }

    /** In cells of 5 m. */
    Mesh mesh(double angle) {
        return new Mesh(new Layout(0, 0, angle, 40, 40, 20, 5, 1), this);
    }

    @Override
    public double groundAt(double x, double y) {
        return ground.applyAsDouble(x, y);
    }

    @Override
    public boolean isBuiltAt(double x, double y, double[] span) {
        span[0] = Double.NEGATIVE_INFINITY;
        span[1] = groundAt(x, y) + built.applyAsDouble(x, y);
        return built.applyAsDouble(x, y) > 0;
    }
}
