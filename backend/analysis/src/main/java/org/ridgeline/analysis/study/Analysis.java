package org.ridgeline.analysis.study;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Words;
import org.ridgeline.model.InputException;

/**
 * One kind of question about the city.
 *
 * @param id its name on the command line and in the API
 * @param planner checks a request and says what it will cost, without loading or computing anything large
 */
public record Analysis(
        String id, String title, String hint, List<Parameter> parameters, Function<Study, Task> planner) {
    /** The most rays that one analysis may cast. */
    public static final double MOST_RAYS = 3e9;

    /** A request that has been accepted: about how many rays it needs, and the work itself. */
    public record Task(double rays, Consumer<Findings> work) {
        public Task {
            requireAffordable(rays);
        }
    }

    /** Refuses work of more than {@link #MOST_RAYS}. */
    public static void requireAffordable(double rays) {
        if (rays > MOST_RAYS) {
            throw new InputException(
                    "The analysis",
                    "it needs about " + Words.quantity(rays / 1e6, 0, "million") + " rays, and the limit is "
                            + Words.quantity(MOST_RAYS / 1e6, 0, "million"),
                    "Choose a smaller area, larger cells or longer steps.");
        }
    }

    public Analysis {
        parameters = Stream.concat(
                        parameters.stream(), Stream.of(Parameter.VEGETATION, Parameter.TREES, Parameter.HORIZON))
                .toList();
    }

    /** Does the work of a task that {@link #planner} made. */
    public Result run(Task task) {
        Findings findings = new Findings();
        findings.title = title;
        task.work.accept(findings);
        return findings.toResult();
    }
}
