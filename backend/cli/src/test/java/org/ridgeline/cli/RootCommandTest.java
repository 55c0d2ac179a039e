package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class RootCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final CommandLine root = RootCommand.commandLine(List.of(), List.of());

    private int run(String... args) {
        return root.setOut(new PrintWriter(out)).setErr(new PrintWriter(err)).execute(args);
    }

    private int runFailingWith(RuntimeException failure) {
        Runnable failing = () -> {
            throw failure;
        };
        root.addSubcommand("fail", CommandSpec.wrapWithoutInspection(failing));
        return run("fail");
    }

    @Test
    void helpShowsAnExample() {
        assertThat(run("--help")).isZero();
        assertThat(out.toString()).contains("Example:", "ridgeline serve");
    }

    @Test
    void tellsItsVersion() {
        assertThat(run("--version")).isZero();
        assertThat(out.toString().strip()).matches("ridgeline \\d+\\.\\d+\\.\\d+.*");
    }

    @Test
    void badUsagePointsToTheHelp() {
        assertThat(run("--no-such-option")).isEqualTo(2);
        assertThat(err.toString()).contains("--no-such-option", "See 'ridgeline --help'");
    }

    @Test
    void badInputIsOneLineHoweverItIsWrapped() {
        InputException cutOff = new InputException("a.laz", "it is cut off", "Copy it again.");

        assertThat(runFailingWith(new CompletionException(cutOff))).isEqualTo(2);
        assertThat(err.toString().lines()).containsExactly("ridgeline: a.laz: it is cut off. Copy it again.");
    }

    @Test
    void anythingElseIsStatusOne() {
        assertThat(runFailingWith(new IllegalStateException("a fault"))).isEqualTo(1);
    }

    @Test
    void progressShowsTheBeginningAndEndOfEachStageOnce() {
        ConsoleProgress progress = new ConsoleProgress(new PrintWriter(err));
        progress.report(Message.verbatim("Reading"), 0, 3);
        progress.report(Message.verbatim("Reading"), 3, 3);
        progress.report(Message.verbatim("Reading"), 2, 3);
        progress.report(Message.verbatim("Reading"), 3, 3);
        progress.report(Message.verbatim("Writing"), 0, 0);

        assertThat(err.toString().lines()).containsExactly("Reading: 0 of 3", "Reading: 3 of 3", "Writing");
    }
}
