package org.ridgeline.analysis.noise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.noise.propagation.GridSoil;
import org.ridgeline.analysis.noise.propagation.Soundscape;
import org.ridgeline.analysis.noise.propagation.Walls;
import org.ridgeline.analysis.study.Study;

/**
 * All that is needed to trace the receivers in a box.
 *
 * @param emitters the soundscape's, by their numbers among the study's sources
 */
record Setting(Surroundings.Found found, Soundscape scape, Walls walls, int[] emitters, Levels.Recipe recipe) {
    /** In metres: how far beyond the box a building's facades may lie. */
    private static final double OVERHANG = 100;

    static Setting of(Study study, Sources sources, Surroundings surroundings, Envelope box, boolean withBands) {
        Soundscape.Settings settings = NoiseOptions.settings(study.values());
        Envelope area = box.copy();
        area.expandBy(settings.reach() + OVERHANG);
        Surroundings.Found found = surroundings.in(area);
        GridSoil soil = Soils.of(study, area);
        int[] own = IntStream.range(0, sources.all.size())
                .filter(i -> sources.all.get(i).box().intersects(area))
                .toArray();
        return new Setting(
                found,
                new Soundscape(
                        found.obstacles(),
                        soil,
                        Arrays.stream(own)
                                .mapToObj(i -> sources.all.get(i).emitter())
                                .toList(),
                        settings),
                new Walls(found.obstacles(), soil),
                own,
                recipe(study, sources, own, withBands));
    }

    static Levels.Recipe recipe(Study study, Sources sources, int[] emitters, boolean withBands) {
        return new Levels.Recipe(
                Arrays.stream(emitters)
                        .mapToObj(i -> sources.all.get(i).today())
                        .toArray(double[][]::new),
                Arrays.stream(emitters)
                        .mapToObj(i -> sources.all.get(i).variant())
                        .toArray(double[][]::new),
                NoiseOptions.favourable(study.values()),
                withBands);
    }
}
