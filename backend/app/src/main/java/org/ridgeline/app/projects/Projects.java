package org.ridgeline.app.projects;

import com.fasterxml.jackson.core.type.TypeReference;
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
    public List<Project> page(Dataset dataset, Page page) {
        return rows
                .page(ProjectRow.class, page, "where datasetId = ?1 order by createdAt desc, id", dataset.id())
                .stream()
                .map(this::project)
                .toList();
    }

    /** The project of an id; else the request ends with 404. */
    public Project get(Dataset dataset, String id) {
        return rows.first(ProjectRow.class, "where datasetId = ?1 and id = ?2", dataset.id(), id)
                .map(this::project)
                .orElseThrow(() -> Problem.notFound(Message.of("plan.noProject", id)));
    }

    /** A project begins with one empty variant. */
    public Project create(Dataset dataset, @Nullable String name, List<StudyInputs.View> views) {
        ProjectRow row = new ProjectRow();
        row.id = Ids.next();
        row.datasetId = dataset.id();
        row.name = Names.checked(name);
        row.version = 1;
        row.views = checked(views);
        row.createdAt = Instant.now();
        rows.insert(row);
        addVariant(dataset, row.id, "Variant 1", Design.EMPTY);
        return get(dataset, row.id);
    }

    /** What is null stays as it is. Given the {@code version} that was edited, it refuses to overwrite a later one. */
    public Project update(
            Dataset dataset,
            String id,
            @Nullable String name,
            @Nullable List<StudyInputs.View> views,
            @Nullable Integer version) {
        Project project = get(dataset, id);
        int changed = rows.change(
                "update ProjectRow set name = ?1, views = ?2, version = version + 1 where id = ?3 and version = ?4",
                name == null ? project.name() : Names.checked(name),
                checked(views == null ? project.views() : views),
                id,
                Objects.requireNonNullElse(version, project.version()));
        if (changed == 0) {
            throw Problem.conflict(Message.of("plan.somebodyChangedProject"));
        }
        return get(dataset, id);
    }

    /** How many results go with a project, and how many street photos and consultations lose it. */
    Map<String, Long> dependents(Dataset dataset, String id) {
        return rows.countsSql("""
                select cast('results' as text), count(*) from analysis where project_id = ?1
                union all select 'photos', count(*) from street_photo where project_id = ?2
                union all select 'consultations', count(*) from consultation where project_id = ?3""", get(dataset, id).id(), id, id);
    }

    /** Its variants and results go with it. */
    public void delete(Dataset dataset, String id) {
        rows.change("delete ProjectRow where id = ?1", get(dataset, id).id());
    }

    public Project.Option addVariant(Dataset dataset, String project, @Nullable String name, Design design) {
        if (get(dataset, project).variants().size() >= MOST_VARIANTS) {
            throw Problem.conflict(Message.of("plan.projectMostVariants", MOST_VARIANTS));
        }
        VariantRow row = new VariantRow();
        row.id = Ids.next();
        row.projectId = project;
        row.name = Names.checked(name);
        designs.check(dataset, design, Design.EMPTY);
        row.version = 1;
        row.design = JsonColumns.write(design);
        row.createdAt = Instant.now();
        rows.insert(row);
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
        Project.Option former = get(dataset, project).variant(id);
        Project.Option next = new Project.Option(
                id,
                name == null ? former.name() : Names.checked(name),
                former.version() + 1,
                design == null ? former.design() : design);
        designs.check(dataset, next.design(), former.design());
        if ((version != null && version != former.version())
                || rows.change(
                                "update VariantRow set name = ?1, design = ?2, version = ?3 where id = ?4 and version = ?5",
                                next.name(),
                                JsonColumns.write(next.design()),
                                next.version(),
                                id,
                                former.version())
                        == 0) {
            throw Problem.conflict(Message.of("plan.somebodyChangedVariant"));
        }
        return next;
    }

    public void deleteVariant(Dataset dataset, String project, String id) {
        rows.change(
                "delete VariantRow where id = ?1",
                get(dataset, project).variant(id).id());
    }

    private Project project(ProjectRow row) {
        return new Project(
                row.id,
                row.name,
                row.version,
                JsonColumns.read(row.views, new TypeReference<>() {}),
                rows.all(VariantRow.class, "where projectId = ?1 order by createdAt", row.id).stream()
                        .map(Projects::option)
                        .toList(),
                row.createdAt);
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
}
