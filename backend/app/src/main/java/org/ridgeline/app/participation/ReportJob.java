package org.ridgeline.app.participation;

import static org.ridgeline.app.store.Unis.await;

import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import org.ridgeline.app.jobs.Job;
import org.ridgeline.app.jobs.JobHandler;
import org.ridgeline.app.store.CityStore;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.Progress;
import org.ridgeline.model.text.Language;

/** Writes the PDF reports that have been ordered for a dataset's consultations. */
@Singleton
final class ReportJob implements JobHandler {
    static final String KIND = "report";

    private final Consultations consultations;
    private final Votes votes;
    private final Rows rows;
    private final CityStore cities;

    ReportJob(Consultations consultations, Votes votes, Rows rows, CityStore cities) {
        this.cities = cities;
        this.consultations = consultations;
        this.votes = votes;
        this.rows = rows;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public boolean revises() {
        return false;
    }

    /** A job may begin before its order has been given its number, so it takes those without one too. */
    @Override
    public void run(Job job, Progress progress) throws IOException {
        for (ReportRow order : await(rows.all(
                ReportRow.class,
                "where r.content is null and (r.jobId = ?1 or r.jobId is null) and r.consultationId in"
                        + " (select c.id from ConsultationRow c where c.datasetId = ?2)",
                job.id(),
                job.dataset()))) {
            Optional<Consultation> consultation = await(consultations.find(order.consultationId));
            if (consultation.isPresent()) {
                ByteArrayOutputStream pdf = new ByteArrayOutputStream();
                ConsultationExport.of(consultation.get(), rows, votes, cities, Language.choose(order.language))
                        .writePdf(pdf, progress);
                await(rows.change("update ReportRow set content = ?1 where id = ?2", pdf.toByteArray(), order.id));
            }
        }
    }
}
