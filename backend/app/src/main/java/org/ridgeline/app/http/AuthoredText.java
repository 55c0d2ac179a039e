package org.ridgeline.app.http;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

/**
 * What an editor wrote, by language code. One language is enough: it stands in for the others. In JSON it is an object such
 * as {@code {"en": "Town hall", "de": ""}}, with a member for each of the server's languages.
 */
public record AuthoredText(@JsonValue Map<String, String> texts) {
    public static final AuthoredText NONE = new AuthoredText(Map.of());

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public AuthoredText {
        Map<String, String> all = new LinkedHashMap<>();
        Language.all().forEach(language -> all.put(language.code(), ""));
        texts.forEach((code, text) -> all.put(code, Objects.requireNonNullElse(text, "")));
        texts = Collections.unmodifiableMap(all);
    }

    /** The product's own words, in every language. */
    public static AuthoredText of(Message message) {
        return new AuthoredText(Language.all().stream().collect(Collectors.toMap(Language::code, message::in)));
    }

    /** Cleaned; else the request ends with 400, naming the text as {@code what}. */
    public static AuthoredText checked(@Nullable AuthoredText typed, Message what, int longest, boolean required) {
        AuthoredText given = Objects.requireNonNullElse(typed, NONE);
        for (String code : given.texts.keySet()) {
            if (!Set.of(Locale.getISOLanguages()).contains(code)) {
                throw Problem.badRequest(Message.of("server.noLanguageCode", code));
            }
        }
        AuthoredText clean = given.map((code, text) -> TypedText.clean(text, what, longest));
        if (required && clean.isBlank()) {
            throw Problem.badRequest(Message.of("participate.missing", what));
        }
        return clean;
    }

    public boolean isBlank() {
        return texts.values().stream().allMatch(String::isEmpty);
    }

    /** Whether nothing but a stand-in has been written. */
    public boolean isOnly(AuthoredText standIn) {
        return without(standIn).isBlank();
    }

    /** Without what is left of a stand-in, if anything else has been written. */
    public AuthoredText replacing(AuthoredText standIn) {
        return isOnly(standIn) ? this : without(standIn);
    }

    /** In a language, or else in the first that has been written. */
    public String in(Language language) {
        return Stream.concat(Stream.of(texts.getOrDefault(language.code(), "")), texts.values().stream())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private AuthoredText without(AuthoredText standIn) {
        return map((code, text) -> text.equals(standIn.texts.get(code)) ? "" : text);
    }

    private AuthoredText map(BinaryOperator<String> change) {
        Map<String, String> changed = new LinkedHashMap<>(texts);
        changed.replaceAll(change);
        return new AuthoredText(changed);
    }
}
