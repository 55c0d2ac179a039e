package org.ridgeline.analysis.heat;

import org.ridgeline.analysis.result.Findings;

/** Gathers what is felt today and then, if there is one, with the variant. */
interface Answers {
    /** Begins the next state. */
    Spell.Listener begin(Places places);

    void report(Findings findings);
}
