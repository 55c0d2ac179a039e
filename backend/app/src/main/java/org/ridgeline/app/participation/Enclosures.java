package org.ridgeline.app.participation;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Names;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.TypedText;
import org.ridgeline.app.http.Uploads;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.Digests;
import org.ridgeline.app.store.Ids;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

/** The files of statements. Each has a random name on the disk, in a folder that goes when its statement is erased. */
@Singleton
final class Enclosures {
    static final int MEGABYTES = 20;

    /** For all the uploads of a consultation that no statement has claimed yet. */
    private static final long UNCLAIMED_BYTES = 1_000_000_000;

    private final UnclaimedUploads waiting = new UnclaimedUploads(UNCLAIMED_BYTES);
    private final Settings settings;

    Enclosures(Settings settings) {
        this.settings = settings;
    }

    /** Returns the id by which a statement claims it. */
    String receive(Consultation consultation, @Nullable Long length, InputStream content, Language language)
            throws IOException {
        String id = Ids.next();
        Path folder = unclaimed(consultation);
        String name = language.say("procedure.attachment");
        long limit = Math.min(MEGABYTES * 1_000_000L, settings.maxUploadBytes());
        Uploads.admit(folder.resolve(id), name, length == null ? 0 : length, limit);
        try (UnclaimedUploads.Room room = waiting.admit(folder, length == null ? limit : length)) {
            Uploads.save(folder.resolve(id), name, length, content, limit);
        }
        return id;
    }

    /** Copies them, so that a statement which then fails can be sent again. */
    List<Statement.Enclosure> claim(Consultation consultation, String statement, List<StatementDraft.Upload> uploads)
            throws IOException {
        List<Statement.Enclosure> claimed = new ArrayList<>();
        for (StatementDraft.Upload upload : uploads) {
            String name = Names.checked(TypedText.clean(upload.name(), Message.of("procedure.attachment"), 200));
            Path source = uploaded(consultation, upload)
                    .orElseThrow(() -> Problem.conflict(Message.of("procedure.uploadGone", name)));
            String id = Ids.next();
            Path target = folder(consultation, statement).resolve(id);
            MessageDigest digest = Digests.sha256();
            try (InputStream content = new DigestInputStream(Files.newInputStream(source), digest)) {
                long bytes = Uploads.save(target, name, Files.size(source), content, Long.MAX_VALUE);
                claimed.add(
                        new Statement.Enclosure(id, name, bytes, HexFormat.of().formatHex(digest.digest())));
            }
        }
        return claimed;
    }

    void forget(Consultation consultation, List<StatementDraft.Upload> uploads) {
        uploads.forEach(upload -> uploaded(consultation, upload).ifPresent(DiskFiles::deleteTree));
    }

    Path path(Consultation consultation, Statement statement, Statement.Enclosure enclosure) {
        return folder(consultation, statement.id()).resolve(enclosure.id());
    }

    void delete(Consultation consultation, String statement) {
        DiskFiles.deleteTree(folder(consultation, statement));
    }

    /** Deletes the uploads that nobody has claimed in time, and what a crash has left of any but these statements. */
    void tidy(Consultation consultation, Set<String> statements) throws IOException {
        for (Path folder : DiskFiles.list(all(consultation))) {
            if (!folder.equals(unclaimed(consultation))
                    && !statements.contains(folder.getFileName().toString())) {
                DiskFiles.deleteTree(folder);
            }
        }
        waiting.expire(unclaimed(consultation));
    }

    private Optional<Path> uploaded(Consultation consultation, StatementDraft.Upload upload) {
        return Optional.ofNullable(upload.id())
                .filter(id -> id.matches("\\p{XDigit}{20}"))
                .map(unclaimed(consultation)::resolve)
                .filter(Files::exists);
    }

    /** The dot keeps it out of backups. */
    private Path unclaimed(Consultation consultation) {
        return all(consultation).resolve(".unclaimed");
    }

    private Path folder(Consultation consultation, String statement) {
        return all(consultation).resolve(statement);
    }

    private Path all(Consultation consultation) {
        return consultation.folder(settings.data()).resolve("statements");
    }
}
