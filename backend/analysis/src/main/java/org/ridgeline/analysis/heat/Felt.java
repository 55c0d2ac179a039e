package org.ridgeline.analysis.heat;

/** What was felt at each cell or point over the counted moments. NaN where nobody stands. */
final class Felt implements Spell.Listener {
    private final int[] moments;
    private final int[] byDay;
    private final int[] stressed;
    private final float[] radiant;
    private final float[] utci;
    private final float[] highest;
    private final float[] shaded;

    Felt(int keys) {
        moments = new int[keys];
        byDay = new int[keys];
        stressed = new int[keys];
        radiant = new float[keys];
        utci = new float[keys];
        highest = new float[keys];
        shaded = new float[keys];
    }

    @Override
    public void feel(int key, Moment moment, double meanRadiant, double index, double sun) {
        highest[key] = moments[key]++ == 0 || index > highest[key] ? (float) index : highest[key];
        radiant[key] += (float) meanRadiant;
        utci[key] += (float) index;
        stressed[key] += index >= Utci.STRONG ? 1 : 0;
        if (!Double.isNaN(sun)) {
            byDay[key]++;
            shaded[key] += (float) (1 - sun);
        }
    }

    boolean has(int key) {
        return moments[key] > 0;
    }

    /** The mean, in °C. */
    double radiant(int key) {
        return radiant[key] / moments[key];
    }

    /** The mean, in °C. */
    double utci(int key) {
        return utci[key] / moments[key];
    }

    double highest(int key) {
        return has(key) ? highest[key] : Double.NaN;
    }

    /** The hours of strong heat stress or worse. */
    double stress(int key) {
        return has(key) ? (double) stressed[key] / Moment.PER_HOUR : Double.NaN;
    }

    /** The share of the sun that is kept off while it is up; 1 if it never is. */
    double shade(int key) {
        return has(key) && byDay[key] == 0 ? 1 : shaded[key] / byDay[key];
    }
}
