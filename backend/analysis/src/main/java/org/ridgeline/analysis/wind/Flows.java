package org.ridgeline.analysis.wind;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.wind.flow.Flow;
import org.ridgeline.analysis.wind.flow.Inflow;
import org.ridgeline.analysis.wind.flow.Mesh;
import org.ridgeline.analysis.wind.flow.Solver;

/** The flows of one state of the city on one mesh, kept while there is memory. Safe for concurrent use. */
final class Flows {
    final Mesh mesh;
    private final Inflow inflow;
    private final Map<Double, SoftReference<Flow>> kept = new ConcurrentHashMap<>();

    Flows(Mesh mesh, Inflow inflow) {
        this.mesh = mesh;
        this.inflow = inflow;
    }

    /** {@code start} gives a coarser flow of the same wind, or null. It is called only if this one is not kept. */
    Flow toward(double angle, Supplier<@Nullable Flow> start) {
        SoftReference<Flow> reference = kept.get(angle);
        Flow flow = reference == null ? null : reference.get();
        if (flow == null) {
            flow = Solver.solve(mesh, inflow, angle, start.get());
            kept.put(angle, new SoftReference<>(flow));
        }
        return flow;
    }
}
