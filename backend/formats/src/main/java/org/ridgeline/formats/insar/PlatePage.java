package org.ridgeline.formats.insar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.locationtech.jts.geom.LineSegment;
import org.ridgeline.formats.image.Jpeg;
import org.ridgeline.formats.report.Html;
import org.ridgeline.model.radar.ReportImage;

/** A page of text, tables and pictures that needs no other file. */
public final class PlatePage {
    /** In pixels: a larger picture is thinned out. */
    private static final int LARGEST = 1200;

    private static final String HEAD = """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <style>
            body { font: 16px/1.45 system-ui, sans-serif; color: #26282b; max-width: 90rem; margin: 2rem auto; padding: 0 1rem }
            table { border-collapse: collapse }
            th, td { padding: 2px .75rem; text-align: right; border-bottom: 1px solid #ddd8cf }
            section { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(17rem, 100%), 1fr)); gap: 1rem }
            figure { margin: 0; max-width: 46rem; font-size: .875rem }
            svg { width: 100%; image-rendering: pixelated }
            path { fill: none; stroke-width: 1.3; vector-effect: non-scaling-stroke }
            span { white-space: nowrap }
            i { display: inline-block; width: .8em; height: .8em; margin-right: .3em; border: 1px solid #888 }
            </style>
            """;

    private final StringBuilder body = new StringBuilder();

    public PlatePage heading(int level, String text) {
        body.append("<h" + level + ">" + Html.escaped(text) + "</h" + level + ">\n");
        return this;
    }

    public PlatePage paragraph(String text) {
        body.append("<p>").append(Html.escaped(text)).append("</p>\n");
        return this;
    }

    /** The first row holds the headings. */
    public PlatePage table(List<List<String>> rows) {
        body.append("<table>\n");
        for (int row = 0; row < rows.size(); row++) {
            String cell = row == 0 ? "<th>" : "<td>";
            body.append("<tr>");
            rows.get(row).forEach(text -> body.append(cell).append(Html.escaped(text)));
            body.append('\n');
        }
        body.append("</table>\n");
        return this;
    }

    /** Side by side. Pictures of a few colours, such as maps, are {@code exact}; others become JPEGs. */
    public PlatePage plates(List<ReportImage> plates, boolean exact) {
        body.append("<section>\n");
        plates.forEach(plate -> figure(plate, exact));
        body.append("</section>\n");
        return this;
    }

    public PlatePage append(PlatePage other) {
        body.append(other.body);
        return this;
    }

    public void write(String title, OutputStream out) throws IOException {
        String name = Html.escaped(title);
        out.write((HEAD + "<title>" + name + "</title>\n<h1>" + name + "</h1>\n" + body + "</html>\n").getBytes(UTF_8));
    }

    private void figure(ReportImage plate, boolean exact) {
        body.append(String.format(
                Locale.ROOT,
                "<figure><svg role=\"img\" aria-label=\"%s\" viewBox=\"0 0 %d %d\"><image width=\"100%%\" height=\"100%%\" href=\"data:image/%s;base64,%s\"/>",
                Html.escaped(plate.title()),
                plate.columns(),
                plate.rows(),
                exact ? "png" : "jpeg",
                Base64.getEncoder().encodeToString(picture(plate, exact))));
        StringBuilder key = new StringBuilder();
        for (ReportImage.Entry entry : plate.key()) {
            String colour = String.format("#%06x", entry.colour());
            key.append(" <span><i style=\"background:" + colour + "\"></i>" + Html.escaped(entry.name()) + "</span>");
            if (!entry.lines().isEmpty()) {
                body.append("<path stroke=\"" + colour + "\" d=\"");
                for (LineSegment line : entry.lines()) {
                    body.append(String.format(
                            Locale.ROOT,
                            "M%.1f %.1fL%.1f %.1f",
                            line.p0.x + 0.5,
                            line.p0.y + 0.5,
                            line.p1.x + 0.5,
                            line.p1.y + 0.5));
                }
                body.append("\"/>");
            }
        }
        body.append(
                "</svg><figcaption><b>" + Html.escaped(plate.title()) + "</b><br>" + key + "</figcaption></figure>\n");
    }

    private static byte[] picture(ReportImage plate, boolean exact) {
        int step = (Math.max(plate.columns(), plate.rows()) - 1) / LARGEST + 1;
        int width = (plate.columns() - 1) / step + 1;
        int height = (plate.rows() - 1) / step + 1;
        int[] pixels = new int[width * height];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = plate.colour().applyAsInt(step * (i / width * plate.columns() + i % width));
        }
        if (!exact) {
            return Jpeg.of(pixels, width);
        }
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }
}
