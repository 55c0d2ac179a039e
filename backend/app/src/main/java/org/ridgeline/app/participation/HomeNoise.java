package org.ridgeline.app.participation;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.home.Facade;
import org.ridgeline.analysis.noise.WindowNoise;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.app.analyses.NoiseSettings;
import org.ridgeline.app.http.Problem;
import org.ridgeline.model.InputException;

/** What a variant does to the noise at a window. The neighbourhoods that were last asked about stay ready. */
@Singleton
final class HomeNoise {
    /** In metres: windows in one square of this size share what they are traced in. */
    private static final double SQUARE = 1000;

    private static final int SQUARES_KEPT = 48;

    private final NoiseSettings settings;
    private final PlanStore plans;
    private final Cache<List<Object>, Optional<WindowNoise>> squares =
            Caffeine.newBuilder().maximumSize(SQUARES_KEPT).softValues().build();

    HomeNoise(NoiseSettings settings, PlanStore plans) {
        this.settings = settings;
        this.plans = plans;
    }

    /** Nothing where no road is known. */
    Optional<WindowNoise.Heard> at(Consultation consultation, String variant, Facade.Window window) {
        PlanStore.Loaded plan = plans.of(consultation);
        Variant planned = plan.variants().get(plan.indexOf(variant));
        Map<String, Object> asked = plan.noise().get(plan.indexOf(variant));
        double west = SQUARE * Math.floor(window.place()[0] / SQUARE);
        double south = SQUARE * Math.floor(window.place()[1] / SQUARE);
        return squares.get(
                        List.of(
                                consultation.outline().plan(),
                                consultation.dataset().contentKey(),
                                variant,
                                west,
                                south),
                        key -> prepare(
                                consultation, asked, planned, new Envelope(west, west + SQUARE, south, south + SQUARE)))
                .flatMap(noise -> noise.at(window.place(), window.normal()));
    }

    /** What is wrong with the planners' files is not for the public, who then get no answer rather than one from other traffic. */
    private Optional<WindowNoise> prepare(
            Consultation consultation, Map<String, Object> asked, Variant variant, Envelope square) {
        try {
            return WindowNoise.in(settings.study(consultation.dataset(), asked, variant), square);
        } catch (InputException | Problem unusable) {
            return Optional.empty();
        }
    }
}
