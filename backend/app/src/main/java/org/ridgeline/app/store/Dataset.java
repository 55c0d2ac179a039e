package org.ridgeline.app.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A city model and its settings, as they were at one moment.
 *
 * @param generated whether it is the simulated demo
 * @param chosenTimeZone the operator's, which stands over the one that was looked up
 * @param publicAttributes the footprint attributes that anyone may see
 * @param revision the one at which it was read, or null until the first import has ended
 * @param publishedRevision the number of the one that visitors see
 * @param released whether {@code revision} is that one, or once was
 * @param contentKey short and safe in a URL; it changes whenever what a visitor gets of the buildings does, and differs
 *     between datasets even if one takes a deleted one's id
 */
public record Dataset(
        String id,
        String name,
        boolean published,
        boolean generated,
        @Nullable String chosenTimeZone,
        List<String> publicAttributes,
        Presentation presentation,
        Source source,
        @Nullable Revision revision,
        int publishedRevision,
        boolean released,
        String contentKey) {

    /** The current revision of a dataset that is known to have one. */
    public Revision model() {
        if (revision == null) {
            throw new IllegalStateException("The dataset " + id + " has no buildings yet");
        }
        return revision;
    }

    /** Whether its first import has ended. Before that it may already have a revision, of blocks, to look at. */
    public boolean isImported() {
        return revision != null && revision.preview() == null;
    }

    /** Whether anyone may see it at this revision. */
    public boolean isPublic() {
        return published && released;
    }

    /** As it would be with other files. */
    public Dataset with(Source other) {
        return new Dataset(
                id,
                name,
                published,
                generated,
                chosenTimeZone,
                publicAttributes,
                presentation,
                other,
                revision,
                publishedRevision,
                released,
                contentKey);
    }

    public @Nullable String timeZone() {
        return chosenTimeZone != null || revision == null ? chosenTimeZone : revision.timeZone();
    }
}
