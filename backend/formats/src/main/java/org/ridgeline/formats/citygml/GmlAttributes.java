package org.ridgeline.formats.citygml;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.citygml4j.core.model.ade.ADEProperty;
import org.citygml4j.core.model.ade.generic.ADEGenericProperty;
import org.citygml4j.core.model.building.AbstractBuilding;
import org.citygml4j.core.model.construction.Height;
import org.citygml4j.core.model.construction.HeightProperty;
import org.citygml4j.core.model.core.AbstractCityObject;
import org.citygml4j.core.model.core.AbstractGenericAttribute;
import org.citygml4j.core.model.core.AbstractGenericAttributeProperty;
import org.citygml4j.core.model.core.ExternalReferenceProperty;
import org.citygml4j.core.model.core.StandardObjectClassifier;
import org.citygml4j.core.model.generics.DoubleAttribute;
import org.citygml4j.core.model.generics.GenericAttributeSet;
import org.citygml4j.core.model.generics.IntAttribute;
import org.citygml4j.core.model.generics.StringAttribute;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.json.JsonValues;
import org.w3c.dom.Node;
import org.xmlobjects.gml.model.basictypes.Code;
import org.xmlobjects.gml.model.basictypes.DoubleOrNilReason;
import org.xmlobjects.gml.model.basictypes.Measure;
import org.xmlobjects.gml.model.basictypes.MeasureOrNilReasonList;
import org.xmlobjects.gml.model.deprecated.StringOrRef;
import org.xmlobjects.gml.model.measures.Length;

/** Between CityGML's attributes and JSON-like values. The standard ones have their CityGML 2.0 names. */
final class GmlAttributes {
    /** What XML keeps as it is. */
    private static final Pattern PLAIN = Pattern.compile("[^\\s\\p{C}]([^\\p{C}]*[^\\s\\p{C}])?");

    private GmlAttributes() {}

    static Map<String, @Nullable Object> read(AbstractCityObject object) {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        codes(all, "name", object.getNames());
        add(
                all,
                "description",
                object.getDescription() == null ? null : object.getDescription().getValue());
        add(all, "identifier", object.getIdentifier());
        add(all, "creationDate", object.getCreationDate());
        add(all, "terminationDate", object.getTerminationDate());
        add(
                all,
                "relativeToTerrain",
                object.getRelativeToTerrain() == null
                        ? null
                        : object.getRelativeToTerrain().toValue());
        for (ExternalReferenceProperty reference : object.getExternalReferences()) {
            if (reference.getObject() != null) {
                add(all, "externalReference", reference.getObject().getTargetResource());
                add(all, "informationSystem", reference.getObject().getInformationSystem());
            }
        }
        if (object instanceof StandardObjectClassifier classified) {
            add(all, "class", classified.getClassifier());
            codes(all, "function", classified.getFunctions());
            codes(all, "usage", classified.getUsages());
        }
        if (object instanceof AbstractBuilding building) {
            read(building, all);
        }
        generic(object.getGenericAttributes(), all);
        for (ADEProperty property : object.getADEProperties()) {
            if (property instanceof ADEGenericProperty extension) {
                leaves(extension.getValue(), all);
            }
        }
        object.getGenericProperties().forEach(extension -> leaves(extension.getContent(), all));
        if (all.remove(Marks.JSON) instanceof String names && parse(names) instanceof List<?> list) {
            list.stream()
                    .map(String::valueOf)
                    .filter(all::containsKey)
                    .forEach(name -> all.put(name, parse(String.valueOf(all.get(name)))));
        }
        return all;
    }

    /** What has no standard place becomes a generic attribute, and what is no text or number goes there as JSON. */
    static void write(Map<String, @Nullable Object> attributes, AbstractCityObject object) {
        List<String> encoded = new ArrayList<>();
        attributes.forEach((name, value) -> {
            if (value != null && writeStandard(name, value, object)) {
                return;
            }
            AbstractGenericAttribute<?> attribute;
            if (value instanceof String text && PLAIN.matcher(text).matches()) {
                attribute = new StringAttribute(name, text);
            } else if (value instanceof Integer number) {
                attribute = new IntAttribute(name, number);
            } else if (value instanceof Double number) {
                attribute = new DoubleAttribute(name, number);
            } else {
                attribute = new StringAttribute(name, JsonValues.text(value));
                encoded.add(name);
            }
            object.getGenericAttributes().add(new AbstractGenericAttributeProperty(attribute));
        });
        if (!encoded.isEmpty()) {
            write(Map.of(Marks.JSON, JsonValues.text(encoded)), object);
        }
    }

    private static boolean writeStandard(String name, Object value, AbstractCityObject object) {
        if (value instanceof String text && PLAIN.matcher(text).matches()) {
            return writeText(name, text, object);
        }
        if (!(object instanceof AbstractBuilding building)) {
            return false;
        }
        if (name.equals("measuredHeight") && value instanceof Double height) {
            return building.getHeights().add(new HeightProperty(Height.ofMeasuredHeight(new Length(height, "m"))));
        }
        if (value instanceof Integer number && number >= 0 && number <= 9999) {
            switch (number == 0 && name.startsWith("year") ? "" : name) {
                case "storeysAboveGround" -> building.setStoreysAboveGround(number);
                case "storeysBelowGround" -> building.setStoreysBelowGround(number);
                case "yearOfConstruction" -> building.setDateOfConstruction(LocalDate.of(number, 1, 1));
                case "yearOfDemolition" -> building.setDateOfDemolition(LocalDate.of(number, 1, 1));
                default -> {
                    return false;
                }
            }
            return true;
        }
        return name.equals("address") && GmlAddresses.write(value, building);
    }

