package org.ridgeline.app.analyses;

import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.each;
import static org.ridgeline.app.store.Unis.found;

import com.fasterxml.jackson.core.type.TypeReference;
import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.Analyses;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.scene.Shelf;
import org.ridgeline.analysis.shadows.ShadowStudy;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.jobs.Job;
import org.ridgeline.app.jobs.JobFailure;
import org.ridgeline.app.jobs.JobHandler;
import org.ridgeline.app.jobs.JobRunner;
import org.ridgeline.app.jobs.JobStore;
import org.ridgeline.app.peers.Locks;
import org.ridgeline.app.projects.Design;
import org.ridgeline.app.projects.Project;
import org.ridgeline.app.projects.Projects;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.app.store.Ids;
import org.ridgeline.app.store.JsonColumns;
import org.ridgeline.app.store.Page;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.Progress;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

/** Runs analyses and keeps their results: small ones at once, long ones as jobs. Who may ask is the caller's business. */
@Singleton
@CheckReturnValue
public final class AnalysisService implements JobHandler {
    /** Work of about a second need not wait in the queue. */
    private static final double MOST_RAYS_AT_ONCE = 3e6;

    /** The lock that is held from a job's creation until its analysis is stored, so that the job never looks too early. */
    private static final String QUEUEING = "analyses";

    private static final Message CANCELLED = Message.of("plan.analysisCancelled");

    private final Locks locks;
    private final Rows rows;
    private final Studies studies;
    private final Projects projects;
    private final DatasetStore datasets;
    private final JobStore jobs;
    private final JobRunner runner;
    private final Semaphore atOnce = new Semaphore(2);

    AnalysisService(
            Rows rows,
            Studies studies,
            Projects projects,
            DatasetStore datasets,
            JobStore jobs,
            JobRunner runner,
            Locks locks) {
        this.locks = locks;
        this.rows = rows;
        this.studies = studies;
        this.projects = projects;
        this.datasets = datasets;
        this.jobs = jobs;
        this.runner = runner;
    }

    /** Refuses a faulty or oversized request before anything is stored. Without a variant, it is about today's city. */
    public StoredAnalysis submit(
            Dataset dataset,
            @Nullable String kind,
            @Nullable String projectId,
            @Nullable String variantId,
            Map<String, ? extends @Nullable Object> parameters) {
        if (projectId == null && variantId != null) {
            throw Problem.badRequest(Message.of("plan.nameProjectVariant"));
        }
        Analysis analysis = Analyses.named(kind);
        Project project = projectId == null ? null : await(projects.get(dataset, projectId));
        Project.Option variant = project == null || variantId == null ? null : project.variant(variantId);
        String subject = dataset.name()
                + (project == null ? "" : " · " + project.name())
                + (variant == null ? "" : " · " + variant.name());
        Values values = new Values(analysis.parameters(), parameters, Parameter::name);
        AnalysisInputs inputs = new AnalysisInputs(
                analysis.id(),
                values.all(),
                subject,
                variantId,
                variant == null ? Design.EMPTY : variant.design(),
                project == null ? List.of() : project.views(),
                project == null || variantId == null ? List.of() : compared(project, variantId, values));
        Studies.Prepared prepared = studies.prepare(dataset, projectId, inputs, Progress.NONE, Shelf.NONE);
        AnalysisRow row = new AnalysisRow();
        row.id = Ids.next();
        row.datasetId = dataset.id();
        row.projectId = projectId;
        row.request = JsonColumns.write(inputs);
        row.createdAt = Instant.now();
        if (prepared.task().rays() <= MOST_RAYS_AT_ONCE && atOnce.tryAcquire()) {
            try {
                Result result = analysis.run(prepared.task());
                await(rows.insert(row));
                keep(row.id, prepared, result);
            } finally {
                atOnce.release();
            }
        } else {
            try (Locks.Held held = locks.take(QUEUEING)) {
                row.jobId = await(runner.enqueue(dataset.id(), kind())).id();
                await(rows.insert(row));
            }
        }
        return await(get(dataset, row.id));
    }

    private static List<Project.Option> compared(Project project, String variant, Values values) {
        List<Project.Option> all = Stream.concat(Stream.of(variant), ShadowStudy.against(values).stream())
                .distinct()
                .map(project::variant)
                .toList();
        return all.size() > 1 ? all : List.of();
    }

    /** Newest first; of one project if that is given. */
    public Uni<List<StoredAnalysis>> page(Dataset dataset, @Nullable String project, Page page) {
        return (project == null
                        ? rows.page(
                                AnalysisRow.class,
                                page,
                                "where datasetId = ?1 order by createdAt desc, id",
                                dataset.id())
                        : rows.page(
                                AnalysisRow.class,
                                page,
                                "where datasetId = ?1 and projectId = ?2 order by createdAt desc, id",
                                dataset.id(),
                                project))
                .chain(found -> each(found, this::view));
    }

