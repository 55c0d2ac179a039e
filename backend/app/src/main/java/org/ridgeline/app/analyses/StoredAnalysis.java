package org.ridgeline.app.analyses;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.app.jobs.Job;
import org.ridgeline.app.openapi.OneOf;
import org.ridgeline.model.text.Message;

/**
 * An analysis as the API shows it.
 *
 * @param state "queued", "running", "done" or "failed"
 * @param job the job that computes it, unless it was answered at once
 * @param problem why it failed
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record StoredAnalysis(
        String id,
        String kind,
        @OneOf({"queued", "running", "done", "failed"}) String state,
        @Nullable String project,
        @Nullable String variant,
        String subject,
        Map<String, Object> parameters,
        Instant created,
        @Nullable Long job,
        Job.@Nullable Step progress,
        @Nullable Message problem,
        @Nullable Outcome outcome) {

    /**
     * A result in short. It is stored as JSON: add fields, never rename them.
     *
     * @param revision of the dataset, on which it was computed
     * @param formats in which it can be exported
     * @param provenance what it was computed from
     */
    public record Outcome(
            Message title,
            Message summary,
            @Nullable String verdict,
            int revision,
            String crs,
            List<String> formats,
            List<Result.Fact> provenance) {}
}
