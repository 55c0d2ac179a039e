package org.ridgeline.app.participation;

import static org.ridgeline.app.store.Unis.await;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import org.ridgeline.app.site.Site;
import org.ridgeline.app.site.SiteStore;
import org.ridgeline.formats.pdf.PdfPages;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.planning.Letterhead;

/** Begins a consultation's documents, under the city's letterhead. */
@Singleton
final class Stationery {
    private final SiteStore sites;

    Stationery(SiteStore sites) {
        this.sites = sites;
    }

    Site site() {
        return await(sites.get());
    }

    Letterhead letterhead() {
        Site site = site();
        return new Letterhead(
                site.name(),
                await(sites.logo())
                        .flatMap(picture -> Letterhead.logo(picture.bytes()))
                        .orElse(null),
                site.banner());
    }

    /** A document with a heading, and under it the consultation's title. */
    PdfPages begin(Consultation consultation, Message heading, Language language) throws IOException {
        String title = consultation.content().title().in(language);
        PdfPages pages = new PdfPages(heading.in(language), heading.in(language) + " · " + title, language);
        letterhead().addTo(pages);
        pages.paragraph(heading, 19, PdfPages.INK, true);
        pages.paragraph(title, 12, PdfPages.SOFT, false);
        pages.figure(4, canvas -> canvas.box(0, 0, PdfPages.WIDTH, 0.8, PdfPages.INK));
        return pages;
    }

    /** A paragraph for each line. */
    static void lines(PdfPages pages, String text, double size, String colour) throws IOException {
        for (String line : text.lines().filter(line -> !line.isBlank()).toList()) {
            pages.paragraph(line, size, colour, false);
        }
    }

    static String day(LocalDate day, Language language) {
        return DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
                .withLocale(language.locale())
                .format(day);
    }
}
