package org.ridgeline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ridgeline.pipeline.planning.RuleBook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ridgeline rules}. */
@Command(
        name = "rules",
        description = "Lists the planning rules.",
        footer = {"%nExample:", "  ridgeline rules --json > our-rules.json"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class RulesCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Option(names = "--json", description = "Print the built-in rules in full, as a pattern for a city's own.")
    boolean json;

    @Option(names = "--rules", paramLabel = "FILE", description = "Check and list a city's own rules too.")
    List<Path> rules = new ArrayList<>();

    @Mixin
    ThreadsOption threads;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.print(RuleBook.builtInText());
        } else {
            RuleBook.with(rules).forEach(rule -> out.printf(Locale.ROOT, "%-18s %s%n", rule.id(), rule.name()));
        }
        out.flush();
    }
}
