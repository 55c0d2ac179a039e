package org.ridgeline.cli;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;
import org.ridgeline.model.Progress;
import org.ridgeline.model.TimeLeft;
import org.ridgeline.model.text.Message;

/** Prints a line when a stage begins and ends, and every few seconds between, so that it reads well in a log too. */
public final class ConsoleProgress implements Progress {
    private static final long PAUSE_NANOS = 2_000_000_000L;

    private record Printed(long done, long atNanos, long startNanos) {}

    private final PrintWriter err;
    private final Map<Message, Printed> stages = new HashMap<>();

    public ConsoleProgress(PrintWriter err) {
        this.err = err;
    }

    @Override
    public synchronized void report(Message stage, long done, long total) {
        long now = System.nanoTime();
        Printed last = stages.get(stage);
        if (last == null || (done > last.done() && (done == total || now - last.atNanos() > PAUSE_NANOS))) {
            long start = last == null ? now : last.startNanos();
            stages.put(stage, new Printed(done, now, start));
            err.println(
                    total > 0
                            ? stage + ": " + done + " of " + total + TimeLeft.of(done, total, (now - start) / 1e9)
                            : stage);
            err.flush();
        }
    }
}
