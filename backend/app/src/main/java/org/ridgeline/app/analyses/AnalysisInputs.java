package org.ridgeline.app.analyses;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.app.projects.Design;
import org.ridgeline.app.projects.Project;

/**
 * All that an analysis was asked, with copies of what may change later. It is stored as JSON: add fields, never rename.
 *
 * @param subject names the city, the project and the variant, for a report
 * @param parameters as they were given, with the defaults
 * @param compared the variant and those that it is compared with; else none
 */
public record AnalysisInputs(
        String kind,
        Map<String, Object> parameters,
        String subject,
        @Nullable String variant,
        Design design,
        List<StudyInputs.View> views,
        List<Project.Option> compared) {
    public AnalysisInputs {
        compared = Objects.requireNonNullElse(compared, List.of());
    }
}
