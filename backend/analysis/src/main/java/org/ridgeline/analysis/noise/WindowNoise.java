package org.ridgeline.analysis.noise;

import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.noise.Levels.Indicator;
import org.ridgeline.analysis.noise.propagation.Receiver;
import org.ridgeline.analysis.noise.propagation.States;
import org.ridgeline.analysis.noise.propagation.Tracer;
import org.ridgeline.analysis.study.Study;

/** Answers what single windows of a neighbourhood hear, in a few milliseconds each. Safe for concurrent use. */
public final class WindowNoise {
    /** In metres: a block may reach this far beyond the wall, as it stands under the eaves. */
    private static final double EAVES = 2;

    /**
     * In dB(A), today and with the variant.
     *
     * @param estimate whether some roads have only the usual traffic of their class
     */
    public record Heard(double ldenToday, double lden, double nightToday, double night, boolean estimate) {}

    private final Setting setting;
    private final boolean estimate;

    private WindowNoise(Setting setting, boolean estimate) {
        this.setting = setting;
        this.estimate = estimate;
    }

    /** For the windows in an area, with the parameters of {@link NoiseStudy#ANALYSIS}. Nothing if no source is within reach. */
    public static Optional<WindowNoise> in(Study study, Envelope area) {
        Sources sources = Sources.heardIn(study, area);
        return sources.all.isEmpty()
                ? Optional.empty()
                : Optional.of(new WindowNoise(
                        Setting.of(study, sources, new Surroundings(study), area, false),
                        sources.routes.all.stream().anyMatch(route -> route.estimated() && !route.isRail())));
    }

    /** Nothing if it is not in the open both today and with the variant, or hears nothing. */
    public Optional<Heard> at(double[] place, double[] normal) {
        for (double out = 0; out < EAVES; out += 0.05) {
            if (setting.walls().roofAt(place[0] + out * normal[0], place[1] + out * normal[1], States.BOTH)
                    < place[2]) {
                Receiver window = new Receiver(
                        place[0] + (out + 0.05) * normal[0],
                        place[1] + (out + 0.05) * normal[1],
                        new double[] {place[2]},
                        true);
                Levels levels = new Levels(setting.recipe(), 1);
                levels.hear(0, 1, new Tracer(setting.scape(), setting.walls()).trace(window));
                return Optional.of(new Heard(
                                levels.of(Indicator.LDEN, 0, false),
                                levels.of(Indicator.LDEN, 0, true),
                                levels.of(Indicator.LNIGHT, 0, false),
                                levels.of(Indicator.LNIGHT, 0, true),
                                estimate))
                        .filter(heard ->
                                Double.isFinite(heard.ldenToday + heard.lden + heard.nightToday + heard.night));
            }
        }
        return Optional.empty();
    }
}
