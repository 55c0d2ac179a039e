package org.ridgeline.analysis.solar;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.city.Surface;

/**
 * A building's entry in a solar cadastre. Areas are in square metres, and light and energy are a year's.
 *
 * @param modelledArea of all its roof faces, by which a rebuilt one is told from it
 */
public record SolarBuilding(String id, String address, double modelledArea, List<Roof> roofs) {
    /**
     * One face.
     *
     * @param azimuth in degrees from true north; NaN if it is level
     * @param percent its light, of that on the best open face; of the usable part, if it has one
     * @param usableArea that of the modules that fit where there is enough light
     * @param sunlight in kWh/m², where {@code percent} is measured; NaN without weather, like {@code kwh}
     */
    public record Roof(
            int face,
            List<double[]> rings,
            double area,
            double slope,
            double azimuth,
            double percent,
            Suitability suitability,
            double usableArea,
            double kwp,
            double sunlight,
            double kwh) {}

    /** Whether a building still has the roof that this is about. */
    public boolean describes(Body body) {
        return body.id().equals(id) && Math.abs(modelledArea(body) - modelledArea) < 0.01;
    }

    static double modelledArea(Body body) {
        return body.roofs().stream().mapToDouble(Surface::area).sum();
    }

    /** Of the faces' figures as they are stated, so that a file's totals add up. */
    public double total(ToDoubleFunction<Roof> measure) {
        return Quantities.round(roofs.stream().mapToDouble(measure).sum(), 2);
    }

    /** The class that holds the most usable area. */
    public Suitability suitability() {
        return Arrays.stream(Suitability.values())
                .max(Comparator.comparingDouble(one -> total(roof -> roof.suitability == one ? roof.usableArea : 0)))
                .orElseThrow();
    }

    /** The buildings of a block as they are stored: add nothing without reading the former bytes too. */
    @SuppressWarnings("EnumOrdinal")
    static byte[] write(List<SolarBuilding> buildings) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(buildings.size());
            for (SolarBuilding building : buildings) {
                out.writeUTF(building.id);
                out.writeUTF(building.address);
                out.writeDouble(building.modelledArea);
                out.writeInt(building.roofs.size());
                for (Roof roof : building.roofs) {
                    out.writeInt(roof.face);
                    out.writeByte(roof.suitability.ordinal());
                    write(
                            new double[] {
                                roof.area,
                                roof.slope,
                                roof.azimuth,
                                roof.percent,
                                roof.usableArea,
                                roof.kwp,
                                roof.sunlight,
                                roof.kwh
                            },
                            out);
                    out.writeInt(roof.rings.size());
                    for (double[] ring : roof.rings) {
                        write(ring, out);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @SuppressWarnings("EnumOrdinal")
    public static List<SolarBuilding> read(byte[] block) {
        List<SolarBuilding> buildings = new ArrayList<>();
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(block))) {
            for (int left = in.readInt(); left > 0; left--) {
                SolarBuilding building =
                        new SolarBuilding(in.readUTF(), in.readUTF(), in.readDouble(), new ArrayList<>());
                for (int roofs = in.readInt(); roofs > 0; roofs--) {
                    int face = in.readInt();
                    Suitability suitability = Suitability.values()[in.readByte()];
                    double[] v = numbers(in);
                    List<double[]> rings = new ArrayList<>();
                    for (int count = in.readInt(); count > 0; count--) {
                        rings.add(numbers(in));
                    }
                    building.roofs.add(
                            new Roof(face, rings, v[0], v[1], v[2], v[3], suitability, v[4], v[5], v[6], v[7]));
                }
                buildings.add(building);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return buildings;
    }

    private static void write(double[] numbers, DataOutputStream out) throws IOException {
        out.writeInt(numbers.length);
        for (double number : numbers) {
            out.writeDouble(number);
        }
    }

    private static double[] numbers(DataInputStream in) throws IOException {
        double[] numbers = new double[in.readInt()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = in.readDouble();
        }
        return numbers;
    }
}
