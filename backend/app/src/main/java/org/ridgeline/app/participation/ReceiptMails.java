package org.ridgeline.app.participation;

import static org.ridgeline.app.store.Unis.onWorker;

import io.quarkus.mailer.Mail;
import io.quarkus.mailer.reactive.ReactiveMailer;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.ridgeline.app.settings.Smtp;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.text.Language;

/** Mails receipts, if the operator has named a mail server. A statement never waits for its mail, and stands without it. */
@Singleton
final class ReceiptMails {
    private static final Logger LOG = Logger.getLogger(ReceiptMails.class);
    private static final int RETRIES = 2;
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final ReactiveMailer mailer;
    private final Rows rows;
    private final boolean possible;

    ReceiptMails(ReactiveMailer mailer, Rows rows, @ConfigProperty(name = Smtp.SENDER) Optional<String> sender) {
        this.mailer = mailer;
        this.rows = rows;
        possible = sender.isPresent();
    }

    boolean arePossible() {
        return possible;
    }

    /** The mail's own text holds nothing that the sender wrote, as anyone can name any address. */
    void send(Consultation consultation, Statement statement, Callable<byte[]> receipt, Language language) {
        String title = consultation.content().title().in(language).replace('\n', ' ');
        onWorker(receipt)
                .map(pdf -> Mail.withText(
                                statement.email(),
                                language.say("procedure.mailSubject", statement.number(), title),
                                language.say("procedure.mailText", statement.number(), title))
                        .addHeader("Auto-Submitted", "auto-generated")
                        .addAttachment(StatementSheet.fileOf(statement), pdf, Attachment.PDF))
                .chain(mail -> Uni.createFrom()
                        .deferred(() -> mailer.send(mail))
                        .ifNoItem()
                        .after(PATIENCE)
                        .fail()
                        .onFailure()
                        .retry()
                        .withBackOff(FIRST_PAUSE)
                        .atMost(RETRIES))
                .replaceWith("sent")
                .onFailure()
                // The failure's own words would name the recipient.
                .invoke(failure -> LOG.warnf(
                        "The receipt of statement %d in consultation %s was not mailed (%s). Check RIDGELINE_SMTP_URL and its account.",
                        statement.number(),
                        consultation.id(),
                        failure.getClass().getSimpleName()))
                .onFailure()
                .recoverWithItem("failed")
                .chain(state -> rows.change(
                        "update StatementRow set mail = ?1 where id = ?2 and erased = false", state, statement.id()))
                .subscribe()
                .with(count -> {}, failure -> LOG.warn("What became of a receipt's mail was not stored."));
    }
}
