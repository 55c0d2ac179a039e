package org.ridgeline.app.analyses;

import static org.ridgeline.app.store.Unis.await;

import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.Analyses;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Shelf;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.sight.ViewStudy;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.app.photos.Montages;
import org.ridgeline.app.projects.Cities;
import org.ridgeline.app.projects.Designs;
import org.ridgeline.app.projects.PlanningFile;
import org.ridgeline.app.projects.PlanningFiles;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.model.Progress;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.planning.Provenance;
import org.ridgeline.pipeline.planning.ResultFormat;
import org.ridgeline.pipeline.planning.StudyInputFiles;

/** Turns a question about a stored dataset into work that the analysis module can do. */
@Singleton
final class Studies {
    /** A question that has been checked, and is ready to be answered. */
    record Prepared(Dataset dataset, AnalysisInputs inputs, Analysis analysis, Study study, Analysis.Task task) {}

    private final Cities cities;
    private final Designs designs;
    private final PlanningFiles files;
    private final Settings settings;
    private final Montages montages;

    Studies(Cities cities, Designs designs, PlanningFiles files, Settings settings, Montages montages) {
        this.montages = montages;
        this.cities = cities;
        this.designs = designs;
        this.files = files;
        this.settings = settings;
    }

    /** Throws if the question is faulty or too large. */
    Prepared prepare(Dataset dataset, @Nullable String project, AnalysisInputs inputs, Progress progress, Shelf shelf) {
        Analysis analysis = Analyses.named(inputs.kind());
        Values values = new Values(analysis.parameters(), inputs.parameters(), Parameter::name);
        Map<String, Path> paths = paths(dataset, analysis, values);
        CityScenes city = cities.of(dataset);
        Study study = new Study(
                city,
                designs.variant(dataset, inputs.design()),
                values,
                StudyInputFiles.read(paths, city, files.rules(dataset), inputs.views())
                        .with(
                                analysis.equals(ViewStudy.ANALYSIS)
                                        ? montages.oriented(dataset, project, inputs.design())
                                        : List.of()),
                () -> ZoneId.of(Objects.requireNonNull(dataset.timeZone())),
                new Work(settings.threads(), progress, shelf),
                inputs.compared().stream()
                        .map(one -> new Study.Named(one.name(), designs.variant(dataset, one.design())))
                        .toList());
        return new Prepared(dataset, inputs, analysis, study, analysis.planner().apply(study));
    }

    /** A question that is asked in passing, on one thread, of a variant that is built already. */
    Study quiet(Dataset dataset, Analysis analysis, Map<String, Object> parameters, Variant variant) {
        Values values = new Values(analysis.parameters(), parameters, Parameter::name);
        CityScenes city = cities.of(dataset);
        return new Study(
                city,
                variant,
                values,
                StudyInputFiles.read(paths(dataset, analysis, values), city, List.of(), List.of()),
                () -> ZoneId.of(Objects.requireNonNull(dataset.timeZone())),
                Work.QUIET);
    }

    private Map<String, Path> paths(Dataset dataset, Analysis analysis, Values values) {
        return analysis.parameters().stream()
                .filter(parameter -> parameter.type() == Parameter.Type.FILE && values.has(parameter.name()))
                .collect(Collectors.toMap(
                        Parameter::name,
                        parameter ->
                                files.path(dataset, values.text(parameter.name()), PlanningFile.Kind.of(parameter))));
    }

    StoredAnalysis.Outcome outcome(Prepared prepared, Result result, String id) {
        Dataset dataset = prepared.dataset;
        ZonedDateTime now = ZonedDateTime.now(prepared.study.zone().get());
        List<Result.Fact> about = List.of(
                new Result.Fact(
                        Message.of("plan.modelRevision"),
                        Message.of(
                                "plan.revision",
                                dataset.name(),
                                dataset.model().number(),
                                dataset.generated() ? Message.of("plan.generatedTown") : "")),
                new Result.Fact(Message.of("plan.computed"), Quantities.moment(now.toLocalDateTime())),
                new Result.Fact(Message.of("plan.link"), Message.verbatim(ReportSources.path(dataset, id))));
        Provenance provenance = Provenance.of(
                prepared.inputs.subject(),
                about,
                prepared.analysis,
                prepared.study,
                file -> await(files.get(dataset, file)).name());
        return new StoredAnalysis.Outcome(
                result.title(),
                result.summary(),
                result.verdict(),
                dataset.model().number(),
                dataset.model().crs(),
                Arrays.stream(ResultFormat.values())
                        .filter(format -> format.suits(result))
                        .map(ResultFormat::label)
                        .toList(),
                provenance.lines());
    }
}
