package org.ridgeline.analysis.result;

import java.util.Arrays;
import java.util.List;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.text.Message;

/** A diagram that is laid out already, so that the page and the report draw the same. y runs downward. */
public record Drawing(Message title, double width, double height, List<Stroke> strokes, List<Text> texts) {
    /** A line through x, y pairs; of width 0, it is a filled shape. */
    public record Stroke(double[] points, String colour, double width) {
        public Stroke {
            points = Arrays.stream(points)
                    .map(value -> Quantities.round(value, 1))
                    .toArray();
        }
    }

    /** Text of 10 units, centred on x, with its baseline at y. */
    public record Text(double x, double y, Message text) {}
}
