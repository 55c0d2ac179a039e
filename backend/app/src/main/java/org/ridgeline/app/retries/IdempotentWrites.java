package org.ridgeline.app.retries;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.UncheckedIOException;
import java.util.List;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.http.Problem;
import org.ridgeline.model.text.Message;

/** Answers a write whose {@code Idempotency-Key} has succeeded before with that answer, and does not do it again. */
final class IdempotentWrites {
    private static final Logger LOG = Logger.getLogger(IdempotentWrites.class);
    private static final String HEADER = "Idempotency-Key";
    private static final String CLAIMED = RetryKey.class.getName();

    /** Its answers are cookies, which a receipt does not hold. Signing in twice does no harm. */
    private static final String SESSION = "/api/v1/session";

    private final Receipts receipts;
    private final Caller caller;
    private final ObjectMapper json;

    IdempotentWrites(Receipts receipts, Caller caller, ObjectMapper json) {
        this.receipts = receipts;
        this.caller = caller;
        this.json = json;
    }

    /** After the guards, so that a request which they refuse leaves no receipt. */
    @ServerRequestFilter(priority = Priorities.USER + 1)
    Uni<Response> replay(ContainerRequestContext request) {
        String typed = request.getHeaderString(HEADER);
        String path = request.getUriInfo().getPath();
        if (typed == null || List.of("GET", "HEAD").contains(request.getMethod()) || path.startsWith(SESSION)) {
            return Uni.createFrom().nullItem();
        } else if (!typed.matches("\\p{Graph}{16,200}")) {
            throw Problem.badRequest(Message.of("server.giveIdempotencyKey"));
        }
        RetryKey key = new RetryKey(
                typed,
                caller.name(),
                request.getMethod() + " " + path + "?"
                        + request.getUriInfo().getRequestUri().getRawQuery());
        return receipts.claim(key).map(earlier -> {
            if (earlier.isEmpty()) {
                request.setProperty(CLAIMED, key);
            }
            return earlier.map(receipt -> answerOf(receipt, key)).orElse(null);
        });
    }

    /** The write stands whether or not its receipt can be stored. */
    @ServerResponseFilter
    Uni<Void> keep(ContainerRequestContext request, ContainerResponseContext response) {
        if (!(request.getProperty(CLAIMED) instanceof RetryKey key)) {
            return Uni.createFrom().voidItem();
        }
        Object entity = response.getEntity();
        boolean isJson = !(entity instanceof byte[] || entity instanceof String || entity instanceof StreamingOutput);
        return (response.getStatus() < 300 && isJson
                        ? receipts.settle(key, response.getStatus(), bytesOf(entity))
                        : receipts.release(key))
                .onFailure()
                .invoke(failure -> LOG.warnf("A receipt was not stored: %s", failure.getMessage()))
                .onFailure()
                .recoverWithNull()
                .replaceWithVoid();
    }

    private byte[] bytesOf(@Nullable Object entity) {
        try {
            return entity == null ? new byte[0] : json.writeValueAsBytes(entity);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Response answerOf(ReceiptRow receipt, RetryKey key) {
        if (receipt.status == ReceiptRow.UNDER_WAY) {
            throw new Problem(503, Message.of("server.serverStillWorking"));
        }
        byte[] answer = key.open(receipt.answer);
        Response.ResponseBuilder response = Response.status(receipt.status);
        return (answer.length == 0 ? response : response.entity(answer).type(MediaType.APPLICATION_JSON)).build();
    }
}
