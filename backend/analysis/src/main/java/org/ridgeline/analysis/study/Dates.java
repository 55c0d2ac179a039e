package org.ridgeline.analysis.study;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.text.Explained;
import org.ridgeline.model.text.Message;

/** Dates as people and spreadsheets spell them. What cannot be read throws a DateTimeException. */
final class Dates {
    private static final String LEAP_YEAR = "2024";

    /** Day and month could be either way round. The message gives both readings. */
    static final class Ambiguous extends DateTimeException implements Explained {
        private static final long serialVersionUID = 1L;

        private final Message message;

        Ambiguous(int first, int second) {
            super("Day and month could be either way round");
            message = Message.of(
                    "analysis.dateEitherWay",
                    Quantities.day(LocalDate.of(2024, second, first)),
                    Quantities.day(LocalDate.of(2024, first, second)));
        }

        @Override
        public String getMessage() {
            return message.toString();
        }

        @Override
        public Message message() {
            return message;
        }
    }

    private Dates() {}

    /** 2025-03-21, 2025/3/21, 20250321, 21.3.2025, 21 March 2025, 21. März 2025, Mar 21, 2025 or 3/21/2025. */
    static LocalDate date(String text) {
        String[] parts = text.toLowerCase(Locale.ROOT)
                .replaceFirst("[t ]00:00(:00)?$", "")
                .replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3")
                .replaceFirst("(?<=\\d)(st|nd|rd|th)\\b", "")
                .split("[-./, ]+", 0);
        if (parts.length != 3) {
            throw new DateTimeException(text);
        } else if (parts[0].matches("\\d{4}")) {
            return LocalDate.of(number(parts[0]), month(parts[1]), number(parts[2]));
        } else if (!parts[2].matches("\\d{4}")) {
            throw new DateTimeException(text);
        }
        int first = month(parts[0]);
        int second = month(parts[1]);
        boolean named = !parts[0].matches("\\d+");
        if (!named
                && parts[1].matches("\\d+")
                && !text.contains(".")
                && first != second
                && Math.max(first, second) <= 12) {
            throw new Ambiguous(first, second);
        }
        return named || second > 12
                ? LocalDate.of(number(parts[2]), first, number(parts[1]))
                : LocalDate.of(number(parts[2]), second, first);
    }

    /** A day of any year as MM-DD, from that or a {@link #date} without its year. */
    static String day(String text) {
        LocalDate date = date(text.matches("\\d+-\\d+") ? LEAP_YEAR + "-" + text : text + " " + LEAP_YEAR);
        return date.toString().substring(LEAP_YEAR.length() + 1);
    }

    /** The number that a word is, or that of the month whose English or German name it begins. */
    private static int month(String word) {
        for (int month = 1; month <= 12 && word.length() >= 3; month++) {
            for (Locale language : List.of(Locale.ENGLISH, Locale.GERMAN)) {
                if (name(month, language).toLowerCase(Locale.ROOT).startsWith(word)) {
                    return month;
                }
            }
        }
        return number(word);
    }

    private static int number(String word) {
        if (!word.matches("0*[1-9]\\d{0,3}")) {
            throw new DateTimeException(word);
        }
        return Integer.parseInt(word);
    }

    private static String name(int month, Locale language) {
        return Month.of(month).getDisplayName(TextStyle.FULL, language);
    }
}
