package org.ridgeline.app.participation;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.AuthoredText;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.openapi.OneOf;
import org.ridgeline.app.projects.Project;
import org.ridgeline.model.text.Message;

/**
 * What editors write and choose for a consultation. It is stored as JSON: add fields, never rename them.
 *
 * @param variants by the ids that they have in the project
 * @param moderation "before" or "after" a comment is shown
 * @param comments when comments are taken; never, if null
 * @param voting "none", "browser" or "code"
 * @param liveResults whether the public sees the count before the vote has ended
 * @param procedure null unless formal statements are taken
 */
record Content(
        AuthoredText title,
        AuthoredText summary,
        AuthoredText description,
        List<Event> events,
        List<Choice> variants,
        List<Category> categories,
        @OneOf({"before", "after"}) String moderation,
        @Nullable Period comments,
        @OneOf({"none", "browser", "code"}) String voting,
        @Nullable Period vote,
        boolean liveResults,
        @Nullable Procedure procedure) {
    private static final int LINE = 200;
    private static final int MOST_VARIANTS = 6;

    private static final AuthoredText UNTITLED = AuthoredText.of(Message.of("participate.untitled"));

    static final List<Category> USUAL_CATEGORIES = List.of(
            new Category("buildings", AuthoredText.of(Message.of("participate.topicBuildings"))),
            new Category("sun", AuthoredText.of(Message.of("participate.topicSun"))),
            new Category("open-space", AuthoredText.of(Message.of("participate.topicOpenSpace"))),
            new Category("traffic", AuthoredText.of(Message.of("participate.topicTraffic"))),
            new Category("other", AuthoredText.of(Message.of("participate.topicOther"))));

    record Event(String date, AuthoredText title) {}

    record Choice(String id, AuthoredText name, AuthoredText description) {}

    record Category(String id, AuthoredText name) {}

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
                AuthoredText.NONE,
                AuthoredText.NONE,
                List.of(),
                IntStream.range(0, Math.min(MOST_VARIANTS, options.size()))
                        .mapToObj(i -> new Choice(options.get(i).id(), unnamed(i), AuthoredText.NONE))
                        .toList(),
                USUAL_CATEGORIES,
                "before",
                null,
                "none",
                null,
                false,
                null);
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
                        AuthoredText.checked(choice.name, Message.of("participate.variantsName"), LINE, true),
                        AuthoredText.checked(
                                choice.description, Message.of("participate.variantsDescription"), 2000, false)));
        List<Category> topics = each(
                categories,
                "categories",
                0,
                20,
                category -> new Category(
                        id(category.id),
                        AuthoredText.checked(category.name, Message.of("participate.categorysName"), LINE, true)));
        if (choices.stream().map(Choice::id).distinct().count() < choices.size()
                || topics.stream().map(Category::id).distinct().count() < topics.size()) {
            throw Problem.badRequest(Message.of("participate.twoVariantsTwo"));
        } else if (!mode.equals("none") && (vote == null || choices.size() < 2)) {
            throw Problem.badRequest(
                    Message.of(vote == null ? "participate.voteNeedsDates" : "participate.voteNeedsVariants"));
        }
        return new Content(
                AuthoredText.checked(title, Message.of("participate.title"), LINE, true),
                AuthoredText.checked(summary, Message.of("participate.summary"), 1000, false),
                AuthoredText.checked(description, Message.of("participate.description"), 20_000, false),
                each(
                                events,
                                "dates",
                                0,
                                50,
                                event -> new Event(
                                        day(event.date).toString(),
                                        AuthoredText.checked(
                                                event.title, Message.of("participate.datesTitle"), LINE, true)))
                        .stream()
                        .sorted(Comparator.comparing(Event::date))
                        .toList(),
                choices,
                topics,
                oneOf("moderation", moderation, "before", "after"),
                checked(comments),
                mode,
                mode.equals("none") ? null : checked(vote),
                liveResults,
                procedure == null ? null : procedure.checked());
    }

    /** As an edit of a {@code former} one: a name that is written in one language ends its stand-in in the other too. */
    Content after(Content former) {
        List<Choice> named = variants.stream()
                .map(choice -> {
                    int index = former.variantIds().indexOf(choice.id);
                    return index >= 0 && former.variants.get(index).name.isOnly(unnamed(index))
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
                liveResults,
                procedure);
    }

    /** The names of the parts in which it differs from a {@code former} one. */
    List<Message> changesSince(Content former) {
        Map<Message, Function<Content, List<?>>> parts = new LinkedHashMap<>();
        parts.put(Message.of("procedure.partTexts"), it -> List.of(it.title, it.summary, it.description));
        parts.put(Message.of("participate.dates"), Content::events);
        parts.put(Message.of("participate.variants"), Content::variants);
        parts.put(Message.of("common.comments"), it -> Arrays.asList(it.categories, it.moderation, it.comments));
        parts.put(Message.of("participate.vote"), it -> Arrays.asList(it.voting, it.vote, it.liveResults));
        parts.put(
                Message.of("procedure.partNotices"),
                it -> it.procedure == null ? List.of() : List.of(it.procedure.authority(), it.procedure.privacy()));
        return parts.entrySet().stream()
                .filter(part ->
                        !part.getValue().apply(this).equals(part.getValue().apply(former)))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static AuthoredText unnamed(int index) {
        return AuthoredText.of(Message.of("participate.unnamedVariant", index + 1));
    }

    List<String> variantIds() {
        return variants.stream().map(Choice::id).toList();
    }

    static @Nullable Period checked(@Nullable Period period) {
        if (period != null && day(period.until).isBefore(day(period.from))) {
            throw Problem.badRequest(Message.of("participate.periodEndsBefore"));
        }
        return period;
    }

    static LocalDate day(@Nullable String date) {
        try {
            if (date != null && date.matches("\\d{4}-.*")) {
                return LocalDate.parse(date);
            }
        } catch (DateTimeParseException wrong) {
            throw Problem.badRequest(Message.of("participate.dateNotCalendar"));
        }
        throw Problem.badRequest(Message.of("participate.dateMissingWrite"));
    }

    private static String id(@Nullable String id) {
        if (id == null || !id.matches("[\\w-]{1,40}")) {
            throw Problem.badRequest(Message.of("participate.eachVariantCategory"));
        }
        return id;
    }

    /** The first choice is the default. */
    private static String oneOf(String field, @Nullable String value, String... choices) {
        if (value != null && !List.of(choices).contains(value)) {
            throw Problem.badRequest(Message.of("participate.giveOne", field, String.join(", ", choices)));
        }
        return value == null ? choices[0] : value;
    }

    private static <T> List<T> each(@Nullable List<T> list, String what, int least, int most, Function<T, T> check) {
        List<T> items = list == null ? List.of() : list;
        if (items.size() < least || items.size() > most || items.stream().anyMatch(Objects::isNull)) {
            throw Problem.badRequest(Message.of("participate.listLength", least, most, what));
        }
        return items.stream().map(check).toList();
    }
}
