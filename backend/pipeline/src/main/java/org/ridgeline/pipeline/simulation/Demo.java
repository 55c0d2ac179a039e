package org.ridgeline.pipeline.simulation;

import java.nio.file.Path;
import java.util.List;
import org.ridgeline.formats.geojson.GeoJsonWriter;
import org.ridgeline.model.Progress;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.simulate.lidar.Flight;
import org.ridgeline.simulate.town.Town;
import org.ridgeline.simulate.town.TownHall;

/** The demo: a simulated survey of a generated town, which is then built like any user's files. */
public final class Demo {
    public static final String NAME = "Demo town";
    public static final String TIME_ZONE = Town.TIME_ZONE;
    /** The footprints' attributes. They are all invented, so all may be shown. */
    public static final List<String> PUBLIC_ATTRIBUTES = List.of("name", "address", "use", "year_built");

    public static final long SEED = 1;

    private Demo() {}

    /** Writes the survey's files, which name their coordinate system, and returns them. The town hall's model and the town's map go beside them. */
    public static List<Path> write(Path folder, int threads, Progress progress) {
        Flight flight = new Flight(Flight.USUAL_DENSITY, Flight.USUAL_NOISE, true);
        Town town = Simulation.generate(SEED, progress);
        Simulation.writeModel(town, List.of(TownHall.of(town)), folder.resolve("town-hall.city.jsonl"));
        WholeFile.write(folder.resolve("map.geojson"), out -> GeoJsonWriter.write(town.map(), town.system(), out));
        return Simulation.lidar(town, SEED, flight, folder, threads, progress);
    }
}
