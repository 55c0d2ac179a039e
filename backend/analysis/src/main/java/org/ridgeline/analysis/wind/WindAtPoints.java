package org.ridgeline.analysis.wind;

import java.util.List;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.text.Message;

/** The wind at the points of a file. */
final class WindAtPoints {
    private WindAtPoints() {}

    static void report(Study study, Spots spots, Windiness wind, Findings findings) {
        PointAnswers answers = new PointAnswers(study, spots, study.showsVariant());
        answers.column("speed", (state, i) -> Quantities.round(wind.speed(state, i), 3));
        if (wind.rose.kind() != Rose.Kind.STEADY) {
            answers.column("comfort", (state, i) -> Comfort.letter((int) wind.comfort(state, i)));
            answers.column(
                    "danger",
                    (state, i) -> List.of("safe", "limited", "dangerous").get((int) wind.danger(state, i)));
            answers.column("windy_percent", (state, i) -> Quantities.round(wind.nuisance(state, i), 2));
        }
        answers.report(Message.of("wind.speed"), "m/s", i -> wind.speed(Tunnel.VARIANT, i), findings);
    }
}
