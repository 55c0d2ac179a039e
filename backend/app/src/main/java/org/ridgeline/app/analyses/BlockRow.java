package org.ridgeline.app.analyses;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A row of the table {@code analysis_block}. */
@Entity
@Table(name = "analysis_block")
@SuppressWarnings("NullAway.Init")
class BlockRow {
    @Id
    String id;

    String analysisId;
    int revision;
    byte[] content;
}
