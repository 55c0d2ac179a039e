package org.ridgeline.app.participation;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A row of the table {@code statement_group}. */
@Entity
@Table(name = "statement_group")
@SuppressWarnings("NullAway.Init")
class GroupRow {
    @Id
    String id;

    String consultationId;
    int number;
    int version;
    String title;
    String answer;
    String decision;
}
