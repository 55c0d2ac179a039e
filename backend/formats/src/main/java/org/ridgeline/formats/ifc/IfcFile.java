package org.ridgeline.formats.ifc;

import java.util.regex.Pattern;
import org.ridgeline.formats.Head;

/** Tells an IFC file, so that a message can name it. */
public final class IfcFile {
    private static final Pattern SCHEMA = Pattern.compile("(?i)FILE_SCHEMA\\s*\\(\\s*\\(\\s*'IFC");

    private IfcFile() {}

    public static boolean recognises(Head head) {
        return head.text().startsWith("ISO-10303-21") && head.contains(SCHEMA);
    }
}
