package org.ridgeline.analysis.air;

/** What is released and spread. Each has the name of its field in a file of sources. */
enum Gas {
    /** Nitrogen oxides, weighed as NO₂. */
    NOX("nox"),

    /** The part of those that is released as NO₂ already. */
    DIRECT_NO2("no2"),

    PM10("pm10"),
    PM25("pm25"),

    /** Any other, which has no limit here. */
    TRACER("g_per_s");

    final String field;

    Gas(String field) {
        this.field = field;
    }
}
