package org.ridgeline.formats.citygml;

import java.util.List;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.xmlobjects.gml.model.geometry.DirectPosition;
import org.xmlobjects.gml.model.geometry.Envelope;

/** A system as GML is written in it: named by a URN, which binds the file to the order of the system's axes. */
record GmlSystem(String urn, boolean northingFirst, boolean ellipsoidal) {
    /** No compound system may have ellipsoidal heights, so the third axis's label tells of them. */
    static final String ELLIPSOIDAL = "ellipsoidal_h";

    static GmlSystem of(CoordinateSystem system) {
        String[] codes = system.code().substring("EPSG:".length()).split("\\+", -1);
        return new GmlSystem(
                codes.length == 1 || system.hasEllipsoidalHeights()
                        ? "urn:ogc:def:crs:EPSG::" + codes[0]
                        : "urn:ogc:def:crs,crs:EPSG::" + codes[0] + ",crs:EPSG::" + codes[1],
                system.isNorthingFirst(),
                system.hasEllipsoidalHeights());
    }

    /** Where in a list of x, y and z the value stands that is written at an index. */
    int source(int index) {
        return northingFirst && index % 3 < 2 ? index + 1 - 2 * (index % 3) : index;
    }

    /** Its labels tell this file from Ridgeline's earlier ones, which put the easting first in every system. */
    Envelope envelope(Bounds box) {
        Envelope envelope = new Envelope(
                position(box.minX(), box.minY(), box.minZ()), position(box.maxX(), box.maxY(), box.maxZ()));
        envelope.setSrsName(urn);
        envelope.setSrsDimension(3);
        if (northingFirst || ellipsoidal) {
            envelope.setAxisLabels(
                    List.of(northingFirst ? "N" : "E", northingFirst ? "E" : "N", ellipsoidal ? ELLIPSOIDAL : "H"));
            envelope.setUomLabels(List.of("m", "m", "m"));
        }
        return envelope;
    }

    private DirectPosition position(double... xyz) {
        return new DirectPosition(xyz[source(0)], xyz[source(1)], xyz[2]);
    }
}
