package org.ridgeline.app.jobs;

/** Ends a job for a reason that the operator can mend. The message gives the cause and the remedy. */
public final class JobFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public JobFailure(String message) {
        super(message, null, false, false);
    }
}
