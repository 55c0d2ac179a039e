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
import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;

/** Turns every failure of a request into a problem document. */
final class ProblemMappers {
    private static final Logger LOG = Logger.getLogger(ProblemMappers.class);
    private static final Pattern BROKEN_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

    @ServerExceptionMapper
    Response refused(Problem problem) {
        return Response.fromResponse(respond(problem.status(), Explained.by(problem)))
                .header(HttpHeaders.RETRY_AFTER, problem.retrySeconds() > 0 ? problem.retrySeconds() : null)
                .build();
    }

    @ServerExceptionMapper(UnauthorizedException.class)
    Response anonymous(HttpHeaders request) {
        return respond(
                401,
                request.getHeaderString("X-Requested-With") != null
                        ? Message.of("server.yourSessionEnded")
                        : Message.of("server.needsAccountSign"));
    }

    @ServerExceptionMapper(ForbiddenException.class)
    Response wrongRole() {
        return respond(403, Message.of("server.yourAccountDoes"));
    }

    @ServerExceptionMapper
    Response badInput(InputException problem) {
        return respond(422, Explained.by(problem));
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
                    400, Message.of("server.noFieldFields", unknown.getPropertyName(), unknown.getKnownPropertyIds()));
        }
        if (problem instanceof JsonMappingException mapping
                && !mapping.getPath().isEmpty()) {
            return respond(
                    400,
                    Message.of("server.fieldWrongType", mapping.getPath().get(0).getFieldName()));
        }
        return respond(400, Message.of("server.bodyNotJson"));
    }

    @ServerExceptionMapper
    Response failed(Throwable failure) {
        if (Outages.isFullDisk(failure)) {
            LOG.error("A request failed, because the disk is full.");
            return respond(507, Message.of("server.serversDiskFull"));
        } else if (Outages.isDatabaseAway(failure)) {
            return refused(new Problem(503, Message.of("server.serversDatabaseAway")));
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
                .end(Json.encode(ProblemDocument.of(status, null).in(RequestLanguage.of(context.request()))));
    }

    private static Response respond(int status, @Nullable Message detail) {
        return Response.status(status)
                .type(ProblemDocument.MEDIA_TYPE)
                .header(HttpHeaders.WWW_AUTHENTICATE, status == 401 ? "Bearer" : null)
                .entity(ProblemDocument.of(status, detail))
                .build();
    }
}
