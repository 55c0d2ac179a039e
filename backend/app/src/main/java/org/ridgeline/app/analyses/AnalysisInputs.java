package org.ridgeline.app.analyses;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.app.projects.Design;

/**
 * All that an analysis was asked, with copies of what may change later. It is stored as JSON: add fields, never rename.
 *
 * @param subject names the city, the project and the variant, for a report
 * @param parameters as they were given, with the defaults
 */
public record AnalysisInputs(
        String kind,
        Map<String, Object> parameters,
        String subject,
        @Nullable String variant,
        Design design,
        List<StudyInputs.View> views) {}
