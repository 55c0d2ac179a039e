package org.ridgeline.cli;

import org.ridgeline.model.InputException;
import picocli.CommandLine.Option;

/** The {@code --threads} option of every command. */
public final class ThreadsOption {
    private static final int MOST = 1024;

    @Option(names = "--threads", paramLabel = "N", description = "How many threads compute. Default: all cores.")
    int count = Runtime.getRuntime().availableProcessors();

    public int count() {
        if (count < 1 || count > MOST) {
            throw new InputException(
                    "--threads", count + " is out of range", "Give a number from 1 to " + MOST + ", or leave it out.");
        }
        return count;
    }
}
