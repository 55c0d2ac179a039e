package org.ridgeline.app.participation;

import io.vertx.core.http.HttpServerRequest;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.settings.DataFolder;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetSystems;
import org.ridgeline.app.store.Digests;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Message;

/**
 * A project as it is put before the public.
 *
 * @param project null once the planners have deleted theirs
 */
record Consultation(
        String id,
        Dataset dataset,
        @Nullable String project,
        int version,
        boolean published,
        Content content,
        Outline outline) {
    static final String NOBODY = "nobody";

    Consultation in(Dataset current) {
        return new Consultation(id, current, project, version, published, content, outline);
    }

    ZoneId zone() {
        return ZoneId.of(Objects.requireNonNull(dataset.timeZone()));
    }

    CoordinateSystem system() {
        return DatasetSystems.of(dataset);
    }

    String commentPhase() {
        return Content.Period.phase(content.comments(), LocalDate.now(zone()));
    }

    String statementPhase() {
        Procedure procedure = content.procedure();
        return Content.Period.phase(procedure == null ? null : procedure.period(), LocalDate.now(zone()));
    }

    /** Without one, the request ends with 409. */
    Procedure procedure() {
        Procedure procedure = content.procedure();
        if (procedure == null) {
            throw Problem.conflict(Message.of("procedure.takesNoStatements"));
        }
        return procedure;
    }

    /** On the city's calendar. */
    LocalDate dayOf(Instant instant) {
        return LocalDate.ofInstant(instant, zone());
    }

    /** Where its files lie. */
    Path folder(DataFolder data) {
        return data.dataset(dataset.id()).resolve("consultations").resolve(id);
    }

    /** The address of its public page, as the sender of a request to the API knows the server. */
    String link(HttpServerRequest request) {
        return Objects.requireNonNullElse(request.absoluteURI(), "").replaceFirst("/api/v1/consultations/.*", "")
                + "/participate?c=" + id;
    }

    String votePhase() {
        return Content.Period.phase(content.vote(), LocalDate.now(zone()));
    }

    /**
     * What stands for a secret in this consultation's rows. It tells nothing of the same person in another one.
     *
     * @param key a browser's; without one, the result is nobody's
     */
    String participant(@Nullable String key) {
        return key == null ? NOBODY : Digests.of(List.of(id, key));
    }

    /** As {@link #participant}, for a change; without a fit key, the request ends with 400. */
    String requireParticipant(@Nullable String key) {
        if (key == null || key.length() < 16 || key.length() > 200) {
            throw Problem.badRequest(Message.of("participate.sendRandomText"));
        }
        return participant(key);
    }
}
