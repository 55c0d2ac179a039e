package org.ridgeline.app.analyses;

import static org.ridgeline.app.store.Unis.await;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;
import org.ridgeline.analysis.result.Illustration;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.projects.Cities;
import org.ridgeline.app.projects.Design;
import org.ridgeline.app.projects.Designs;
import org.ridgeline.app.site.Site;
import org.ridgeline.app.site.SiteStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.model.InputException;
import org.ridgeline.pipeline.planning.Letterhead;
import org.ridgeline.pipeline.planning.Provenance;
import org.ridgeline.pipeline.planning.ReportSetting;

/** Gathers what a report shows beside its result: the city as it was, the site's logo, and the link. */
@Singleton
final class ReportSources {
    private final Cities cities;
    private final Designs designs;
    private final SiteStore sites;

    ReportSources(Cities cities, Designs designs, SiteStore sites) {
        this.cities = cities;
        this.designs = designs;
        this.sites = sites;
    }

    /** Where a result is, from the server's root. */
    static String path(Dataset dataset, String id) {
        return "/plan?dataset=" + dataset.id() + "&result=" + id;
    }

    /** {@code request} is the whole address of a request to the API, as its sender knows it. */
    Provenance complete(Provenance stored, Dataset dataset, StoredAnalysis analysis, Design design, String request) {
        Site site = await(sites.get());
        Illustration logo = await(sites.logo())
                .flatMap(picture -> Letterhead.logo(picture.bytes()))
                .orElse(null);
        String path = path(dataset, analysis.id());
        String link = request.replaceFirst("/api/v1/datasets/.*", "") + path;
        return new Provenance(
                stored.system(),
                stored.subject(),
                stored.lines().stream()
                        .filter(line -> !line.value().toString().equals(path))
                        .toList(),
                stored.credits(),
                new ReportSetting(
                        cities.of(dataset),
                        Objects.equals(analysis.parameters().get("compare"), "today")
                                ? Variant.NONE
                                : variant(dataset, design),
                        new Letterhead(site.name(), logo, site.banner()),
                        LocalDate.ofInstant(analysis.created(), ZoneId.of(Objects.requireNonNull(dataset.timeZone()))),
                        link));
    }

    /** A result outlives the model files of its variant. Its picture then shows the city without them. */
    private Variant variant(Dataset dataset, Design design) {
        try {
            return designs.variant(dataset, design);
        } catch (Problem | InputException gone) {
            return Variant.NONE;
        }
    }
}
