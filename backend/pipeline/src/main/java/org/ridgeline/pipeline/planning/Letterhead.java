package org.ridgeline.pipeline.planning;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.result.Illustration;
import org.ridgeline.formats.image.Picture;
import org.ridgeline.formats.pdf.PdfCanvas;
import org.ridgeline.formats.pdf.PdfPages;

/**
 * Who issues a report.
 *
 * @param name may be ""
 * @param banner the colour behind the logo and the name, as #rrggbb, or ""
 */
public record Letterhead(String name, @Nullable Illustration logo, String banner) {
    public static final Letterhead NONE = new Letterhead("", null, "");

    private static final int LOGO_PIXELS = 500_000;

    /** Of a PNG, JPEG or WebP; nothing if it is none of these. */
    public static Optional<Illustration> logo(byte[] content) {
        return Picture.thinned(content, LOGO_PIXELS).map(Illustration::png);
    }

    boolean isEmpty() {
        return name.isEmpty() && logo == null;
    }

    /** Across the page, unless it is empty. */
    public void addTo(PdfPages pages) throws IOException {
        if (!isEmpty()) {
            pages.figure(40, canvas -> draw(canvas, PdfPages.WIDTH, 40));
        }
    }

    /** The logo, and the name beside it. */
    void draw(PdfCanvas canvas, double width, double height) throws IOException {
        double inset = banner.isEmpty() ? 0 : 6;
        double x = inset;
        if (!banner.isEmpty()) {
            canvas.box(0, 0, width, height, banner);
        }
        if (logo != null) {
            double size = Math.min(
                    (height - 2 * inset) / logo.height(), (name.isEmpty() ? 0.9 : 0.45) * width / logo.width());
            canvas.photo(
                    logo.content(), x, (height - size * logo.height()) / 2, size * logo.width(), size * logo.height());
            x += size * logo.width() + 10;
        }
        double room = width - x - inset;
        boolean oneLine = canvas.width(name, 11) <= room;
        canvas.lines(
                name,
                x,
                height / 2 - (oneLine ? 7 : 13),
                room,
                2,
                oneLine ? 11 : 10,
                banner.isEmpty() ? PdfPages.INK : Legend.inkOn(banner));
    }
}
