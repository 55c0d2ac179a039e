package org.ridgeline.formats.osm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ridgeline.formats.Decimals;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.xml.XmlFiles;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** The elements of OpenStreetMap XML. */
record OsmXml(Path file) implements OsmElement.Source {
    /** Stands for an id that is no number. No element has it, so only what needs that one is lost. */
    private static final long NO_ID = Long.MAX_VALUE;

    @Override
    public void each(String type, Consumer<OsmElement> sink) {
        try (InputStream stream = XmlFiles.open(file)) {
            XMLStreamReader in = XmlFiles.parsers().createXMLStreamReader(stream);
            while (in.hasNext()) {
                if (in.next() == XMLStreamConstants.START_ELEMENT
                        && in.getLocalName().equalsIgnoreCase(type)
                        && !attribute(in, "action").equals("delete")
                        && !attribute(in, "visible").equals("false")) {
                    OsmElement element = element(in, "id");
                    if (element.id() != NO_ID || !type.equals("node")) {
                        sink.accept(element);
                    }
                }
            }
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        } catch (XMLStreamException e) {
            throw new InputException(
                    Sources.name(file),
                    XmlFiles.explain(e, Message.of("formats.osmXml")),
                    Message.of("formats.exportAreaAgain"));
        }
    }

    /** Reads on to its closing tag. */
    private static OsmElement element(XMLStreamReader in, String idName) throws XMLStreamException {
        OsmElement element = new OsmElement(id(in, idName));
        if (in.getLocalName().equalsIgnoreCase("node")) {
            place(in, element);
        }
        for (int open = 1; open > 0; ) {
            int event = in.next();
            String name = event == XMLStreamConstants.START_ELEMENT
                    ? in.getLocalName().toLowerCase(Locale.ROOT)
                    : "";
            if (name.equals("member")) {
                boolean isWay = attribute(in, "type").equals("way");
                OsmElement member = element(in, "ref");
                if (isWay) {
                    element.members().add(member);
                }
                continue;
            } else if (name.equals("tag")) {
                element.tag(attribute(in, "k"), attribute(in, "v"));
            } else if (name.equals("nd")) {
                element.nodes().add(id(in, "ref"));
                place(in, element);
            }
            open += event == XMLStreamConstants.END_ELEMENT ? -1 : name.isEmpty() ? 0 : 1;
        }
        return element;
    }

    private static void place(XMLStreamReader in, OsmElement element) {
        element.place(Decimals.parse(attribute(in, "lon")), Decimals.parse(attribute(in, "lat")));
    }

    private static long id(XMLStreamReader in, String name) {
        String text = attribute(in, name);
        try {
            return text.isEmpty() ? NO_ID : Long.parseLong(text);
        } catch (NumberFormatException e) {
            return NO_ID;
        }
    }

    private static String attribute(XMLStreamReader in, String name) {
        return Objects.requireNonNullElse(in.getAttributeValue(null, name), "").strip();
    }
}
