package org.ridgeline.analysis.air;

/** What is released and spread. Each has the name of its field in a file of sources. */
enum Gas {
    /** Nitrogen oxides, weighed as NO₂. */
    NOX("nox", 0),

    /** The part of those that is released as NO₂ already. */
    DIRECT_NO2("no2", 1),

    PM10("pm10", 2),
    PM25("pm25", 3),

    /** Any other, which has no limit here. */
    TRACER("g_per_s", 4);

    final String field;

    /** Its place in an array of all. */
    final int number;

    Gas(String field, int number) {
        this.number = number;
        this.field = field;
    }
}
