package org.ridgeline.model;

/** The end of a line of progress. */
public final class TimeLeft {
    private TimeLeft() {}

    /** At the stage's pace so far. */
    public static String of(long done, long total, double seconds) {
        if (done == 0 || done >= total) {
            return "";
        }
        long left = (long) Math.ceil(seconds * (total - done) / done);
        String span = left < 90 ? left + " s" : left < 5400 ? (left + 30) / 60 + " min" : (left + 1800) / 3600 + " h";
        return ", about " + span + " left";
    }
}
