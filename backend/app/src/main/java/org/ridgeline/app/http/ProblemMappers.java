package org.ridgeline.app.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.vertx.core.json.Json;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.database.Outages;
import org.ridgeline.model.InputException;

/** Turns every failure of a request into a problem document. */
final class ProblemMappers {
    private static final Logger LOG = Logger.getLogger(ProblemMappers.class);
    private static final Pattern BROKEN_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

    @ServerExceptionMapper
    Response refused(Problem problem) {
        return Response.fromResponse(respond(problem.status(), problem.getMessage()))
                .header(HttpHeaders.RETRY_AFTER, problem.retrySeconds() > 0 ? problem.retrySeconds() : null)
                .build();
    }

    @ServerExceptionMapper(UnauthorizedException.class)
    Response anonymous(HttpHeaders request) {
        return respond(
                401,
                request.getHeaderString("X-Requested-With") != null
                        ? "Your session has ended. Sign in, then try again."
                        : "This needs an account. Sign in, or send the administrator's token as a bearer token.");
    }

    @ServerExceptionMapper(ForbiddenException.class)
    Response wrongRole() {
        return respond(403, "Your account does not have the role for this.");
    }

    @ServerExceptionMapper
    Response badInput(InputException problem) {
        return respond(422, problem.getMessage());
    }

    @ServerExceptionMapper
    Response unmatched(WebApplicationException problem) {
        return problem.getCause() instanceof JsonProcessingException json
                ? badJson(json)
                : respond(problem.getResponse().getStatus(), null);
    }

    @ServerExceptionMapper({JsonProcessingException.class, MismatchedInputException.class})
    Response badJson(JsonProcessingException problem) {
        if (problem instanceof UnrecognizedPropertyException unknown) {
            return respond(
                    400,
                    "There is no field '" + unknown.getPropertyName() + "'. The fields are "
                            + unknown.getKnownPropertyIds() + ".");
        }
        if (problem instanceof JsonMappingException mapping
                && !mapping.getPath().isEmpty()) {
            return respond(400, "The field '" + mapping.getPath().get(0).getFieldName() + "' has the wrong type.");
        }
        return respond(400, "The body is not a JSON object.");
    }

    @ServerExceptionMapper
    Response failed(Throwable failure) {
        if (Outages.isFullDisk(failure)) {
            LOG.error("A request failed, because the disk is full.");
            return respond(507, "The server's disk is full, so this was not saved. Try again when there is room.");
        } else if (Outages.isDatabaseAway(failure)) {
            return refused(new Problem(503, "The server's database is away. Try again in a moment."));
        }
        LOG.error("A request failed", failure);
        return respond(500, null);
    }

    /** Covers what fails before a REST method is chosen, such as an address with a broken escape. */
    void coverRouter(@Observes Router router) {
        router.route().order(Integer.MIN_VALUE).handler(context -> {
            if (BROKEN_ESCAPE.matcher(context.request().uri()).find()) {
                send(context, 400);
            } else {
                context.next();
            }
        });
        for (int status : new int[] {400, 404, 405}) {
            router.errorHandler(status, context -> send(context, status));
        }
    }

    private static void send(RoutingContext context, int status) {
        context.response()
                .setStatusCode(status)
                .putHeader(HttpHeaders.CONTENT_TYPE, ProblemDocument.MEDIA_TYPE)
                .end(Json.encode(ProblemDocument.of(status, null)));
    }

    private static Response respond(int status, @Nullable String detail) {
        return Response.status(status)
                .type(ProblemDocument.MEDIA_TYPE)
                .header(HttpHeaders.WWW_AUTHENTICATE, status == 401 ? "Bearer" : null)
                .entity(ProblemDocument.of(status, detail))
                .build();
    }
}
