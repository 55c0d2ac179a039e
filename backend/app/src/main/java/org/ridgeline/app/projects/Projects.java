package org.ridgeline.app.projects;

import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.changed;
import static org.ridgeline.app.store.Unis.each;
import static org.ridgeline.app.store.Unis.found;
import static org.ridgeline.app.store.Unis.mapAll;

import com.fasterxml.jackson.core.type.TypeReference;
import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.app.http.Names;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.Ids;
import org.ridgeline.app.store.JsonColumns;
import org.ridgeline.app.store.Page;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.text.Message;

/** Keeps projects and their variants. Who may ask is the caller's business. */
@Singleton
@CheckReturnValue
public final class Projects {
    private static final int MOST_VARIANTS = 50;
    private static final int MOST_VIEWS = 100;

    private final Rows rows;
    private final Designs designs;

    Projects(Rows rows, Designs designs) {
        this.rows = rows;
        this.designs = designs;
    }

    /** Newest first. */
    public Uni<List<Project>> page(Dataset dataset, Page page) {
        return rows.page(ProjectRow.class, page, "where datasetId = ?1 order by createdAt desc, id", dataset.id())
                .chain(found -> each(found, this::project));
    }

    /** The project of an id; else the request ends with 404. */
    public Uni<Project> get(Dataset dataset, String id) {
        return found(
                        rows.first(ProjectRow.class, "where datasetId = ?1 and id = ?2", dataset.id(), id),
                        () -> Problem.notFound(Message.of("plan.noProject", id)))
                .chain(this::project);
    }

    /** A project begins with one empty variant. */
    public Uni<Project> create(
            Dataset dataset, @Nullable String name, List<StudyInputs.View> views, List<Viewpoint> viewpoints) {
        ProjectRow row = new ProjectRow();
        row.id = Ids.next();
        row.datasetId = dataset.id();
        row.name = Names.checked(name);
        row.version = 1;
        row.views = checked(views);
        row.viewpoints = checkedViewpoints(viewpoints);
        row.createdAt = Instant.now();
        return rows.together(same ->
                        same.insert(row).call(() -> same.insert(variantRow(row.id, "Variant 1", Design.EMPTY))))
                .chain(() -> get(dataset, row.id));
    }

    /** What is null stays as it is. Given the {@code version} that was edited, it refuses to overwrite a later one. */
    public Uni<Project> update(
            Dataset dataset,
            String id,
            @Nullable String name,
            @Nullable List<StudyInputs.View> views,
            @Nullable List<Viewpoint> viewpoints,
            @Nullable Integer version) {
        return get(dataset, id)
                .call(project -> changed(
                        rows.change(
                                "update ProjectRow set name = ?1, views = ?2, viewpoints = ?5, version = version + 1 where id = ?3 and version = ?4",
                                name == null ? project.name() : Names.checked(name),
                                checked(views == null ? project.views() : views),
                                id,
                                Objects.requireNonNullElse(version, project.version()),
                                checkedViewpoints(viewpoints == null ? project.viewpoints() : viewpoints)),
                        () -> Problem.conflict(Message.of("plan.somebodyChangedProject"))))
                .chain(() -> get(dataset, id));
    }

    /** How many results go with a project, and how many street photos and consultations lose it. */
    Uni<Map<String, Long>> dependents(Dataset dataset, String id) {
        return get(dataset, id).chain(() -> rows.countsSql("""
                select cast('results' as text), count(*) from analysis where project_id = ?1
                union all select 'photos', count(*) from street_photo where project_id = ?1
                union all select 'consultations', count(*) from consultation where project_id = ?1""", id));
    }

    /** Its variants and results go with it. */
    public Uni<Void> delete(Dataset dataset, String id) {
        return get(dataset, id)
                .call(() -> rows.change("delete ProjectRow where id = ?1", id))
                .replaceWithVoid();
    }

    public Project.Option addVariant(Dataset dataset, String project, @Nullable String name, Design design) {
        if (await(get(dataset, project)).variants().size() >= MOST_VARIANTS) {
            throw Problem.conflict(Message.of("plan.projectMostVariants", MOST_VARIANTS));
        }
        String checked = Names.checked(name);
        designs.check(dataset, design, Design.EMPTY);
        VariantRow row = variantRow(project, checked, design);
        await(rows.insert(row));
        return option(row);
    }

    /** What is null stays as it is. Given the {@code version} that was edited, it refuses to overwrite a later one. */
    public Project.Option updateVariant(
            Dataset dataset,
            String project,
            String id,
            @Nullable String name,
            @Nullable Design design,
            @Nullable Integer version) {
        Project.Option former = await(get(dataset, project)).variant(id);
        Project.Option next = new Project.Option(
                id,
                name == null ? former.name() : Names.checked(name),
                former.version() + 1,
                design == null ? former.design() : design);
        designs.check(dataset, next.design(), former.design());
        if ((version != null && version != former.version())
                || await(rows.change(
                                "update VariantRow set name = ?1, design = ?2, version = ?3 where id = ?4 and version = ?5",
                                next.name(),
                                JsonColumns.write(next.design()),
                                next.version(),
                                id,
                                former.version()))
                        == 0) {
            throw Problem.conflict(Message.of("plan.somebodyChangedVariant"));
        }
        return next;
    }

    public Uni<Void> deleteVariant(Dataset dataset, String project, String id) {
        return get(dataset, project)
                .call(found -> rows.change(
                        "delete VariantRow where id = ?1", found.variant(id).id()))
                .replaceWithVoid();
    }

    private Uni<Project> project(ProjectRow row) {
        return mapAll(rows.all(VariantRow.class, "where projectId = ?1 order by createdAt", row.id), Projects::option)
                .map(variants -> new Project(
                        row.id,
                        row.name,
                        row.version,
                        JsonColumns.read(row.views, new TypeReference<>() {}),
                        JsonColumns.read(row.viewpoints, new TypeReference<>() {}),
                        variants,
                        row.createdAt));
    }

    private static Project.Option option(VariantRow row) {
        return new Project.Option(
                row.id, row.name, row.version, JsonColumns.read(row.design, new TypeReference<>() {}));
    }

    private static String checked(List<StudyInputs.View> views) {
        if (views.size() > MOST_VIEWS || views.stream().anyMatch(Objects::isNull)) {
            throw Problem.badRequest(Message.of("plan.projectMostViews", MOST_VIEWS));
        }
        return JsonColumns.write(views.stream().map(StudyInputs.View::checked).toList());
    }

    private static String checkedViewpoints(List<Viewpoint> viewpoints) {
        if (viewpoints.size() > MOST_VIEWS || viewpoints.stream().anyMatch(Objects::isNull)) {
            throw Problem.badRequest(Message.of("plan.projectMostViewpoints", MOST_VIEWS));
        }
        return JsonColumns.write(viewpoints.stream().map(Viewpoint::checked).toList());
    }

    private static VariantRow variantRow(String project, String name, Design design) {
        VariantRow row = new VariantRow();
        row.id = Ids.next();
        row.projectId = project;
        row.name = name;
        row.version = 1;
        row.design = JsonColumns.write(design);
        row.createdAt = Instant.now();
        return row;
    }
}
