package org.ridgeline.model.text;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something to say, in no language yet.
 *
 * @param key names an ICU pattern in the catalogues, such as {@code projects.noProject}
 * @param arguments for the pattern's {0}, {1} and so on: texts, numbers and other messages
 */
public record Message(String key, List<Object> arguments) implements Serializable {
    /** The key of arguments that are strung together, with the first between the others. */
    static final String JOINED = "";

    public static final Message NONE = new Message(JOINED, List.of(""));

    /** An argument that is no number and no message counts as its text. */
    public static Message of(String key, @Nullable Object... arguments) {
        return new Message(key, Arrays.stream(arguments).map(Message::argument).toList());
    }

    /** A text that is the same in every language: a person's own words, a name, or what a library has said. */
    public static Message verbatim(@Nullable String text) {
        return text == null || text.isEmpty() ? NONE : of(JOINED, "", text);
    }

    /** Messages or texts in a row. Empty ones are left out. */
    public static Message join(String separator, Collection<?> parts) {
        List<?> said = parts.stream()
                .filter(part -> !part.equals(NONE) && !part.equals(""))
                .toList();
        if (said.size() == 1 && said.get(0) instanceof Message only) {
            return only;
        }
        return said.isEmpty()
                ? NONE
                : of(JOINED, Stream.concat(Stream.of(separator), said.stream()).toArray());
    }

    public static Message sentences(Message... sentences) {
        return join(" ", List.of(sentences));
    }

    public boolean isEmpty() {
        return equals(NONE);
    }

    /** With a change made to each argument that is a text, also within other messages. */
    public Message mapTexts(Function<String, Object> change) {
        return of(
                key,
                arguments.stream()
                        .map(argument -> argument instanceof Message inner
                                ? inner.mapTexts(change)
                                : argument instanceof String text ? change.apply(text) : argument)
                        .toArray());
    }

    public String in(Language language) {
        Object[] values = arguments.stream()
                .map(argument -> argument instanceof Message inner ? inner.in(language) : argument)
                .toArray();
        return key.equals(JOINED)
                ? Arrays.stream(values).skip(1).map(String::valueOf).collect(Collectors.joining((String) values[0]))
                : language.catalogue().format(key, values);
    }

    /** In English, as the command line, the log and exported files have it. */
    @Override
    public String toString() {
        return in(Language.ENGLISH);
    }

    private static Object argument(@Nullable Object value) {
        if (value instanceof Double || value instanceof Float) {
            return ((Number) value).doubleValue();
        } else if (value instanceof Number whole) {
            return whole.longValue();
        }
        return value instanceof Message ? value : String.valueOf(value);
    }
}
