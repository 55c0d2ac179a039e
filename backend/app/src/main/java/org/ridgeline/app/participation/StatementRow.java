package org.ridgeline.app.participation;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** A row of the table {@code statement}. */
@Entity
@Table(name = "statement")
@SuppressWarnings("NullAway.Init")
class StatementRow {
    @Id
    String id;

    String consultationId;
    int number;
    String code;
    String organisation;
    String name;
    String address;
    String email;
    String body;
    String attachments;
    boolean paper;
    String mail;
    Instant receivedAt;
    boolean erased;
}
