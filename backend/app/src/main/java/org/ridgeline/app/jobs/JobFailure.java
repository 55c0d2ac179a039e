package org.ridgeline.app.jobs;

import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;

/** Ends a job for a reason that the operator can mend. The message gives the cause and the remedy. */
public final class JobFailure extends RuntimeException implements Explained {
    private static final long serialVersionUID = 1L;

    private final Message message;

    public JobFailure(Message message) {
        super(null, null, false, false);
        this.message = message;
    }

    @Override
    public Message message() {
        return message;
    }

    @Override
    public String getMessage() {
        return message.toString();
    }
}
