package org.ridgeline.app.participation;

import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.mapAll;

import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.Uploads;
import org.ridgeline.app.peers.Peers;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.Ids;
import org.ridgeline.app.store.QueryCache;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.model.text.Message;

/** The files that go with a consultation. */
@Singleton
@CheckReturnValue
final class Documents {
    private static final int MOST = 50;
    private static final long LARGEST = 100 << 20;

    record Document(String id, String name, long bytes) {}

    private final Rows rows;
    private final Settings settings;

    /** By consultation. Every visitor asks for them. */
    private final QueryCache<List<DocumentRow>> cache;

    Documents(Rows rows, Settings settings, Peers peers) {
        cache = new QueryCache<>(peers, Consultations.MOST_KEPT, Consultations.KEPT_FOR);
        this.rows = rows;
        this.settings = settings;
    }

    /** Oldest first. */
    Uni<List<Document>> all(Consultation consultation) {
        return mapAll(
                cache.get(
                        consultation.id(),
                        id -> rows.all(DocumentRow.class, "where consultationId = ?1 order by createdAt", id)),
                row -> new Document(row.id, row.name, row.bytes));
    }

    /** The document of an id; else the request ends with 404. */
    Uni<Document> get(Consultation consultation, String id) {
        return all(consultation)
                .map(all -> all.stream()
                        .filter(document -> document.id.equals(id))
                        .findFirst()
                        .orElseThrow(() -> Problem.notFound(Message.of("participate.noSuchDocument"))));
    }

    Document add(Consultation consultation, String name, @Nullable Long length, InputStream content)
            throws IOException {
        if (await(all(consultation)).size() >= MOST) {
            throw Problem.conflict(Message.of("participate.consultationMostDocuments", MOST));
        }
        DocumentRow row = new DocumentRow();
        row.id = Ids.next();
        row.consultationId = consultation.id();
        row.name = name;
        row.bytes = Uploads.save(
                folder(consultation).resolve(row.id),
                name,
                length,
                content,
                Math.min(LARGEST, settings.maxUploadBytes()));
        row.createdAt = Instant.now();
        await(rows.insert(row));
        cache.forget(consultation.id());
        return new Document(row.id, row.name, row.bytes);
    }

    Path path(Consultation consultation, Document document) {
        return folder(consultation).resolve(document.id);
    }

    void delete(Consultation consultation, Document document) throws IOException {
        await(rows.change("delete DocumentRow where id = ?1", document.id));
        cache.forget(consultation.id());
        Files.deleteIfExists(path(consultation, document));
    }

    void deleteFiles(Consultation consultation) {
        DiskFiles.deleteTree(folder(consultation));
    }

    private Path folder(Consultation consultation) {
        return consultation.folder(settings.data());
    }
}
