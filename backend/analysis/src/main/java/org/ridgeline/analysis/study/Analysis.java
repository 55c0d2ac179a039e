package org.ridgeline.analysis.study;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scheme;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.model.text.Message;

/**
 * One kind of question about the city.
 *
 * @param id its name on the command line and in the API
 * @param planner checks a request and says what it will cost, without loading or computing anything large
 */
public record Analysis(
        String id,
        Message title,
        Message hint,
        List<Parameter> parameters,
        Function<Study, Task> planner,
        boolean castsRays) {

    /** One that casts rays, and so also takes trees and a wider terrain. */
    public Analysis(String id, Message title, Message hint, List<Parameter> parameters, Function<Study, Task> planner) {
        this(id, title, hint, parameters, planner, true);
    }

    public static Analysis withoutRays(
            String id, Message title, Message hint, List<Parameter> parameters, Function<Study, Task> planner) {
        return new Analysis(id, title, hint, parameters, planner, false);
    }

    /** A request that has been accepted: about how many rays it casts, or could cast in the time that it takes, and the work itself. */
    public record Task(double rays, Consumer<Findings> work) {
        public Task {
            Cost.requireRays(rays);
        }
    }

    public Analysis {
        parameters = Stream.concat(
                        parameters.stream(),
                        Stream.of(
                                        parameters.stream().anyMatch(one -> one.type() == Parameter.Type.RULE)
                                                ? Parameter.VEGETATION_BY_RULE
                                                : Parameter.VEGETATION,
                                        Parameter.TREES,
                                        Parameter.HORIZON)
                                .filter(one -> castsRays))
                .toList();
        Function<Study, Task> unnamed = planner;
        planner = study -> {
            Task task = unnamed.apply(study);
            return new Task(task.rays, findings -> {
                findings.names = study.names();
                task.work.accept(findings);
                describe(study, findings);
            });
        };
    }

    /** What every result says of its request, unless the analysis has said it better. */
    private static void describe(Study study, Findings findings) {
        Variant variant = study.showsVariant() ? study.variant() : Variant.NONE;
        variant = findings.massing == null ? variant : findings.massing.over(variant, "");
        if (findings.schemes.isEmpty() && !variant.changesNothing()) {
            findings.schemes.add(Scheme.of("", variant, study.city(), findings.names));
        }
        Values values = study.values();
        if (values.has("date")) {
            findings.times.putIfAbsent("", values.date("date") + "T12:00");
        }
    }

    /** Does the work of a task that {@link #planner} made. */
    public Result run(Task task) {
        Findings findings = new Findings();
        findings.title = title;
        task.work.accept(findings);
        return findings.toResult();
    }
}
