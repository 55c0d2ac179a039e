package org.ridgeline.app.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.packed.StoredJson;

/** A row of the table {@code dataset}. */
@Entity
@Table(name = "dataset")
@SuppressWarnings("NullAway.Init")
class DatasetRow {
    @Id
    String id;

    String name;
    boolean published;
    boolean generated;
    int revision;
    int publishedRevision;
    int erasures;

    @Nullable
    String timeZone;

    String publicAttributes;
    boolean publicAddresses;
    String credit;

    @Nullable
    String baseMap;

    String source;

    @Nullable
    String fingerprint;

    Instant createdAt;

    /** @param at one of its revisions, if it has any */
    Dataset toDataset(@Nullable RevisionRow at) {
        Revision current = at == null ? null : StoredJson.read(at.summary, Revision.class);
        Object state = current == null ? revision : current.preview() == null ? current.number() : current.preview();
        return new Dataset(
                id,
                name,
                published,
                generated,
                timeZone,
                List.of(StoredJson.read(publicAttributes, String[].class)),
                new Presentation(
                        publicAddresses, credit, baseMap == null ? null : StoredJson.read(baseMap, MapService.class)),
                StoredJson.read(source, Source.class),
                current,
                publishedRevision,
                at == null || at.published,
                Digests.of(List.of(
                                id,
                                createdAt.toEpochMilli(),
                                state,
                                publicAttributes,
                                erasures,
                                publicAddresses,
                                credit))
                        .substring(0, 16));
    }
}
