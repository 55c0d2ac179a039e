package org.ridgeline.model.points;

/** The ASPRS point classes that Ridgeline tells apart. */
public final class PointClass {
    public static final int NEVER_CLASSIFIED = 0;
    public static final int OTHER = 1;
    public static final int GROUND = 2;
    public static final int LOW_VEGETATION = 3;
    public static final int HIGH_VEGETATION = 5;
    public static final int BUILDING = 6;
    public static final int LOW_NOISE = 7;
    public static final int WATER = 9;
    public static final int ROAD = 11;
    public static final int BRIDGE_DECK = 17;
    public static final int HIGH_NOISE = 18;

    private PointClass() {}

    public static boolean isNoise(int pointClass) {
        return pointClass == LOW_NOISE || pointClass == HIGH_NOISE;
    }

    /** Whether a survey may have put a roof in a class. It has not where it saw ground, water, a road, a wire or a bridge. */
    public static boolean mayBeRoof(int pointClass) {
        return switch (pointClass) {
            case GROUND, WATER, LOW_NOISE, HIGH_NOISE, 10, ROAD, 13, 14, 15, 16, BRIDGE_DECK, 26 -> false;
            default -> true;
        };
    }

    /** The Dutch surveys put bridges and jetties into class 26. */
    public static boolean isDeck(int pointClass) {
        return pointClass == BRIDGE_DECK || pointClass == 26;
    }

    public static boolean isVegetation(int pointClass) {
        return pointClass >= LOW_VEGETATION && pointClass <= HIGH_VEGETATION;
    }
}
