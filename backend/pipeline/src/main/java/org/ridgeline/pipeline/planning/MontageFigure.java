package org.ridgeline.pipeline.planning;

/**
 * A photomontage for a report, as two JPEGs.
 *
 * @param aspect their height over their width
 */
public record MontageFigure(String title, byte[] today, byte[] planned, double aspect, String caption) {}
