package org.ridgeline.app.http;

import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;

/** A request that cannot be answered. It reaches the client as an RFC 9457 problem document. */
public final class Problem extends RuntimeException implements Explained {
    private static final long serialVersionUID = 1L;

    private final Message message;

    private static final int BUSY_SECONDS = 5;

    private final int status;
    private final long retrySeconds;

    /** @param detail the cause and the remedy, for the user */
    public Problem(int status, Message detail) {
        this(status, detail, status == 503 ? BUSY_SECONDS : 0);
    }

    private Problem(int status, Message detail, long retrySeconds) {
        super(null, null, false, false);
        this.message = detail;
        this.status = status;
        this.retrySeconds = retrySeconds;
    }

    public static Problem tooOften(Message detail, long retrySeconds) {
        return new Problem(429, detail, retrySeconds);
    }

    public static Problem badRequest(Message detail) {
        return new Problem(400, detail);
    }

    public static Problem notFound(Message detail) {
        return new Problem(404, detail);
    }

    public static Problem conflict(Message detail) {
        return new Problem(409, detail);
    }

    /** How long the client should wait before it asks again; 0 if that would not help. */
    public long retrySeconds() {
        return retrySeconds;
    }

    int status() {
        return status;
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
