package org.ridgeline.formats.geotiff;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ridgeline.formats.Decimals;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.xml.XmlFiles;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** What GDAL notes about each band, in the TIFF or in the .aux.xml beside it. The latter counts. */
final class BandNotes {
    private static final Pattern ITEM = Pattern.compile("sample=\"(\\d+)\" role=\"(\\w+)\">([^<]+)<");
    private static final Pattern NOTED = Pattern.compile("nodatavalue|scale|offset|unittype|description");

    /** By the band from 0 and the note's name, as in "0 scale". */
    private final Map<String, String> notes = new HashMap<>();

    private final double noData;

    BandNotes(Path file, TiffDirectory tags) throws IOException {
        noData = Decimals.parse(tags.text(TiffDirectory.NO_DATA));
        ITEM.matcher(tags.text(TiffDirectory.GDAL_METADATA))
                .results()
                .forEach(item -> notes.put(item.group(1) + " " + item.group(2), item.group(3)));
        Path beside = Sources.appendix(file, ".aux.xml").orElse(null);
        if (beside != null && Files.size(beside) > 0) {
            read(beside);
        }
    }

    double noData(int band) {
        return number(band, "nodatavalue", noData);
    }

    double scale(int band) {
        return number(band, "scale", 1);
    }

    double offset(int band) {
        return number(band, "offset", 0);
    }

    String unit(int band) {
        return text(band, "unittype");
    }

    String name(int band) {
        return text(band, "description");
    }

    private String text(int band, String note) {
        return notes.getOrDefault(band + " " + note, "").strip();
    }

    private double number(int band, String note, double fallback) {
        double number = Decimals.parse(text(band, note));
        return Double.isNaN(number) ? fallback : number;
    }

    private void read(Path file) throws IOException {
        try (InputStream stream = XmlFiles.open(file)) {
            XMLStreamReader in = XmlFiles.parsers().createXMLStreamReader(stream);
            int band = -1;
            while (in.hasNext()) {
                String name = in.next() == XMLStreamConstants.START_ELEMENT
                        ? in.getLocalName().toLowerCase(Locale.ROOT)
                        : "";
                if (name.equals("pamrasterband")) {
                    band = (int) Decimals.parse(String.valueOf(in.getAttributeValue(null, "band"))) - 1;
                } else if (NOTED.matcher(name).matches()) {
                    notes.put(band + " " + name, in.getElementText());
                }
            }
        } catch (XMLStreamException e) {
            throw new InputException(
                    Sources.name(file),
                    XmlFiles.explain(e, Message.of("formats.xml")),
                    Message.of("formats.copyExportAgain"));
        }
    }
}
