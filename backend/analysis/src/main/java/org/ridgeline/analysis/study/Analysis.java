package org.ridgeline.analysis.study;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ridgeline.analysis.result.BuildingNames;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.model.text.Message;

/**
 * One kind of question about the city.
 *
 * @param id its name on the command line and in the API
 * @param planner checks a request and says what it will cost, without loading or computing anything large
 */
public record Analysis(
        String id, Message title, Message hint, List<Parameter> parameters, Function<Study, Task> planner) {

    /** A request that has been accepted: about how many rays it casts, or could cast in the time that it takes, and the work itself. */
    public record Task(double rays, Consumer<Findings> work) {
        public Task {
            Cost.requireRays(rays);
        }
    }

    public Analysis {
        parameters = Stream.concat(
                        parameters.stream(), Stream.of(Parameter.VEGETATION, Parameter.TREES, Parameter.HORIZON))
                .toList();
        Function<Study, Task> unnamed = planner;
        planner = study -> {
            Task task = unnamed.apply(study);
            return new Task(task.rays, findings -> {
                findings.names = new BuildingNames(study.city().model().addresses());
                task.work.accept(findings);
            });
        };
    }

    /** Does the work of a task that {@link #planner} made. */
    public Result run(Task task) {
        Findings findings = new Findings();
        findings.title = title;
        task.work.accept(findings);
        return findings.toResult();
    }
}
