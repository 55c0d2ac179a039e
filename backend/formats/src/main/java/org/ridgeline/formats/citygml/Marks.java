package org.ridgeline.formats.citygml;

/** Generic attributes that carry what a version of CityGML cannot say, so that it comes back on reading. */
final class Marks {
    /** An id that is no XML name. */
    static final String ID = "ridgeline_id";

    /** The type of a surface. */
    static final String TYPE = "ridgeline_type";

    /** The kind of a member. */
    static final String KIND = "ridgeline_kind";

    /** A JSON list of the attributes whose text is JSON. */
    static final String JSON = "ridgeline_json";

    private Marks() {}
}
