package org.ridgeline.app.analyses;

import static org.ridgeline.app.store.Unis.await;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ridgeline.analysis.noise.NoiseStudy;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.Page;

/** Lets others ask about noise with the counts and settings that a project's planners have last used. */
@Singleton
public final class NoiseSettings {
    private final AnalysisService analyses;
    private final Studies studies;

    NoiseSettings(AnalysisService analyses, Studies studies) {
        this.analyses = analyses;
        this.studies = studies;
    }

    /** Those of a project's newest noise result, without where it was asked and how exactly; none if it has none. */
    public Map<String, Object> last(Dataset dataset, String project) {
        Map<String, Object> parameters = new HashMap<>(await(analyses.page(dataset, project, Page.ALL)).stream()
                .filter(one -> one.kind().equals(NoiseStudy.ANALYSIS.id()) && one.outcome() != null)
                .findFirst()
                .map(StoredAnalysis::parameters)
                .orElse(Map.of()));
        parameters.keySet().removeAll(List.of("area", "points", "exact", "indicator", "cell"));
        return parameters;
    }

    /** Throws if a file that the parameters name is gone. */
    public Study study(Dataset dataset, Map<String, Object> parameters, Variant variant) {
        return studies.quiet(dataset, NoiseStudy.ANALYSIS, parameters, variant);
    }
}
