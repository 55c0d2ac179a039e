package org.ridgeline.app.participation;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.projects.Project;

/**
 * What editors write and choose for a consultation. It is stored as JSON: add fields, never rename them.
 *
 * @param variants by the ids that they have in the project
 * @param moderation "before" or "after" a comment is shown
 * @param comments when comments are taken; never, if null
 * @param voting "none", "browser" or "code"
 * @param liveResults whether the public sees the count before the vote has ended
 */
record Content(
        Text title,
        Text summary,
        Text description,
        List<Event> events,
        List<Choice> variants,
        List<Category> categories,
        String moderation,
        @Nullable Period comments,
        String voting,
        @Nullable Period vote,
        boolean liveResults) {
    private static final int LINE = 200;
    private static final int MOST_VARIANTS = 6;

    private static final Text UNTITLED = new Text("Untitled consultation", "Beteiligung ohne Titel");

    static final List<Category> USUAL_CATEGORIES = List.of(
            new Category("buildings", new Text("Buildings", "Gebäude")),
            new Category("sun", new Text("Sun and views", "Sonne und Ausblick")),
            new Category("open-space", new Text("Open space", "Freiraum")),
            new Category("traffic", new Text("Traffic", "Verkehr")),
            new Category("other", new Text("Other", "Sonstiges")));

    record Event(String date, Text title) {}

    record Choice(String id, Text name, Text description) {}

    record Category(String id, Text name) {}

    /** From the start of one day to the end of another, in the city's time zone. */
    record Period(String from, String until) {
        /** "coming", "open" or "closed"; "none" if there is no period. */
        static String phase(@Nullable Period period, LocalDate today) {
            if (period == null) {
                return "none";
            }
            return today.isBefore(day(period.from)) ? "coming" : today.isAfter(day(period.until)) ? "closed" : "open";
        }
    }

    /** A first draft. The project's and its variants' names are the planners' own, so others stand in for them. */
    static Content of(Project project) {
        List<Project.Option> options = project.variants();
        return new Content(
                UNTITLED,
                Text.NONE,
                Text.NONE,
                List.of(),
                IntStream.range(0, Math.min(MOST_VARIANTS, options.size()))
                        .mapToObj(i -> new Choice(options.get(i).id(), unnamed(i), Text.NONE))
                        .toList(),
                USUAL_CATEGORIES,
                "before",
                null,
                "none",
                null,
                false);
    }

    /** As it is kept; else the request ends with 400. A request may leave out any field. */
    Content checked() {
        String mode = oneOf("voting", voting, "none", "browser", "code");
        List<Choice> choices = each(
                variants,
                "variants",
                1,
                MOST_VARIANTS,
                choice -> new Choice(
                        id(choice.id),
                        Text.checked(choice.name, "A variant's name", LINE, true),
                        Text.checked(choice.description, "A variant's description", 2000, false)));
        List<Category> topics = each(
                categories,
                "categories",
                0,
                20,
                category ->
                        new Category(id(category.id), Text.checked(category.name, "A category's name", LINE, true)));
        if (choices.stream().map(Choice::id).distinct().count() < choices.size()
                || topics.stream().map(Category::id).distinct().count() < topics.size()) {
            throw Problem.badRequest("Two variants or two categories have the same id.");
        } else if (!mode.equals("none") && (vote == null || choices.size() < 2)) {
            throw Problem.badRequest("A vote needs two dates and at least two variants.");
        }
        return new Content(
                Text.checked(title, "The title", LINE, true),
                Text.checked(summary, "The summary", 1000, false),
                Text.checked(description, "The description", 20_000, false),
                each(
                                events,
                                "dates",
                                0,
                                50,
                                event -> new Event(
                                        day(event.date).toString(),
                                        Text.checked(event.title, "A date's title", LINE, true)))
                        .stream()
                        .sorted(Comparator.comparing(Event::date))
                        .toList(),
                choices,
                topics,
                oneOf("moderation", moderation, "before", "after"),
                checked(comments),
                mode,
                mode.equals("none") ? null : checked(vote),
                liveResults);
    }

    /** As an edit of a {@code former} one: a name that is written in one language ends its stand-in in the other too. */
    Content after(Content former) {
        List<Choice> named = variants.stream()
                .map(choice -> {
                    int index = former.variantIds().indexOf(choice.id);
                    return index >= 0 && former.variants.get(index).name.equals(unnamed(index))
                            ? new Choice(choice.id, choice.name.replacing(unnamed(index)), choice.description)
                            : choice;
                })
                .toList();
        return new Content(
                title.replacing(UNTITLED),
                summary,
                description,
                events,
                named,
                categories,
                moderation,
                comments,
                voting,
                vote,
                liveResults);
    }

    private static Text unnamed(int index) {
        return new Text("Variant " + (index + 1), "Variante " + (index + 1));
    }

    List<String> variantIds() {
        return variants.stream().map(Choice::id).toList();
    }

    private static @Nullable Period checked(@Nullable Period period) {
        if (period != null && day(period.until).isBefore(day(period.from))) {
            throw Problem.badRequest("A period ends before it begins. Check its dates.");
        }
        return period;
    }

    private static LocalDate day(@Nullable String date) {
        try {
            if (date != null && date.matches("\\d{4}-.*")) {
                return LocalDate.parse(date);
            }
        } catch (DateTimeParseException wrong) {
            throw Problem.badRequest("A date is not in the calendar. Write it as 2027-03-21.");
        }
        throw Problem.badRequest("A date is missing. Write it as 2027-03-21.");
    }

    private static String id(@Nullable String id) {
        if (id == null || !id.matches("[\\w-]{1,40}")) {
            throw Problem.badRequest("Each variant and category needs an id of up to 40 letters, digits and hyphens.");
        }
        return id;
    }

    /** The first choice is the default. */
    private static String oneOf(String field, @Nullable String value, String... choices) {
        if (value != null && !List.of(choices).contains(value)) {
            throw Problem.badRequest("Give " + field + " as one of: " + String.join(", ", choices) + ".");
        }
        return value == null ? choices[0] : value;
    }

    private static <T> List<T> each(@Nullable List<T> list, String what, int least, int most, Function<T, T> check) {
        List<T> items = list == null ? List.of() : list;
        if (items.size() < least || items.size() > most || items.stream().anyMatch(Objects::isNull)) {
            throw Problem.badRequest("A consultation has from " + least + " to " + most + " " + what + ".");
        }
        return items.stream().map(check).toList();
    }
}
