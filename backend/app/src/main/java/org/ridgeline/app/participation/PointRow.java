package org.ridgeline.app.participation;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A row of the table {@code statement_point}. */
@Entity
@Table(name = "statement_point")
@SuppressWarnings("NullAway.Init")
class PointRow {
    @Id
    String id;

    String statementId;
    String groupId;
    int number;
    String body;
}