    private static boolean writeText(String name, String text, AbstractCityObject object) {
        if (name.equals("name")) {
            object.getNames().add(new Code(text));
        } else if (name.equals("description")) {
            object.setDescription(new StringOrRef(text));
        } else if (name.equals("creationDate") && text.matches("[12]\\d{3}-\\d\\d-\\d\\d")) {
            try {
                object.setCreationDate(LocalDate.parse(text).atStartOfDay().atOffset(ZoneOffset.UTC));
            } catch (DateTimeParseException noDate) {
                return false;
            }
        } else if (name.equals("roofType") && object instanceof AbstractBuilding building) {
            building.setRoofType(new Code(text));
        } else if (name.equals("class") && object instanceof StandardObjectClassifier classified) {
            classified.setClassifier(new Code(text));
        } else if (name.equals("function") && object instanceof StandardObjectClassifier classified) {
            classified.getFunctions().add(new Code(text));
        } else if (name.equals("usage") && object instanceof StandardObjectClassifier classified) {
            classified.getUsages().add(new Code(text));
        } else {
            return false;
        }
        return true;
    }

    private static void read(AbstractBuilding building, Map<String, @Nullable Object> all) {
        add(
                all,
                "yearOfConstruction",
                building.getDateOfConstruction() == null
                        ? null
                        : building.getDateOfConstruction().getYear());
        add(
                all,
                "yearOfDemolition",
                building.getDateOfDemolition() == null
                        ? null
                        : building.getDateOfDemolition().getYear());
        add(all, "roofType", building.getRoofType());
        building.getHeights().stream()
                .map(HeightProperty::getObject)
                .filter(Objects::nonNull)
                .forEach(height -> add(all, "measuredHeight", height.getValue()));
        add(all, "storeysAboveGround", building.getStoreysAboveGround());
        add(all, "storeysBelowGround", building.getStoreysBelowGround());
        add(all, "storeyHeightsAboveGround", building.getStoreyHeightsAboveGround());
        add(all, "storeyHeightsBelowGround", building.getStoreyHeightsBelowGround());
        List<Object> addresses = GmlAddresses.read(building);
        add(all, "address", addresses.isEmpty() ? null : addresses);
    }

    private static void generic(List<AbstractGenericAttributeProperty> attributes, Map<String, @Nullable Object> all) {
        for (AbstractGenericAttributeProperty property : attributes) {
            AbstractGenericAttribute<?> attribute = property.getObject();
            if (attribute instanceof GenericAttributeSet set) {
                Map<String, @Nullable Object> members = new LinkedHashMap<>();
                generic(set.getValue(), members);
                add(all, String.valueOf(set.getName()), members);
            } else if (attribute != null) {
                add(all, String.valueOf(attribute.getName()), attribute.getValue());
            }
        }
    }

    /** An extension (ADE) is kept as the texts of its innermost elements, without its geometry. */
    private static void leaves(@Nullable Node element, Map<String, @Nullable Object> all) {
        if (element == null || String.valueOf(element.getNamespaceURI()).startsWith("http://www.opengis.net/gml")) {
            return;
        }
        boolean innermost = true;
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child.getNodeType() == Node.ELEMENT_NODE) {
                innermost = false;
                leaves(child, all);
            }
        }
        if (innermost && !element.getTextContent().isBlank()) {
            add(all, element.getLocalName(), element.getTextContent().strip());
        }
    }

    private static void codes(Map<String, @Nullable Object> all, String name, List<Code> codes) {
        codes.forEach(code -> add(all, name, code));
    }

    /** A name that comes again makes a list. */
    private static void add(Map<String, @Nullable Object> all, String name, @Nullable Object typed) {
        Object value = plain(typed);
        if (value != null) {
            all.merge(name, value, (before, next) -> {
                List<Object> values =
                        before instanceof List<?> list ? new ArrayList<>(list) : new ArrayList<>(List.of(before));
                values.add(next);
                return values;
            });
        }
    }

    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Code code) {
            return code.getValue();
        } else if (value instanceof Measure measure) {
            return plain(measure.getValue());
        } else if (value instanceof MeasureOrNilReasonList list) {
            return list.getValue().stream()
                    .map(DoubleOrNilReason::getValue)
                    .filter(Objects::nonNull)
                    .toList();
        } else if (value instanceof OffsetDateTime time) {
            return time.toLocalDate().toString();
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            return null;
        }
        return value instanceof LocalDate ? value.toString() : value;
    }

    private static @Nullable Object parse(String json) {
        try (JsonParser in = JsonValues.FACTORY.createParser(json)) {
            return in.nextToken() == null ? json : JsonValues.read(in);
        } catch (IOException noJson) {
            return json;
        }
    }
}
