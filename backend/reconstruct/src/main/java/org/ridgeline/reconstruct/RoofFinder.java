package org.ridgeline.reconstruct;

import java.util.Optional;
import java.util.function.Consumer;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.text.Message;
import org.ridgeline.reconstruct.cells.Cells;
import org.ridgeline.reconstruct.evidence.Evidence;
import org.ridgeline.reconstruct.evidence.Fit;
import org.ridgeline.reconstruct.partition.Partition;
import org.ridgeline.reconstruct.plan.LabelledCells;
import org.ridgeline.reconstruct.projection.Projection;

/** Runs the methods on one piece of a footprint, and weighs their models' fit against their faces. */
final class RoofFinder {
    /** From this point spacing in metres, {@code cells} often sees more than {@code partition}. */
    private static final double SPARSE = 0.7;
    /** A model with a larger error in metres gets a second opinion at any density. */
    private static final double POOR = 0.8;
    /** A face must explain these square metres. */
    private static final double FACE = 2;
    /** Or take these metres off the error. */
    private static final double ERROR = 0.03;

    private final Evidence evidence;
    private final PointCloud points;
    private boolean drawn;

    private RoofFinder(Evidence evidence, PointCloud points) {
        this.evidence = evidence;
        this.points = points;
    }

    /** Nothing, after giving the reason, if only a block is left. */
    static Optional<Candidate> find(Method method, Evidence evidence, PointCloud points, Consumer<Message> reasons) {
        RoofFinder finder = new RoofFinder(evidence, points);
        Optional<Candidate> model = method == Method.AUTO ? finder.best() : finder.by(method);
        if (model.isEmpty()) {
            reasons.accept(
                    finder.drawn
                            ? Message.of("reconstruct.roofFacesFoundGave")
                            : Message.of("reconstruct.pointsTooFew"));
        }
        return model;
    }

    private Optional<Candidate> best() {
        Optional<Candidate> first = by(Method.PARTITION);
        if (first.isEmpty()) {
            return by(Method.CELLS).or(() -> by(Method.PROJECTION));
        }
        Candidate model = first.get();
        boolean sparse = evidence.spacing() >= SPARSE;
        boolean canGain = sparse ? cost(model) > 2 : model.fit().rmse() > POOR;
        return canGain
                ? by(sparse ? Method.CELLS : Method.PROJECTION)
                        .filter(second -> cost(second) < cost(model))
                        .or(() -> first)
                : first;
    }

    /** In faces. */
    private double cost(Candidate model) {
        double missed = model.fit().missedShare() * evidence.contour().polygon().getArea();
        return model.plan().faces().size() + missed / FACE + model.fit().rmse() / ERROR;
    }

    /** A fault in one method on one odd building must not end a city's run. */
    private Optional<Candidate> by(Method method) {
        try {
            return attempt(method);
        } catch (RuntimeException fault) {
            drawn = true;
            System.getLogger(RoofFinder.class.getName())
                    .log(System.Logger.Level.WARNING, "A roof method failed", fault);
            return Optional.empty();
        }
    }

    private Optional<Candidate> attempt(Method method) {
        Optional<LabelledCells> found = switch (method) {
            case CELLS -> Cells.draw(evidence);
            case PROJECTION -> Projection.draw(evidence);
            case AUTO, PARTITION -> Partition.draw(evidence);
        };
        drawn |= found.isPresent();
        return found.flatMap(drawing -> {
            RoofPlan plan = drawing.plan(evidence);
            return Candidate.validSolid(plan)
                    .map(solid -> new Candidate(method.label(), evidence, drawing, plan, solid, Fit.of(solid, points)));
        });
    }
}
