package org.ridgeline.model;

import org.ridgeline.model.text.Message;

/** Hears how far long work has come. It may be called from any thread, and may throw to cancel the work. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (stage, done, total) -> {};

    /** Reports that {@code done} of {@code total} units of a stage, such as "Reading points", are finished. */
    void report(Message stage, long done, long total);
}
