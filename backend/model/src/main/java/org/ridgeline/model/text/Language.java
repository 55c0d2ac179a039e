package org.ridgeline.model.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A language that has a catalogue. */
public final class Language {
    public static final Language ENGLISH = new Language("en", null);

    private final String code;
    private final Catalogue catalogue;

    private Language(String code, @Nullable Catalogue fallback) {
        this.code = code;
        catalogue = new Catalogue(code, fallback);
    }

    /** The command line never looks for them. */
    private static final class Installed {
        static final List<Language> ALL = Stream.concat(
                        Stream.of(ENGLISH),
                        Arrays.stream(Locale.getISOLanguages())
                                .filter(code -> !code.equals(ENGLISH.code) && Catalogue.exists(code))
                                .map(code -> new Language(code, ENGLISH.catalogue)))
                .toList();
    }

    /** English first. */
    public static List<Language> all() {
        return Installed.ALL;
    }

    /** For the first wish that can be met, else English. A wish is a code such as "de-AT", or an Accept-Language header. */
    public static Language choose(@Nullable String... wishes) {
        return Arrays.stream(wishes)
                .filter(Objects::nonNull)
                .flatMap(Language::codesOf)
                .flatMap(code -> named(code).stream())
                .findFirst()
                .orElse(ENGLISH);
    }

    public static Optional<Language> named(String code) {
        return all().stream().filter(language -> language.code.equals(code)).findFirst();
    }

    /** Of ISO 639-1. */
    public String code() {
        return code;
    }

    /** For numbers and dates. */
    public Locale locale() {
        return catalogue.locale();
    }

    public String say(String key, @Nullable Object... arguments) {
        return Message.of(key, arguments).in(this);
    }

    Catalogue catalogue() {
        return catalogue;
    }

    @Override
    public String toString() {
        return code;
    }

    private static Stream<String> codesOf(String wish) {
        try {
            return Locale.LanguageRange.parse(wish).stream()
                    .filter(range -> range.getWeight() > 0)
                    .map(range -> range.getRange().replaceFirst("-.*", ""));
        } catch (IllegalArgumentException malformed) {
            return Stream.empty();
        }
    }

    /** A message in this language, and anything else as its own text. */
    public String text(Object value) {
        return value instanceof Message message ? message.in(this) : value.toString();
    }

    /** A row with its messages in this language. Numbers and other values stay what they are. */
    public List<Object> texts(List<?> values) {
        return values.stream()
                .map(value -> value instanceof Message message ? message.in(this) : (Object) value)
                .toList();
    }
}
