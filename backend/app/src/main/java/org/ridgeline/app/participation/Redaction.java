package org.ridgeline.app.participation;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes senders' names and addresses out of a text. It cannot know of other persons that the text speaks of. */
final class Redaction {
    private static final String MARK = "[…]";
    private static final String CONTACT = "[\\w.+-]{1,64}@[\\w-]{1,63}(?:\\.[\\w-]{1,63}){1,5}"
            + "|(?:\\+|\\b0)\\d{2,5}[ /-]{0,3}\\d{3,}(?:[ -]\\d{2,}){0,4}";
    private static final int SHORTEST = 3;

    private final Pattern personal;

    /** A public body's name and address are no personal data, but its officer's name is. */
    Redaction(Collection<Statement> senders) {
        Set<String> phrases = new HashSet<>();
        Set<String> words = new HashSet<>();
        for (Statement sender : senders) {
            phrases.add(sender.name());
            // On their own, they count only as they are written: "Klein" is a name, and "klein" is not.
            Stream.of(sender.name().split("[\\s,]+"))
                    .filter(word -> word.length() >= SHORTEST && !word.endsWith("."))
                    .filter(word -> Character.isUpperCase(word.codePointAt(0))
                            || sender.name().endsWith(word))
                    .forEach(word -> words.add(word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1)));
            if (sender.organisation().isEmpty()) {
                Stream.of(sender.address().split("[\n,]"))
                        .filter(line -> line.matches(".*\\d.*"))
                        .forEach(phrases::add);
            }
        }
        personal = Pattern.compile(
                CONTACT + "|(?<![\\p{L}\\d])(?:(?iu:" + anyOf(phrases) + ")|" + anyOf(words) + ")s?(?![\\p{L}\\d])");
    }

    String of(String text) {
        return personal.matcher(text).replaceAll(MARK);
    }

    /** The longest first, with any blanks between their words, and a street however it is abbreviated. */
    private static String anyOf(Set<String> phrases) {
        return Stream.concat(
                        phrases.stream()
                                .map(String::strip)
                                .filter(phrase -> phrase.length() >= SHORTEST)
                                .sorted(Comparator.comparingInt(String::length).reversed())
                                .map(phrase -> Stream.of(phrase.split("\\s+"))
                                        .map(word -> Pattern.quote(word)
                                                .replaceAll(
                                                        "(?iu)str(aße|asse|aat|\\.)\\\\E$",
                                                        "str\\\\E(?:aße|asse|aat|\\\\.)"))
                                        .collect(Collectors.joining("\\s*"))),
                        Stream.of("(?!)"))
                .collect(Collectors.joining("|"));
    }
}
