package org.ridgeline.app.http;

/** A request that cannot be answered. It reaches the client as an RFC 9457 problem document. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private static final int BUSY_SECONDS = 5;

    private final int status;
    private final long retrySeconds;

    /** @param detail the cause and the remedy, for the user */
    public Problem(int status, String detail) {
        this(status, detail, status == 503 ? BUSY_SECONDS : 0);
    }

    private Problem(int status, String detail, long retrySeconds) {
        super(detail, null, false, false);
        this.status = status;
        this.retrySeconds = retrySeconds;
    }

    public static Problem tooOften(String detail, long retrySeconds) {
        return new Problem(429, detail, retrySeconds);
    }

    public static Problem badRequest(String detail) {
        return new Problem(400, detail);
    }

    public static Problem notFound(String detail) {
        return new Problem(404, detail);
    }

    public static Problem conflict(String detail) {
        return new Problem(409, detail);
    }

    /** How long the client should wait before it asks again; 0 if that would not help. */
    public long retrySeconds() {
        return retrySeconds;
    }

    int status() {
        return status;
    }
}
