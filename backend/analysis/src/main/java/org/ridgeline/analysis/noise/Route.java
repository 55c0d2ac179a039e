package org.ridgeline.analysis.noise;

import org.locationtech.jts.geom.LineString;
import org.ridgeline.analysis.noise.emission.RailTraffic;
import org.ridgeline.analysis.noise.emission.Traffic;
import org.ridgeline.model.text.Message;

/**
 * A road or a track, with its traffic.
 *
 * @param name empty if it has none
 * @param estimated whether today's traffic is only the usual one of its class
 * @param given as the file or the class has it, before anything was typed
 */
record Route(
        String name,
        LineString axis,
        boolean bridge,
        boolean estimated,
        Traffic given,
        Traffic today,
        Traffic variant) {
    Route(String name, LineString axis, boolean bridge, boolean estimated, Traffic traffic) {
        this(name, axis, bridge, estimated, traffic, traffic, traffic);
    }

    boolean isRail() {
        return today instanceof RailTraffic;
    }

    /** For a message or a table. */
    Message label() {
        return name.isEmpty()
                ? Message.of(
                        "noise.unnamedRoad",
                        Long.toString(Math.round(axis.getCentroid().getX())),
                        Long.toString(Math.round(axis.getCentroid().getY())))
                : Message.verbatim(name);
    }
}
