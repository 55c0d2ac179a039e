package org.ridgeline.formats.citygml;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.citygml4j.core.model.appearance.Appearance;
import org.citygml4j.core.model.core.AbstractCityObject;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.Head;
import org.ridgeline.formats.city.ModelReader;
import org.ridgeline.formats.city.ModelSink;
import org.ridgeline.formats.city.Placement;

/** Streams CityGML 1.0, 2.0 and 3.0, one top-level feature at a time. */
public final class CityGmlReader implements ModelReader {
    private static final Pattern CITY_MODEL = Pattern.compile("<(\\w+:)?(CityModel|Building)[\\s>]");

    private final GmlFile file;
    private @Nullable String systemName;
    private @Nullable String axisLabels;

    public CityGmlReader(Path path) {
        file = new GmlFile(path);
        // The name may stand on the model, on a feature or on a geometry, so the first one counts.
        if (file.contains("srsName")) {
            file.read(in -> {
                while (systemName == null && GmlFile.nextElement(in)) {
                    String name = GmlFile.attribute(in, "srsName");
                    axisLabels = GmlFile.attribute(in, "axisLabels");
                    systemName = name == null || name.isBlank() ? null : name;
                }
            });
        }
    }

    @Override
    public @Nullable String systemName() {
        return systemName;
    }

    @Override
    public boolean isLatitudeFirst() {
        return systemName == null || !systemName.endsWith("CRS84");
    }

    /** A URN or URL binds to that order, but Ridgeline's exports without labels on their axes did not keep to it. */
    @Override
    public boolean followsAxes() {
        return systemName != null
                && systemName.contains("def")
                && (axisLabels != null || !file.contains("Polygon gml:id=\"rl"));
    }

    @Override
    public boolean hasEllipsoidalHeights() {
        return axisLabels != null && axisLabels.endsWith(GmlSystem.ELLIPSOIDAL);
    }

    @Override
    public void skim(Placement placement) {
        read(new AppearanceIndex(null), placement, ModelSink.SKIMMING);
    }

    @Override
    public void read(Placement placement, ModelSink sink) {
        AppearanceIndex shared = new AppearanceIndex(null);
        if (file.contains("appearanceMember")) {
            file.read(in -> {
                while (GmlFile.nextElement(in)) {
                    if (in.getDepth() == 3 && in.getName().getLocalPart().equals("Appearance")) {
                        shared.add(in.getObject(Appearance.class));
                    }
                }
            });
        }
        read(shared, placement, sink);
    }

    @Override
    public void close() {}

    private void read(AppearanceIndex shared, Placement placement, ModelSink sink) {
        SharedGeometries elsewhere = new SharedGeometries(file);
        file.read(in -> {
            int number = 0;
            while (GmlFile.nextElement(in)) {
                if (in.getXMLObjects().getBuilder(in.getName(), AbstractCityObject.class) != null) {
                    String type = in.getName().getLocalPart();
                    AbstractCityObject feature = in.getObject(AbstractCityObject.class);
                    new GmlFeature(feature, "building-" + ++number, shared, elsewhere, placement, sink).emit(type);
                } else if (in.getDepth() == 3
                        && GmlFile.attribute(in, "id") != null
                        && !in.getName().getLocalPart().equals("Appearance")) {
                    sink.other(in.getName().getLocalPart());
                }
            }
        });
    }

    public static boolean recognises(Head head) {
        return head.isXml() && head.contains(CITY_MODEL) && head.text().contains("citygml");
    }
}
