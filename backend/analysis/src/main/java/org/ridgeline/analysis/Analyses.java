package org.ridgeline.analysis;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.air.AirStudy;
import org.ridgeline.analysis.heat.HeatStudy;
import org.ridgeline.analysis.noise.NoiseStudy;
import org.ridgeline.analysis.rules.BuildingEnvelope;
import org.ridgeline.analysis.rules.Screening;
import org.ridgeline.analysis.shadows.ShadowStudy;
import org.ridgeline.analysis.sight.ProtectedViews;
import org.ridgeline.analysis.sight.SightLine;
import org.ridgeline.analysis.sight.ViewStudy;
import org.ridgeline.analysis.sight.Viewsheds;
import org.ridgeline.analysis.sight.VisualImpact;
import org.ridgeline.analysis.solar.SolarCadastre;
import org.ridgeline.analysis.solar.SolarPotential;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.sun.Shadows;
import org.ridgeline.analysis.sun.SkyView;
import org.ridgeline.analysis.sun.SunHours;
import org.ridgeline.analysis.sun.SunPath;
import org.ridgeline.analysis.wind.WindStudy;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** Every kind of analysis. The command line, the API and the page all offer this list. */
public final class Analyses {
    public static final List<Analysis> ALL = List.of(
            ShadowStudy.ANALYSIS,
            Screening.ANALYSIS,
            BuildingEnvelope.ANALYSIS,
            SunHours.ANALYSIS,
            Shadows.ANALYSIS,
            SunPath.ANALYSIS,
            SolarPotential.ANALYSIS,
            SolarCadastre.ANALYSIS,
            SkyView.ANALYSIS,
            SightLine.ANALYSIS,
            Viewsheds.VIEWSHED,
            ViewStudy.ANALYSIS,
            VisualImpact.ANALYSIS,
            ProtectedViews.ANALYSIS,
            Viewsheds.ANTENNA,
            NoiseStudy.ANALYSIS,
            NoiseStudy.CITY,
            WindStudy.ANALYSIS,
            AirStudy.ANALYSIS,
            HeatStudy.ANALYSIS);

    private Analyses() {}

    public static Analysis named(@Nullable String id) {
        return ALL.stream()
                .filter(analysis -> analysis.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "kind",
                        id == null ? Message.of("analysis.missing") : Message.of("analysis.noAnalysis", id),
                        Message.of(
                                "analysis.use", ALL.stream().map(Analysis::id).collect(Collectors.joining(", ")))));
    }
}
