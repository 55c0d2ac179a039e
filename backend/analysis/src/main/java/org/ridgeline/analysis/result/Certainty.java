package org.ridgeline.analysis.result;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.text.Message;

/** Says how sure a verdict is. */
public final class Certainty {
    private static final int MOST_NAMED = 12;

    private Certainty() {}

    /**
     * For a rule that neighbours may fail.
     *
     * @param sureFailures how many fail whatever the errors
     * @param close names those that are too close to call
     */
    public static Message of(long sureFailures, List<?> close) {
        return of(sureFailures > 0 ? Message.of("analysis.sureFails", sureFailures) : null, close);
    }

    /** As above, with a sentence on those that fail for sure, if any do. */
    public static Message of(@Nullable Message sureFailure, List<?> close) {
        Message named = close.isEmpty()
                ? Message.NONE
                : Message.of(
                        "analysis.tooCloseList",
                        close.size(),
                        Message.join(
                                ", ",
                                Stream.concat(
                                                close.stream().limit(MOST_NAMED),
                                                Stream.of(
                                                        close.size() > MOST_NAMED
                                                                ? Message.of(
                                                                        "analysis.andMore", close.size() - MOST_NAMED)
                                                                : ""))
                                        .toList()));
        return Message.sentences(
                sureFailure != null
                        ? sureFailure
                        : close.isEmpty() ? Message.of("analysis.surePasses") : Message.of("analysis.notSure"),
                named);
    }
}
