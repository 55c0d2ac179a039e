package org.ridgeline.app.participation;

import static org.ridgeline.app.store.Unis.await;

import com.fasterxml.jackson.core.type.TypeReference;
import com.google.errorprone.annotations.CheckReturnValue;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.app.analyses.AnalysisService;
import org.ridgeline.app.analyses.StudyCopies;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.peers.Locks;
import org.ridgeline.app.peers.Peers;
import org.ridgeline.app.projects.Designs;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.Ids;
import org.ridgeline.app.store.JsonColumns;
import org.ridgeline.app.store.QueryCache;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.planning.MapPictures;
import org.ridgeline.pipeline.planning.ResultFormat;

/** Studies that planners have put before the public: copies of their reports and maps, which outlast the originals. */
@Singleton
@CheckReturnValue
final class AttachedStudies {
    private static final int MOST = 30;

    /** A colour of a map, and what it means. */
    record MapKey(String colour, String label) {}

    /** A map's number is its place in the list. */
    record StudyMap(String title, String caption, List<MapKey> legend) {}

    /**
     * In the reader's language.
     *
     * @param variant null if it is about today's city
     * @param outdated whether a variant has changed since, or has left the consultation
     */
    record AttachedStudy(
            String id,
            String analysis,
            String title,
            String summary,
            @Nullable String variant,
            boolean outdated,
            List<StudyMap> maps) {}

    private record Wording(String title, String summary, List<StudyMap> maps) {}

    /** It is stored as JSON: add fields, never rename them. The {@code shapes} are digests, by the ids of the variants. */
    private record Stored(@Nullable String variant, Map<String, String> shapes, Map<String, Wording> languages) {}

    private final Rows rows;
    private final AnalysisService analyses;
    private final StudyCopies copies;
    private final Designs designs;
    private final PlanStore plans;
    private final Locks locks;
    private final Settings settings;

    /** By consultation. Every visitor asks for them. */
    private final QueryCache<List<StudyRow>> cache;

    AttachedStudies(
            Rows rows,
            Peers peers,
            AnalysisService analyses,
            StudyCopies copies,
            Designs designs,
            PlanStore plans,
            Locks locks,
            Settings settings) {
        this.rows = rows;
        cache = new QueryCache<>(peers, Consultations.MOST_KEPT, Consultations.KEPT_FOR);
        this.analyses = analyses;
        this.copies = copies;
        this.designs = designs;
        this.plans = plans;
        this.locks = locks;
        this.settings = settings;
    }

    /** Oldest first. */
    List<AttachedStudy> all(Consultation consultation, Language language) {
        return await(cache.get(
                        consultation.id(),
                        id -> rows.all(StudyRow.class, "where consultationId = ?1 order by createdAt", id)))
                .stream()
                .map(row -> {
                    Stored stored = JsonColumns.read(row.content, new TypeReference<>() {});
                    Wording words = Objects.requireNonNull(stored.languages.getOrDefault(
                            language.code(), stored.languages.get(Language.ENGLISH.code())));
                    boolean current = plans.of(consultation).shapes().entrySet().containsAll(stored.shapes.entrySet());
                    return new AttachedStudy(
                            row.id, row.analysisId, words.title, words.summary, stored.variant, !current, words.maps);
                })
                .toList();
    }

    /** The study of an id; else the request ends with 404. */
    AttachedStudy get(Consultation consultation, String id, Language language) {
        return all(consultation, language).stream()
                .filter(study -> study.id.equals(id))
                .findFirst()
                .orElseThrow(AttachedStudies::missing);
    }

