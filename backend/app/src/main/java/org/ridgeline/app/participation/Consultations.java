package org.ridgeline.app.participation;

import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.mapAll;

import com.fasterxml.jackson.core.type.TypeReference;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.peers.Peers;
import org.ridgeline.app.projects.Project;
import org.ridgeline.app.projects.Projects;
import org.ridgeline.app.site.SiteStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.app.store.Ids;
import org.ridgeline.app.store.JsonColumns;
import org.ridgeline.app.store.Page;
import org.ridgeline.app.store.QueryCache;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.text.Message;

/** Keeps consultations. To the public, a draft is just like one that does not exist, and so is one of a private dataset. */
@Singleton
@CheckReturnValue
final class Consultations {
    static final int MOST_KEPT = 200;
    static final Duration KEPT_FOR = Duration.ofSeconds(2);
    private static final int MOST_LISTS_KEPT = 8;

    private final Rows rows;
    private final DatasetStore datasets;
    private final Projects projects;
    private final PlanStore plans;
    private final Votes votes;
    private final Documents documents;
    private final Caller caller;
    private final Statements statements;
    private final SiteStore sites;

    /** Every request asks for one, so it is kept for a moment, and forgotten with any change. */
    private final QueryCache<Optional<Consultation>> cache;

    private final QueryCache<List<ConsultationRow>> lists;

    Consultations(
            Rows rows,
            DatasetStore datasets,
            Projects projects,
            PlanStore plans,
            Votes votes,
            Documents documents,
            Caller caller,
            Statements statements,
            SiteStore sites,
            Peers peers) {
        this.statements = statements;
        this.sites = sites;
        this.rows = rows;
        this.datasets = datasets;
        this.projects = projects;
        this.plans = plans;
        this.votes = votes;
        this.documents = documents;
        this.caller = caller;
        cache = new QueryCache<>(peers, MOST_KEPT, KEPT_FOR);
        lists = new QueryCache<>(peers, MOST_LISTS_KEPT, KEPT_FOR);
    }

    /** Those that the caller may see, or only those that the public may, newest first. */
    Uni<List<Consultation>> list(Page page, boolean onlyPublic) {
        boolean drafts = !onlyPublic && caller.isStaff();
        return datasets.allFor(drafts).chain(all -> {
            Map<String, Dataset> visible = all.stream()
                    .filter(dataset -> dataset.isImported() && (drafts || dataset.published()))
                    .collect(Collectors.toMap(Dataset::id, dataset -> dataset));
            if (visible.isEmpty()) {
                return Uni.createFrom().item(List.of());
            }
            String clauses = "where r.datasetId in ?1" + (drafts ? "" : " and r.published = true");
            return mapAll(
                    lists.get(
                            List.of(page, drafts, visible.keySet()).toString(),
                            key -> rows.page(
                                    ConsultationRow.class,
                                    page,
                                    clauses + " order by r.createdAt desc, r.id",
                                    List.copyOf(visible.keySet()))),
                    row -> of(row, Objects.requireNonNull(visible.get(row.datasetId))));
        });
    }

    /** Drafts too, for work that nobody has asked for. */
    List<Consultation> all() {
        Map<String, Dataset> imported = await(datasets.all()).stream()
                .filter(Dataset::isImported)
                .collect(Collectors.toMap(Dataset::id, dataset -> dataset));
        return await(rows.all(ConsultationRow.class, "order by r.createdAt desc")).stream()
                .flatMap(row -> Stream.ofNullable(imported.get(row.datasetId)).map(dataset -> of(row, dataset)))
                .toList();
    }

    /** One that the caller may see; else the request ends with 404. */
    Uni<Consultation> get(String id) {
        boolean staff = caller.isStaff();
        return find(id, staff)
                .map(found -> found.filter(one ->
                                staff || (one.published() && one.dataset().published()))
                        .orElseThrow(() -> Problem.notFound(Message.of("participate.noSuchConsultation"))));
    }

    /** Whoever asks. It has its dataset as that is now, so that one that is made private hides it at once. */
    Uni<Optional<Consultation>> find(String id) {
        return find(id, false);
    }