    /** The analysis of an id; else the request ends with 404. */
    public Uni<StoredAnalysis> get(Dataset dataset, String id) {
        return row(dataset, id).chain(this::view);
    }

    /** The variant as it was when the analysis was asked for. */
    public Design design(Dataset dataset, String id) {
        return inputs(await(row(dataset, id))).design();
    }

    /** The result of an analysis that is done; else the request ends with 404 or 409. */
    public Result result(Dataset dataset, String id, Language language) throws IOException {
        return resultRow(dataset, id).toResult(language);
    }

    /** Cancels it, if it has not ended, and forgets it. */
    public Uni<Void> delete(Dataset dataset, String id) {
        return row(dataset, id)
                .call(row -> rows.change("delete AnalysisRow where id = ?1", row.id))
                .chain(row -> row.jobId == null ? Uni.createFrom().voidItem() : jobs.abort(row.jobId, CANCELLED));
    }

    @Override
    public String kind() {
        return "analysis";
    }

    @Override
    public boolean revises() {
        return false;
    }

    @Override
    public void run(Job job, Progress progress) {
        AnalysisRow row;
        try (Locks.Held held = locks.take(QUEUEING)) {
            row = await(rows.first(AnalysisRow.class, "where jobId = ?1", job.id()))
                    .orElseThrow(AnalysisService::cancelled);
        }
        if (row.outcome == null) {
            Dataset dataset = await(datasets.find(job.dataset())).orElseThrow(AnalysisService::cancelled);
            Studies.Prepared prepared = studies.prepare(
                    dataset,
                    row.projectId,
                    inputs(row),
                    progress,
                    new StoredShelf(rows, row.id, dataset.model().number()));
            keep(row.id, prepared, prepared.analysis().run(prepared.task()));
        }
    }

    /** The blocks of an analysis that is done. */
    Shelf shelf(StoredAnalysis analysis) {
        return new StoredShelf(
                rows, analysis.id(), Objects.requireNonNull(analysis.outcome()).revision());
    }

    AnalysisInputs inputs(Dataset dataset, String id) {
        return inputs(await(row(dataset, id)));
    }

    ResultRow resultRow(Dataset dataset, String id) {
        StoredAnalysis analysis = await(get(dataset, id));
        if (analysis.outcome() == null) {
            throw Problem.conflict(Message.of("plan.analysisNoResult", analysis.state()));
        }
        return await(rows.all(ResultRow.class, "where id = ?1", id)).get(0);
    }

    /** The outcome comes last, as it is what says that there is a result. */
    private void keep(String id, Studies.Prepared prepared, Result result) {
        if (await(rows.all(AnalysisRow.class, "where id = ?1", id)).isEmpty()) {
            throw cancelled();
        }
        await(rows.change("delete ResultRow where id = ?1", id));
        await(rows.insert(ResultRow.of(id, result)));
        await(rows.change(
                "update AnalysisRow set outcome = ?1 where id = ?2",
                JsonColumns.write(studies.outcome(prepared, result, id)),
                id));
    }

    private Uni<AnalysisRow> row(Dataset dataset, String id) {
        return found(
                rows.first(AnalysisRow.class, "where datasetId = ?1 and id = ?2", dataset.id(), id),
                () -> Problem.notFound(Message.of("plan.noAnalysisMay", id)));
    }

    private Uni<StoredAnalysis> view(AnalysisRow row) {
        return row.outcome != null || row.jobId == null
                ? Uni.createFrom().item(view(row, null))
                : jobs.find(row.jobId).map(job -> view(row, job.orElse(null)));
    }

    private static StoredAnalysis view(AnalysisRow row, @Nullable Job job) {
        AnalysisInputs inputs = inputs(row);
        StoredAnalysis.Outcome outcome =
                row.outcome == null ? null : JsonColumns.read(row.outcome, new TypeReference<>() {});
        // A job that has ended since the row was read is still running as far as this answer knows.
        String state = outcome != null
                ? "done"
                : job == null
                        ? "failed"
                        : job.state() == Job.State.DONE
                                ? "running"
                                : job.state().label();
        return new StoredAnalysis(
                row.id,
                inputs.kind(),
                state,
                row.projectId,
                inputs.variant(),
                inputs.subject(),
                inputs.parameters(),
                row.createdAt,
                row.jobId,
                job == null || job.state().hasEnded() ? null : job.progress(),
                job == null ? null : job.problem(),
                outcome);
    }

    private static AnalysisInputs inputs(AnalysisRow row) {
        return JsonColumns.read(row.request, new TypeReference<>() {});
    }

    private static JobFailure cancelled() {
        return new JobFailure(CANCELLED);
    }
}