    /** Only a study of the very variants that the public sees: any other would mislead, or show a private draft. Returns its id. */
    String attach(Consultation consultation, String analysis, Language language) throws IOException {
        try (Locks.Held held = locks.take("studies " + consultation.id())) {
            List<AttachedStudy> attached = all(consultation, language);
            if (attached.stream().anyMatch(study -> study.analysis.equals(analysis))) {
                throw Problem.conflict(Message.of("procedure.studyAttachedAlready"));
            } else if (attached.size() >= MOST) {
                throw Problem.conflict(Message.of("procedure.mostStudies", MOST));
            }
            Map<String, String> shapes = new HashMap<>();
            List<String> buildings = new ArrayList<>();
            copies.designs(consultation.dataset(), analysis).forEach((id, design) -> {
                Variant variant = designs.variant(consultation.dataset(), design);
                shapes.put(id, PlanStore.shapeOf(variant));
                variant.added().forEach(building -> buildings.add(building.id()));
            });
            if (!plans.of(consultation).shapes().entrySet().containsAll(shapes.entrySet())) {
                throw Problem.conflict(Message.of("procedure.studyOfOtherVariant"));
            }
            StudyRow row = new StudyRow();
            row.id = Ids.next();
            row.consultationId = consultation.id();
            row.analysisId = analysis;
            row.createdAt = Instant.now();
            String variant =
                    await(analyses.get(consultation.dataset(), analysis)).variant();
            Map<String, Wording> languages = new HashMap<>();
            for (Language each : Language.all()) {
                languages.put(
                        each.code(),
                        write(
                                consultation,
                                row,
                                copy(consultation, analysis, variant, buildings, each),
                                each,
                                each.equals(language)));
            }
            row.content = JsonColumns.write(new Stored(variant, shapes, languages));
            await(rows.insert(row));
            cache.forget(consultation.id());
            return row.id;
        }
    }

    void detach(Consultation consultation, AttachedStudy study) {
        await(rows.change("delete StudyRow where id = ?1", study.id));
        cache.forget(consultation.id());
        DiskFiles.deleteTree(folder(consultation, study.id));
    }

    Path report(Consultation consultation, AttachedStudy study, Language language) {
        Path own = folder(consultation, study.id).resolve(language.code() + ".pdf");
        return Files.exists(own) ? own : own.resolveSibling(Language.ENGLISH.code() + ".pdf");
    }

    /** A JPEG or a PNG; else the request ends with 404. */
    byte[] map(Consultation consultation, AttachedStudy study, int number) throws IOException {
        if (number < 0 || number >= study.maps.size()) {
            throw missing();
        }
        return Files.readAllBytes(folder(consultation, study.id).resolve("map-" + number));
    }

    private StudyCopies.Copy copy(
            Consultation consultation,
            String analysis,
            @Nullable String variant,
            List<String> buildings,
            Language language)
            throws IOException {
        Map<String, String> variants = consultation.content().variants().stream()
                .collect(Collectors.toMap(
                        Content.Choice::id, choice -> choice.name().in(language)));
        Map<String, String> names = new HashMap<>();
        buildings.forEach(name -> names.putIfAbsent(name, language.say("procedure.newBuilding", names.size() + 1)));
        String subject =
                consultation.content().title().in(language) + (variant == null ? "" : " · " + variants.get(variant));
        return copies.of(consultation.dataset(), analysis, subject, variants, names, language);
    }

    /** The maps hold no words but street names, and are painted once. */
    private Wording write(
            Consultation consultation, StudyRow row, StudyCopies.Copy copy, Language language, boolean withMaps)
            throws IOException {
        Path folder = Files.createDirectories(folder(consultation, row.id));
        DiskFiles.write(folder.resolve(language.code() + ".pdf"), partial -> {
            try (OutputStream out = Files.newOutputStream(partial)) {
                ResultFormat.PDF.write(copy.result(), copy.provenance(), null, List.of(), language, out);
            }
        });
        List<StudyMap> maps = new ArrayList<>();
        for (MapPictures.Plate plate : MapPictures.of(
                copy.result(),
                Objects.requireNonNull(copy.provenance().setting()).city())) {
            if (withMaps) {
                byte[] picture = plate.painter().paint(language).content();
                DiskFiles.write(folder.resolve("map-" + maps.size()), partial -> Files.write(partial, picture));
            }
            maps.add(new StudyMap(
                    plate.title().in(language),
                    plate.caption().in(language),
                    plate.legend().stream()
                            .map(band -> new MapKey(band.colour(), band.label().in(language)))
                            .toList()));
        }
        return new Wording(
                copy.result().title().in(language), copy.result().summary().in(language), maps);
    }

    private Path folder(Consultation consultation, String id) {
        return consultation.folder(settings.data()).resolve("studies").resolve(id);
    }

    private static Problem missing() {
        return Problem.notFound(Message.of("procedure.noSuchStudy"));
    }
}
