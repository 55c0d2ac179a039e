package org.ridgeline.model.terrain;

/** The heights that occur on land, in metres. Beyond them lie only the marks for no data, such as -9999 and 32767. */
public final class Heights {
    public static final double LOWEST = -500;
    public static final double HIGHEST = 9000;

    private Heights() {}

    /** False for NaN. */
    public static boolean occurs(double metres) {
        return metres > LOWEST && metres < HIGHEST;
    }
}
