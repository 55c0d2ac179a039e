package org.ridgeline.pipeline.planning;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.study.Rule;
import org.ridgeline.formats.json.JsonText;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

/** The rules that come with Ridgeline, and those that a city adds in files of the same form. */
public final class RuleBook {
    private static final int MOST = 200;
    private static final Pattern KEY = Pattern.compile("rules\\.\\w+");

    private RuleBook() {}

    /** The built-in rules as JSON, which is also the pattern for a city's own. */
    public static String builtInText() {
        return KEY.matcher(builtIn()).replaceAll(key -> Matcher.quoteReplacement(Language.ENGLISH.say(key.group())));
    }

    /** Their names and notes are keys of messages. */
    private static String builtIn() {
        try (InputStream in = Objects.requireNonNull(RuleBook.class.getResourceAsStream("rules.json"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file's rule replaces an earlier one of the same id. */
    public static List<Rule> with(List<Path> files) {
        Map<String, Rule> rules = new LinkedHashMap<>();
        add(JsonText.parse(builtIn(), "Built-in rules"), "Built-in rules", false, rules);
        files.forEach(file -> add(JsonText.read(file), file.toString(), true, rules));
        return List.copyOf(rules.values());
    }

    private static void add(@Nullable Object json, String source, boolean own, Map<String, Rule> rules) {
        List<?> items = json instanceof List<?> list ? list : Collections.singletonList(json);
        if (items.size() > MOST) {
            throw new InputException(
                    source, Message.of("analysis.moreThanLimit", MOST), Message.of("analysis.keepThoseUsed"));
        }
        items.stream()
                .map(item -> Rule.of(item, source, own))
                .forEach(rule -> rules.put(rule.id().toLowerCase(Locale.ROOT), rule));
    }
}
