package org.ridgeline.analysis.rules;

import java.util.Comparator;
import java.util.List;

/**
 * What a rule makes of one home.
 *
 * @param before the values that decide today: of its best window, or where each window must pass, of its worst hit
 * @param after the same with the variant
 */
public record HomeVerdict(Grade grade, double[] before, double[] after) {
    /** From the mildest to the gravest. */
    public enum Grade {
        UNTOUCHED,
        /** A window loses noticeably, but the rule does not mind. */
        LOSES,
        /** It is below the rule today, and loses more. */
        WORSE,
        PUSHED
    }

    /** Takes the numbers of its windows, and every window's values. */
    public static HomeVerdict of(List<Integer> home, Criteria criteria, double[][] before, double[][] after) {
        if (!criteria.rule().byDwelling()) {
            return home.stream()
                    .map(i -> of(criteria, before[i], after[i], criteria.loses(before[i], after[i])))
                    .max(gravity(criteria))
                    .orElseThrow();
        }
        Comparator<double[]> sunnier = Comparator.comparingDouble(criteria::margin);
        return of(
                criteria,
                home.stream().map(i -> before[i]).max(sunnier).orElseThrow(),
                home.stream().map(i -> after[i]).max(sunnier).orElseThrow(),
                home.stream().anyMatch(i -> criteria.loses(before[i], after[i])));
    }

    private static HomeVerdict of(Criteria criteria, double[] before, double[] after, boolean loses) {
        Grade grade = criteria.isAdverse(before, after)
                ? Grade.PUSHED
                : criteria.isWorse(before, after) ? Grade.WORSE : loses ? Grade.LOSES : Grade.UNTOUCHED;
        return new HomeVerdict(grade, before, after);
    }

    /** By grade, and then by loss. */
    static Comparator<HomeVerdict> gravity(Criteria criteria) {
        return Comparator.comparing(HomeVerdict::grade)
                .thenComparingDouble(one -> criteria.margin(one.before) - criteria.margin(one.after));
    }
}
