package org.ridgeline.generalise;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Keeps one building that cannot be generalised from failing its whole tile or run. */
final class Fallback {
    private static final System.Logger LOG = System.getLogger(Fallback.class.getName());

    private Fallback() {}

    /** The result of {@code work} on the building {@code id}, or if that fails, of {@code instead}. */
    static <T> T attempt(String id, Supplier<T> work, Supplier<T> instead) {
        try {
            return work.get();
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (RuntimeException failure) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "Generalising failed at or near " + id + ", so a plainer method is used: " + failure);
            return instead.get();
        }
    }
}
