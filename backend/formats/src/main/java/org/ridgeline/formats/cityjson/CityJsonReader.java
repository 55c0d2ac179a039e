package org.ridgeline.formats.cityjson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.Head;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.city.CityObject;
import org.ridgeline.formats.city.ModelReader;
import org.ridgeline.formats.city.ModelSink;
import org.ridgeline.formats.city.Placement;
import org.ridgeline.formats.geojson.GeoJsonReader;
import org.ridgeline.formats.json.JsonValues;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Member;
import org.ridgeline.model.text.Message;

/**
 * Streams CityJSON 1.0 to 2.0 and CityJSONSeq. A single document is read twice, because its vertices may follow its
 * objects; an object is held only until the last of its family has come.
 */
public final class CityJsonReader implements ModelReader {
    private static final Pattern TYPE = Pattern.compile("\"type\"\\s*:\\s*\"CityJSON");

    /** The type may come after the objects, and so beyond the head. */
    private static final Pattern MEMBERS = Pattern.compile("\"CityJSON|\"CityObjects\"");

    private static final Message REMEDY = Message.of("formats.exportDownloadModel");

    private final Path file;
    private final Document header;
    private final Families families = new Families();

    public CityJsonReader(Path file) {
        this.file = file;
        try (JsonParser in = open()) {
            if (in.nextToken() != JsonToken.START_OBJECT) {
                throw new InputException(Sources.name(file), Message.of("formats.noCityjsonObject"), REMEDY);
            }
            header = new Document(in, families::scan);
        } catch (IOException e) {
            throw failure(e);
        }
        if (!"CityJSON".equals(header.members.get("type"))) {
            throw new InputException(
                    Sources.name(file), Message.of("formats.doesNotBegin"), Message.of("formats.cityjsonseqFileNeeds"));
        }
        families.count();
    }

    @Override
    public @Nullable String systemName() {
        Object name = Json.map(header.members.get("metadata")).get("referenceSystem");
        return name == null || name.toString().isBlank() ? null : name.toString();
    }

    @Override
    public boolean hasEllipsoidalHeights() {
        return CityJsonWriter.ELLIPSOID.equals(
                Json.map(header.members.get("metadata")).get(CityJsonWriter.HEIGHTS));
    }

    @Override
    public boolean isLatitudeFirst() {
        return false;
    }

    @Override
    public void read(Placement placement, ModelSink sink) {
        try (JsonParser in = open()) {
            in.nextToken();
            Gathering own = new Gathering(families, new Geometries(header, header, placement, sink), sink);
            for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
                in.nextToken();
                if (name.equals("CityObjects")) {
                    Document.readObjects(in, (id, value) -> own.add(id, Json.map(JsonValues.read(value))));
                } else {
                    in.skipChildren();
                }
            }
            own.finish();
            readFeatures(in, placement, sink);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {}

    private void readFeatures(JsonParser in, Placement placement, ModelSink sink) throws IOException {
        Document current = header;
        for (JsonToken token = in.nextToken(); token != null; token = in.nextToken()) {
            if (token != JsonToken.START_OBJECT) {
                throw new InputException(
                        Sources.name(file),
                        Message.of(
                                "formats.lineNoCityjsonfeature",
                                in.currentLocation().getLineNr()),
                        REMEDY);
            }
            Map<String, Map<String, @Nullable Object>> objects = new LinkedHashMap<>();
            Document feature = new Document(in, (id, value) -> objects.put(id, Json.map(JsonValues.read(value))));
            // Sequences that were joined end to end each bring their own transform.
            if ("CityJSON".equals(feature.members.get("type"))) {
                Object system = Json.map(feature.members.get("metadata")).get("referenceSystem");
                if (system != null && !system.equals(systemName())) {
                    throw new InputException(
                            Sources.name(file),
                            Message.of("formats.joinsModelsDifferent"),
                            Message.of("formats.giveThemSeparate"));
                }
                current = feature;
            }
            Families links = new Families();
            objects.forEach(links::add);
            links.count();
            Gathering gathering = new Gathering(links, new Geometries(current, feature, placement, sink), sink);
            objects.forEach(gathering::add);
            gathering.finish();
        }
    }

    private JsonParser open() throws IOException {
        return JsonValues.FACTORY.createParser(Sources.open(file));
    }

    private RuntimeException failure(IOException e) {
        return e instanceof JsonProcessingException json
                ? JsonValues.broken(Sources.name(file), json)
                : Sources.unreadable(file, e);
    }

    /** Collects objects, and hands on each family when it is complete. */
    private static final class Gathering {
        private final Families families;
        private final Geometries geometries;
        private final ModelSink sink;
        private final Map<String, List<Entry>> waiting = new LinkedHashMap<>();

        private record Entry(String type, CityObject object, List<Message> faults) {}

        Gathering(Families families, Geometries geometries, ModelSink sink) {
            this.families = families;
            this.geometries = geometries;
            this.sink = sink;
        }

        void add(String id, Map<String, @Nullable Object> value) {
            String root = families.root(id);
            String type = String.valueOf(value.get("type"));
            Map<String, @Nullable Object> attributes = new LinkedHashMap<>(Json.map(value.get("attributes")));
            Addresses.read(value.get("address"), attributes);
            CityObject object = new CityObject(id, id.equals(root) ? null : kind(type, attributes), attributes);
            List<Message> faults = type.contains("Building")
                            || type.equals("TINRelief")
                            || !id.equals(root)
                            || (sink.takesGround()
                                    && GroundObject.Type.labelled(type).isPresent())
                    ? geometries.addTo(object, value.get("geometry"))
                    : List.of();
            List<Entry> family = waiting.computeIfAbsent(root, key -> new ArrayList<>());
            family.add(id.equals(root) ? 0 : family.size(), new Entry(type, object, faults));
            if (family.size() >= families.size(root)) {
                waiting.remove(root);
                emit(family);
            }
        }

        void finish() {
            waiting.values().forEach(this::emit);
        }

        private void emit(List<Entry> family) {
            Entry root = family.get(0);
            if (family.stream().anyMatch(entry -> entry.type.contains("Building"))) {
                family.forEach(entry -> entry.faults.forEach(fault -> sink.damaged(entry.object.id(), fault)));
                sink.building(
                        CityObject.assemble(family.stream().map(Entry::object).toList()));
            } else if (root.type.equals("TINRelief")) {
                root.object.shapes().values().forEach(shape -> sink.relief(shape.surfaces()));
            } else {
                Optional<GroundObject.Type> type = GroundObject.Type.labelled(root.type);
                if (type.isEmpty() || sink.takesGround()) {
                    type.flatMap(known -> CityObject.onGround(
                                    known, family.stream().map(Entry::object).toList()))
                            .ifPresentOrElse(sink::ground, () -> sink.other(root.type));
                }
            }
        }

        private static Member.@Nullable Kind kind(String type, Map<String, @Nullable Object> attributes) {
            return switch (type) {
                case "BuildingInstallation", "BuildingConstructiveElement" ->
                    attributes.remove("relationToConstruction", "inside")
                            ? Member.Kind.INTERIOR_INSTALLATION
                            : Member.Kind.INSTALLATION;
                case "BuildingRoom" -> Member.Kind.ROOM;
                case "BuildingFurniture" -> Member.Kind.FURNITURE;
                case "BuildingStorey" -> Member.Kind.STOREY;
                case "BuildingUnit" -> Member.Kind.UNIT;
                default -> null;
            };
        }
    }

    public static boolean recognises(Head head) {
        return head.isJson() && (head.contains(TYPE) || (head.contains(MEMBERS) && !GeoJsonReader.recognises(head)));
    }
}
