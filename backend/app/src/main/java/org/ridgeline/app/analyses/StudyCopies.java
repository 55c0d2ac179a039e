package org.ridgeline.app.analyses;

import static org.ridgeline.app.store.Unis.await;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.app.projects.Design;
import org.ridgeline.app.store.CityStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Language;
import org.ridgeline.pipeline.planning.Provenance;
import org.ridgeline.pipeline.planning.ReportSetting;

/** Results for the public, who are to read other names than the planners' own, and no link into their pages. */
@Singleton
public final class StudyCopies {
    /** A result in one language, and what its report shows beside it. */
    public record Copy(Result result, Provenance provenance) {}

    private final AnalysisService analyses;
    private final ReportSources reports;
    private final DatasetStore datasets;
    private final CityStore cities;

    StudyCopies(AnalysisService analyses, ReportSources reports, DatasetStore datasets, CityStore cities) {
        this.analyses = analyses;
        this.reports = reports;
        this.datasets = datasets;
        this.cities = cities;
    }

    /** The designs that an analysis shows, by the ids of their variants. */
    public Map<String, Design> designs(Dataset dataset, String id) {
        AnalysisInputs inputs = analyses.inputs(dataset, id);
        Map<String, Design> designs = new LinkedHashMap<>();
        Optional.ofNullable(inputs.variant()).ifPresent(variant -> designs.put(variant, inputs.design()));
        inputs.compared().forEach(option -> designs.put(option.id(), option.design()));
        return designs;
    }

    /**
     * Of an analysis that is done; else the request ends with 404 or 409.
     *
     * @param variants their public names, by id
     * @param buildings the same, by the planners' names
     */
    public Copy of(
            Dataset dataset,
            String id,
            String subject,
            Map<String, String> variants,
            Map<String, String> buildings,
            Language language)
            throws IOException {
        ResultRow row = analyses.resultRow(dataset, id);
        StoredAnalysis stored = await(analyses.get(dataset, id));
        StoredAnalysis.Outcome outcome = Objects.requireNonNull(stored.outcome());
        AnalysisInputs inputs = analyses.inputs(dataset, id);
        Map<String, String> names = new HashMap<>(buildings);
        inputs.compared().forEach(option -> names.put(option.name(), variants.getOrDefault(option.id(), "")));
        Function<String, Object> renamed = text -> names.getOrDefault(text, text);
        Dataset assessed = await(datasets.at(dataset, outcome.revision())).orElse(dataset);
        Provenance own = reports.complete(
                new Provenance(CoordinateSystem.parse(outcome.crs()), subject, outcome.provenance())
                        .crediting(cities.credits(dataset)),
                assessed,
                stored,
                inputs.design(),
                "");
        ReportSetting setting = Objects.requireNonNull(own.setting());
        return new Copy(
                row.toResult(language, renamed),
                new Provenance(
                        own.system(),
                        subject,
                        own.lines().stream()
                                .map(line -> new Result.Fact(
                                        line.label(), line.value().mapTexts(renamed)))
                                .toList(),
                        own.credits(),
                        new ReportSetting(
                                setting.city(), setting.variant(), setting.letterhead(), setting.date(), "")));
    }
}
