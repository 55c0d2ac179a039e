package org.ridgeline.app.participation;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes senders' names and addresses out of a text. It cannot know of other persons that the text speaks of. */
final class Redaction {
    private static final String MARK = "[…]";
    private static final String EMAIL = "[\\p{L}\\w.+'-]{1,64}@[\\p{L}\\w-]{1,63}(?:\\.[\\p{L}\\w-]{1,63}){1,5}";

    /** Nine digits or more however they are grouped, unless they begin with a date; or a code and a shorter number. */
    private static final String PHONE = "(?<!\\d[.,:/-]?)(?!\\d\\d[/-]\\d\\d[/-]\\d{4}\\b)"
            + "(?:\\+|\\(?00?)[1-9](?:[ /()-]{0,3}\\d){7,14}"
            + "|(?:\\+|\\b0)\\d{2,5}[ /-]{0,3}\\d{3,}(?:[ -]\\d{2,}){0,4}";

    private static final int SHORTEST = 3;

    /** Parts of names that tell nobody apart, and that begin sentences too. */
    private static final Pattern PARTICLE = Pattern.compile("(?i)v[ao]n|vom|de[mnr]|het|te[nr]|zu[mr]|[au]nd|the");

    /** A street with its number, and what follows on the same line. */
    private static final Pattern STREET = Pattern.compile("(\\D{3,}\\d+(?: ?\\p{L}\\b)?)(.*)");

    private final Pattern personal;

    /** A public body's name and address are no personal data, but its officer's name is. */
    Redaction(Collection<Statement> senders) {
        Set<String> phrases = new HashSet<>();
        Set<String> words = new HashSet<>();
        for (Statement sender : senders) {
            phrases.add(sender.name());
            words.addAll(wordsOf(sender.name()));
            if (sender.organisation().isEmpty()) {
                phrases.addAll(partsOf(sender.address()));
            }
        }
        // On their own, they count only with a capital: "Klein" and "KLEIN" are names, and "klein" is not.
        String capitalised = words.stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?=\\p{Lu})(?iu:", words.isEmpty() ? "(?!))" : ")"));
        personal = Pattern.compile(EMAIL + "|" + PHONE + "|(?<![\\p{L}\\d])(?:(?iu:" + anyOf(phrases) + ")|"
                + capitalised + ")s?(?![\\p{L}\\d])");
    }

    /** Without titles, initials and particles. The last word is the surname, however short it is. */
    private static Set<String> wordsOf(String name) {
        return Stream.concat(
                        Stream.of(name.split("[\\s,/&()-]+|(?<=\\.)"))
                                .filter(word -> word.length() >= SHORTEST && !word.endsWith("."))
                                .filter(word -> !PARTICLE.matcher(word).matches()),
                        Pattern.compile("(\\p{L}{2,})\\.?$")
                                .matcher(name)
                                .results()
                                .map(last -> last.group(1)))
                .collect(Collectors.toSet());
    }

    /** Those with a number in them. Many type the street and the town on one line. */
    private static List<String> partsOf(String address) {
        return Stream.of(address.split("[\n,]"))
                .flatMap(line -> {
                    Matcher street = STREET.matcher(line);
                    return street.matches() ? Stream.of(line, street.group(1), street.group(2)) : Stream.of(line);
                })
                .filter(part -> part.matches(".*\\d.*") && part.matches(".*\\p{L}.*"))
                .toList();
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
                                .map(phrase -> Stream.of(phrase.split("\\s+|(?<=\\d)(?=\\p{L})|(?<=\\.)(?=\\d)"))
                                        .map(word -> Pattern.quote(word)
                                                .replaceAll(
                                                        "(?iu)str(aße|asse|aat|\\.)\\\\E$",
                                                        "str\\\\E(?:aße|asse|aat|\\\\.)"))
                                        .collect(Collectors.joining("\\s*"))),
                        Stream.of("(?!)"))
                .collect(Collectors.joining("|"));
    }
}
