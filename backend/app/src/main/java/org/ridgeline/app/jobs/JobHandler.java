package org.ridgeline.app.jobs;

import java.io.IOException;
import org.ridgeline.model.Progress;

/** A bean that does one kind of job. */
public interface JobHandler {
    String kind();

    /** Whether it can make a revision of its dataset, so that nothing else may meanwhile. */
    default boolean revises() {
        return true;
    }

    /**
     * Does the work, from the beginning if an earlier attempt was interrupted, so it must be safe to repeat.
     * {@code progress} throws once the job is no longer wanted. The message of a {@link JobFailure} or an InputException reaches the
     * operator.
     */
    void run(Job job, Progress progress) throws IOException;
}
