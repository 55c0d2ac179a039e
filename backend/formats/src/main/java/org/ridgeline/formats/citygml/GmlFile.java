package org.ridgeline.formats.citygml;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import javax.xml.stream.XMLStreamException;
import org.citygml4j.xml.CityGMLContext;
import org.citygml4j.xml.CityGMLContextException;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.TextFile;
import org.ridgeline.formats.xml.XmlFiles;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;
import org.xmlobjects.builder.ObjectBuildException;
import org.xmlobjects.stream.EventType;
import org.xmlobjects.stream.XMLReadException;
import org.xmlobjects.stream.XMLReader;
import org.xmlobjects.stream.XMLReaderFactory;

/** A CityGML file, for as many passes as it takes. No DTD, entity or schema that it names is ever loaded. */
record GmlFile(Path path) {
    private static final Message REMEDY = Message.of("formats.exportDownloadModel");

    interface Pass {
        void run(XMLReader in) throws XMLReadException, ObjectBuildException, XMLStreamException;
    }

    /** Takes a second to load, so only when it is needed. */
    static CityGMLContext context() {
        return Loaded.CONTEXT;
    }

    void read(Pass pass) {
        try (InputStream stream = XmlFiles.open(path);
                XMLReader in = XMLReaderFactory.newInstance(context().getXMLObjects(), XmlFiles.parsers())
                        .createDOMAsFallback(true)
                        .createReader(stream)) {
            pass.run(in);
        } catch (IOException e) {
            throw Sources.unreadable(path, e);
        } catch (XMLReadException | ObjectBuildException | XMLStreamException e) {
            throw new InputException(Sources.name(path), XmlFiles.explain(e, Message.of("formats.citygml")), REMEDY);
        }
    }

    /** Whether a word of ASCII letters occurs, which is much quicker to tell than parsing is. */
    boolean contains(String word) {
        try (Reader in = TextFile.open(path, TextFile.charsetOfHead(path))) {
            char[] block = new char[1 << 16];
            String tail = "";
            for (int count = in.read(block); count >= 0; count = in.read(block)) {
                String text = tail + new String(block, 0, count);
                if (text.contains(word)) {
                    return true;
                }
                tail = text.substring(Math.max(0, text.length() - word.length()));
            }
            return false;
        } catch (IOException e) {
            throw Sources.unreadable(path, e);
        }
    }

    /** Moves to the next opening tag, if there is one. */
    static boolean nextElement(XMLReader in) throws XMLReadException {
        while (in.hasNext()) {
            if (in.nextTag() == EventType.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** An attribute of the current element, in any namespace. */
    static @Nullable String attribute(XMLReader in, String name) {
        return in.getStreamReader().getAttributeValue(null, name);
    }

    /** The id that a link such as "#wall-1" points to. */
    static String target(String link) {
        return link.substring(link.lastIndexOf('#') + 1).strip();
    }

    private static final class Loaded {
        static final CityGMLContext CONTEXT = load();

        private static CityGMLContext load() {
            try {
                return CityGMLContext.newInstance(GmlFile.class.getClassLoader());
            } catch (CityGMLContextException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
