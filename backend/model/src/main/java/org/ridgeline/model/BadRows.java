package org.ridgeline.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ridgeline.model.text.Message;

/**
 * The rows or features of one file that cannot be used. Each costs only itself, and the first few are named. Where most are bad,
 * the file is not what it was taken for, and is refused.
 */
public final class BadRows {
    private static final int NAMED = 5;

    /** So many are enough to tell that most are bad. */
    private static final int HOPELESS = 1000;

    private final List<InputException> first = new ArrayList<>();
    private long bad;
    private long good;

    /** Nothing, if reading the row throws an InputException. */
    public <T> Optional<T> attempt(Supplier<T> row) {
        try {
            T value = row.get();
            addGood();
            return Optional.of(value);
        } catch (InputException fault) {
            add(fault);
            return Optional.empty();
        }
    }

    /** As {@link #attempt}, for a further step with a row that has counted as good. */
    public <T> Optional<T> retry(Supplier<T> row) {
        good--;
        return attempt(row);
    }

    public void addGood() {
        good++;
    }

    public void add(InputException fault) {
        if (bad++ < NAMED) {
            first.add(fault);
        } else if (bad > HOPELESS && good == 0) {
            requireUsable();
        }
    }

    public long count() {
        return bad;
    }

    /** Throws the first fault if most rows are bad. */
    public void requireUsable() {
        if (bad > good) {
            throw first.get(0);
        }
    }

    /** For a file of which nothing may be missing, such as a proposal. */
    public void requireNone() {
        if (bad > 0) {
            throw first.get(0);
        }
    }

    /** Sentences for the user, in which the file at {@code path} is called {@code name}. */
    public List<Message> notes(Object path, Object name) {
        return Stream.concat(
                        first.stream()
                                .map(fault -> Message.of(
                                        "model.rowLeftOut",
                                        fault.renaming(path, name).message())),
                        bad > NAMED
                                ? Stream.of(Message.of("model.moreRowsLeftOut", name, bad - NAMED))
                                : Stream.empty())
                .toList();
    }
}
