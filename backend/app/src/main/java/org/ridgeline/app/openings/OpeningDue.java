package org.ridgeline.app.openings;

import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;
import org.ridgeline.app.store.Dataset;

/** Asks for what a first visitor of this revision will need. It is fired in the background, and may find all there already. */
public record OpeningDue(Dataset dataset, BooleanSupplier stillWanted) {
    private static final Logger LOG = Logger.getLogger(OpeningDue.class);

    /** Does a step of the work if it is still wanted. A visitor's own request meets any failure again, and reports it. */
    public void attempt(Runnable step) {
        try {
            if (stillWanted.getAsBoolean()) {
                step.run();
            }
        } catch (RuntimeException failure) {
            LOG.debug("A part of the opening view was not made ahead", failure);
        }
    }
}
