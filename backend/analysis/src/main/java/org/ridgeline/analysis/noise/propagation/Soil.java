package org.ridgeline.analysis.noise.propagation;

import java.io.Serializable;

/** The ground that sound travels over. */
public interface Soil extends Serializable {
    /** Takes a value at a distance along a line. */
    interface Sink {
        void accept(double distance, double value);
    }

    double heightAt(double x, double y);

    /** The ground factor G: 0 for hard ground, and 1 for soft. */
    double softnessAt(double x, double y);

    /** The heights along a line from a place in a unit direction, in order and without those at its ends. */
    void heights(double x, double y, double east, double north, double length, boolean exact, Sink sink);

    /** The same line's ground factors, each with the distance up to which it holds. The last reaches its end. */
    void softness(double x, double y, double east, double north, double length, boolean exact, Sink sink);
}