    private Uni<Optional<Consultation>> find(String id, boolean staff) {
        return cache.get(id, this::stored)
                .chain(found -> found.isEmpty()
                        ? Uni.createFrom().item(found)
                        : datasets.findFor(found.get().dataset().id(), staff)
                                .map(current ->
                                        current.filter(Dataset::isImported).map(found.get()::in)));
    }

    /** Returns its id. */
    @CanIgnoreReturnValue
    String create(Dataset dataset, Project project, Content content, boolean published) {
        ConsultationRow row = new ConsultationRow();
        row.id = Ids.next();
        row.datasetId = dataset.id();
        row.projectId = project.id();
        row.version = 1;
        row.published = published;
        row.content = JsonColumns.write(content.checked());
        row.outline = JsonColumns.write(plans.copy(dataset, content.variantIds(), null, () -> project));
        row.createdAt = Instant.now();
        await(rows.insert(row));
        forget(row.id);
        return row.id;
    }

    /** With {@code refresh}, the variants are copied from the project again. A later version is never overwritten. */
    void update(Consultation former, int version, Content content, boolean published, boolean refresh) {
        boolean others = !Set.copyOf(content.variantIds())
                .equals(Set.copyOf(former.content().variantIds()));
        boolean otherVote = !content.voting().equals(former.content().voting());
        if ((refresh || others || otherVote) && !await(votes.counts(former)).isEmpty()) {
            throw Problem.conflict(Message.of("participate.peopleVotedSo"));
        }
        Procedure procedure = content.procedure();
        statements.requireKeptBy(former, procedure);
        if (published && procedure != null) {
            procedure.requireNotices(await(sites.get()));
        }
        boolean copied = refresh || others;
        Outline outline = copied
                ? plans.copy(
                        former.dataset(),
                        content.variantIds(),
                        refresh ? null : former.outline(),
                        () -> project(former))
                : former.outline();
        boolean saved = version == former.version()
                && await(rows.change(
                                "update ConsultationRow set content = ?1, outline = ?2, published = ?3,"
                                        + " version = version + 1 where id = ?4 and version = ?5",
                                JsonColumns.write(content),
                                JsonColumns.write(outline),
                                published,
                                former.id(),
                                version))
                        > 0;
        forget(former.id());
        if (copied) {
            plans.delete(saved ? former.outline() : outline);
        }
        if (!saved) {
            throw Problem.conflict(Message.of("participate.somebodyChangedConsultation"));
        }
    }

    /** Its comments, votes and documents go with it. */
    void delete(Consultation consultation) {
        if (consultation.published()) {
            throw Problem.conflict(Message.of("participate.makeDraftFirst"));
        } else if (!statements.kept(consultation).isEmpty()) {
            throw Problem.conflict(Message.of("procedure.hasStatements"));
        }
        await(rows.change("delete ConsultationRow where id = ?1", consultation.id()));
        forget(consultation.id());
        plans.delete(consultation.outline());
        documents.deleteFiles(consultation);
    }

    private void forget(String id) {
        cache.forget(id);
        lists.forgetAll();
    }

    private Project project(Consultation consultation) {
        if (consultation.project() == null) {
            throw Problem.conflict(Message.of("participate.projectBeenDeleted"));
        }
        return await(projects.get(consultation.dataset(), consultation.project()));
    }

    private Uni<Optional<Consultation>> stored(String id) {
        return rows.first(ConsultationRow.class, "where id = ?1", id)
                .chain(row -> row.isEmpty()
                        ? Uni.createFrom().item(Optional.empty())
                        : datasets.find(row.get().datasetId)
                                .map(found -> found.map(dataset -> of(row.get(), dataset))));
    }

    private static Consultation of(ConsultationRow row, Dataset dataset) {
        return new Consultation(
                row.id,
                dataset,
                row.projectId,
                row.version,
                row.published,
                JsonColumns.read(row.content, new TypeReference<>() {}),
                JsonColumns.read(row.outline, new TypeReference<>() {}));
    }
}
