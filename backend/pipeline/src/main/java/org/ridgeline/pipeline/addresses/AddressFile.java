package org.ridgeline.pipeline.addresses;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.csv.CsvTable;
import org.ridgeline.formats.geopackage.GeoPackagePlaces;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.model.BadRows;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.crs.Transform;
import org.ridgeline.model.text.Message;

/** Reads a city's addresses from a CSV or GeoPackage file. */
public final class AddressFile {
    private static final int MOST = 3_000_000;
    private static final String EAST = "x|east|easting|rechtswert|ostwert|lon|longitude|lng|long|länge";
    private static final String NORTH = "y|north|northing|hochwert|nordwert|lat|latitude|breite";

    /** In metres: an address this far beyond the buildings' box still belongs to the city. */
    private static final double MARGIN = 200;

    /** The addresses in the city, and how many rows lie outside it or lack a street or a place. */
    public record Read(List<Address> addresses, int leftOut, BadRows faults) {}

    private final Path file;
    private final CoordinateSystem city;
    private final Envelope area;
    private final List<Address> addresses = new AddressTable();
    private final BadRows faults = new BadRows();
    private int leftOut;

    private AddressFile(Path file, CoordinateSystem city, Envelope buildings) {
        this.file = file;
        this.city = city;
        area = buildings.copy();
        area.expandBy(MARGIN);
    }

    /** A file that names no system is in the {@code given} one, or else in degrees or the city's, as its numbers tell. */
    public static Read read(Path file, @Nullable CoordinateSystem given, CoordinateSystem city, Envelope buildings) {
        AddressFile reader = new AddressFile(file, city, buildings);
        if (FileKind.of(file) == FileKind.GEOPACKAGE) {
            reader.readGeoPackage(given);
        } else {
            CsvTable.readInParts(file, part -> reader.readTable(part, given), AddressColumns.STREETS, EAST, NORTH);
        }
        reader.faults.requireUsable();
        if (reader.addresses.isEmpty()) {
            throw new InputException(
                    file.toString(),
                    Message.of("participate.noneAddressesLies", reader.leftOut),
                    Message.of("participate.giveXY", city.code()));
        }
        return new Read(reader.addresses, reader.leftOut, reader.faults);
    }

    private void readTable(CsvTable table, @Nullable CoordinateSystem given) {
        AddressColumns columns = AddressColumns.among(table.header()).orElseThrow(this::noStreets);
        int east = table.column(EAST);
        int north = table.column(NORTH);
        Transform named = given == null ? null : given.transformTo(city);
        Transform degrees = CoordinateSystem.WGS84.transformTo(city);
        for (int i = 0; i < table.size(); i++) {
            int row = i;
            if (table.text(row, east).isEmpty() && table.text(row, north).isEmpty()) {
                leftOut++;
                continue;
            }
            faults.attempt(() -> new Coordinate(table.number(row, east), table.number(row, north)))
                    .ifPresent(place -> {
                        boolean inDegrees = Math.abs(place.x) <= 180 && Math.abs(place.y) <= 90;
                        Transform transform = named != null ? named : inDegrees ? degrees : null;
                        add(columns, column -> table.text(row, column), transform, place.x, place.y);
                    });
        }
    }

    private void readGeoPackage(@Nullable CoordinateSystem given) {
        boolean found = GeoPackagePlaces.read(file, "addresses", (names, system) -> {
            AddressColumns columns = AddressColumns.among(names).orElse(null);
            if (columns == null) {
                return null;
            }
            CoordinateSystem own = system != null ? CoordinateSystem.parse(system, file.toString()) : given;
            Transform transform = own == null ? null : own.transformTo(city);
            return (values, place) -> {
                if (place == null) {
                    leftOut++;
                } else {
                    add(columns, values::get, transform, place.x, place.y);
                }
            };
        });
        if (!found) {
            throw noStreets();
        }
    }

    private void add(
            AddressColumns columns,
            IntFunction<@Nullable Object> row,
            @Nullable Transform transform,
            double x,
            double y) {
        double[] place = transform == null ? new double[] {x, y} : transform.apply(x, y);
        columns.read(row, place[0], place[1], null)
                .filter(address -> area.contains(address.x(), address.y()))
                .ifPresentOrElse(addresses::add, () -> leftOut++);
        if (addresses.size() > MOST) {
            throw new InputException(
                    file.toString(),
                    Message.of("participate.moreThanAddresses", MOST),
                    Message.of("participate.cutDownCity"));
        }
    }

    private InputException noStreets() {
        return new InputException(
                file.toString(), Message.of("participate.noColumnHolds"), Message.of("participate.nameColumnsStreet"));
    }
}
