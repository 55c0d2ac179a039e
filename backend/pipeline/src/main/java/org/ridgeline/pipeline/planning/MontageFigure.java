package org.ridgeline.pipeline.planning;

import org.ridgeline.model.text.Message;

/**
 * A photomontage for a report, as two JPEGs.
 *
 * @param aspect their height over their width
 */
public record MontageFigure(String title, byte[] today, byte[] planned, double aspect, Message caption) {}
