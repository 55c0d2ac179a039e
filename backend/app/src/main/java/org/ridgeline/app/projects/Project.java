package org.ridgeline.app.projects;

import java.time.Instant;
import java.util.List;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.app.http.Problem;
import org.ridgeline.model.text.Message;

/** A planning question with its variants, and the views that they must keep free. Its version rises with each change of name, views or viewpoints. */
public record Project(
        String id,
        String name,
        int version,
        List<StudyInputs.View> views,
        List<Viewpoint> viewpoints,
        List<Option> variants,
        Instant created) {
    /** One variant. Its version rises with each change. */
    public record Option(String id, String name, int version, Design design) {}

    /** The variant of an id; else the request ends with 404. */
    public Option variant(String variant) {
        return variants.stream()
                .filter(option -> option.id.equals(variant))
                .findFirst()
                .orElseThrow(() -> Problem.notFound(Message.of("plan.projectNoVariant", variant)));
    }
}
