package org.ridgeline.analysis.wind.flow;

import java.util.List;
import org.ridgeline.model.city.Tree;

/** What stands in the wind, in the city's coordinates. */
public interface Site {
    double groundAt(double x, double y);

    /** Whether something is built at a place. If so, the elevations of its underside and its top are written to {@code span}. */
    boolean isBuiltAt(double x, double y, double[] span);

    List<Crown> crowns();

    /** A tree with its leaf area density, in m²/m³. */
    record Crown(Tree tree, double leafArea) {}
}
