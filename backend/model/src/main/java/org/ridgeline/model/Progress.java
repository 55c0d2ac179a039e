package org.ridgeline.model;

/** Hears how far long work has come. It may be called from any thread, and may throw to cancel the work. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (stage, done, total) -> {};

    /** Reports that {@code done} of {@code total} units of a stage, such as "Reading points", are finished. */
    void report(String stage, long done, long total);
}
