package org.ridgeline.app.jobs;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.text.Message;

/**
 * Long work on a dataset, as it stood at one moment.
 *
 * @param kind names its {@link JobHandler}
 * @param problem why it failed, with the remedy
 */
public record Job(
        long id,
        String kind,
        String dataset,
        State state,
        Step progress,
        @Nullable Message problem,
        Instant created,
        @Nullable Instant finished) {

    /** The kind of job that makes a dataset's buildings from its files. */
    public static final String IMPORT = "import";

    /** The kind of job that makes a dataset's next revision from a later delivery. */
    public static final String UPDATE = "update";

    /** The kind of job that compares later flights, and makes revisions of accepted changes. */
    public static final String CHANGES = "changes";

    /** Where a job is in its life. The names are stored. */
    public enum State {
        QUEUED,
        RUNNING,
        DONE,
        FAILED;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        public boolean hasEnded() {
            return this == DONE || this == FAILED;
        }
    }

    /** {@code done} of {@code total} units of a stage; the total is 0 where it is not known. */
    public record Step(Message stage, long done, long total) {}
}
