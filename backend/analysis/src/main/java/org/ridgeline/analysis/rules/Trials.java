package org.ridgeline.analysis.rules;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.model.text.Message;

/**
 * How one home fares when the model's errors go against it and in its favour.
 *
 * @param doubtful whether its verdict could be another
 * @param least of its deciding value with the variant, like {@code most}
 */
record Trials(boolean doubtful, double least, double most) {
    /** In metres: how far a real window may lie from an assumed one, to either side and up or down. */
    static final double ASIDE = 0.75;

    static final double UP = 0.3;

    private record Values(double[][] before, double[][] after) {
        /** For each window, those that end worse (1) or better (-1). */
        Values or(Values other, int lean, Criteria criteria) {
            Values mixed = new Values(before.clone(), after.clone());
            for (int i = 0; i < after.length; i++) {
                if (lean * criteria.margin(other.after[i]) < lean * criteria.margin(after[i])) {
                    mixed.before[i] = other.before[i];
                    mixed.after[i] = other.after[i];
                }
            }
            return mixed;
        }
    }

    /** Tries each home with higher buildings and lower windows, and the other way round: to each side, and with each window at its worse or better side. */
    static List<Trials> of(
            List<List<Integer>> homes,
            List<HomeVerdict> verdicts,
            Windows windows,
            Criteria criteria,
            StudyScenes scenes,
            Work work) {
        List<List<HomeVerdict>> outcomes = verdicts.stream()
                .<List<HomeVerdict>>map(own -> new ArrayList<>(List.of(own)))
                .toList();
        Message stage = Message.of("analysis.tryingErrors");
        for (int lean : homes.isEmpty() ? new int[0] : new int[] {1, -1}) {
            StudyScenes leaning = scenes.leaning(lean);
            Windows left = windows.moved(homes, ASIDE, -lean * UP, scenes.before());
            Windows right = windows.moved(homes, -ASIDE, -lean * UP, scenes.before());
            List<Values> sides = Stream.of(left, right)
                    .map(moved -> new Values(
                            moved.measure(leaning.before(), criteria, work, stage),
                            moved.measure(leaning.after(), criteria, work, stage)))
                    .toList();
            for (Values values :
                    List.of(sides.get(0), sides.get(1), sides.get(0).or(sides.get(1), lean, criteria))) {
                for (int i = 0; i < homes.size(); i++) {
                    outcomes.get(i).add(HomeVerdict.of(left.homes().get(i), criteria, values.before, values.after));
                }
            }
        }
        return outcomes.stream().map(tried -> of(tried, criteria)).toList();
    }

    /** The first outcome is that of the model as it is. */
    static Trials of(List<HomeVerdict> tried, Criteria criteria) {
        long pushed = tried.stream()
                .filter(one -> one.grade() == HomeVerdict.Grade.PUSHED)
                .count();
        HomeVerdict own = tried.get(0);
        // Between a trial that fails already today and one that passes even afterwards lies one that is pushed below.
        boolean between = criteria.rule().ratio() == 1
                && criteria.margin(own.after()) < criteria.margin(own.before())
                && tried.stream().anyMatch(one -> !criteria.passes(one.before()))
                && tried.stream().anyMatch(one -> criteria.passes(one.after()));
        int check = criteria.decisive(own.after());
        DoubleSummaryStatistics values =
                tried.stream().mapToDouble(one -> one.after()[check]).summaryStatistics();
        return new Trials(pushed < tried.size() && (pushed > 0 || between), values.getMin(), values.getMax());
    }
}
