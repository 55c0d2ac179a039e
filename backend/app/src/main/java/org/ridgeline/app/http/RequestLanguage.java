package org.ridgeline.app.http;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.jackson.ObjectMapperCustomizer;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import org.ridgeline.formats.json.MessageJson;
import org.ridgeline.model.text.Language;

/** The reader's language: that of {@code ?lang=}, else of Accept-Language, else English. JSON answers speak it. */
@Singleton
public final class RequestLanguage implements ObjectMapperCustomizer {
    private static final String CHOSEN = Language.class.getName();

    private final CurrentVertxRequest request;

    RequestLanguage(CurrentVertxRequest request) {
        this.request = request;
    }

    /** A long answer asks for each of its messages. */
    public Language get() {
        RoutingContext context = request.getCurrent();
        return (Language) context.data().computeIfAbsent(CHOSEN, name -> of(context.request()));
    }

    public static Language of(HttpServerRequest request) {
        // A malformed address has no parameters, and is refused in the language of the header.
        String asked = String.valueOf(request.query()).replaceFirst("^(?:.*&)?lang=([\\w-]+).*|.*", "$1");
        return Language.choose(asked, request.getHeader("Accept-Language"));
    }

    @Override
    public void customize(ObjectMapper mapper) {
        mapper.registerModule(MessageJson.spoken(this::get));
    }
}
