package org.ridgeline.analysis.rules;

import java.util.List;
import java.util.stream.Stream;
import org.ridgeline.model.text.Message;

/** Says how sure a verdict is. */
final class Certainty {
    private static final int MOST_NAMED = 12;

    private Certainty() {}

    /**
     * @param sureFailures how many fail whatever the errors
     * @param close names those that are too close to call
     */
    static Message of(long sureFailures, List<?> close) {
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
                sureFailures > 0
                        ? Message.of("analysis.sureFails", sureFailures)
                        : close.isEmpty() ? Message.of("analysis.surePasses") : Message.of("analysis.notSure"),
                named);
    }
}
