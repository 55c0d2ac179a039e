package org.ridgeline.analysis.solar;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.sun.SkyView;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.text.Message;

/** A year's sunlight and electricity for each roof face, with its shadows. */
public final class SolarPotential {
    public static final Analysis ANALYSIS = new Analysis(
            "solar",
            Message.of("analysis.solarPotential"),
            Message.of("analysis.eachRoofFaces"),
            List.of(
                    Parameter.AREA,
                    Parameter.WEATHER,
                    Climate.IRRADIATION,
                    Parameter.COMPARE,
                    Parameter.cell(1.5),
                    Climate.EFFICIENCY),
            SolarPotential::plan);

    private static final int MOST_SAMPLES = 600_000;
    private static final int DIRECTIONS = 1500;

    private SolarPotential() {}

    private static Analysis.Task plan(Study study) {
        Geometry area = study.area();
        double cell = study.values().number("cell");
        double count = study.skinArea(area, true, false) / (cell * cell);
        if (count > MOST_SAMPLES) {
            throw study.values()
                    .problem(
                            "area",
                            Message.of(
                                    "analysis.roofsNeedAbout",
                                    Message.of("analysis.sampleCount", (long) count),
                                    Quantities.quantity(MOST_SAMPLES, 0, "")),
                            Message.of("analysis.chooseSmallerAreaLarger"));
        }
        Observer observer = study.observer(area);
        Climate.check(study, observer);
        boolean difference = study.showsDifference();
        StudyScenes scenes = study.scenes(area, 0);
        return new Analysis.Task(count * DIRECTIONS * (difference ? 2 : 1), findings -> {
            Climate climate = Climate.of(study, observer, true);
            Irradiation year = climate.year();
            Samples samples = new Samples();
            List<RoofFace> faces = faces(scenes.after(), area, cell, !difference, samples);
            float[] after = year.on(scenes.after(), samples, SkyView.sky(true), study.work());
            float[] today = difference
                    ? year.on(scenes.before(), samples, SkyView.sky(true), study.work())
                    : new float[after.length];
            float[] values = new float[after.length];
            double[] sums = new double[faces.size()];
            int[] counts = new int[faces.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = Math.round(after[i] - today[i]);
                sums[samples.key(i)] += after[i] - today[i];
                counts[samples.key(i)]++;
            }
            double efficiency = study.values().number("efficiency") / 100;
            List<List<Object>> rows = findings.table(
                    "roofs",
                    Message.of("analysis.roofFaces"),
                    Message.of("analysis.building"),
                    Message.of("analysis.face"),
                    Message.of("analysis.areaM"),
                    Message.of("analysis.slope"),
                    Message.of("analysis.azimuth"),
                    difference ? Message.of("analysis.changeSunlightKwh") : Message.of("analysis.sunlightKwhM"),
                    difference
                            ? Message.of("analysis.changeElectricityKwh")
                            : Message.of("analysis.electricityKwhYear"));
            double total = 0;
            for (int i = 0; i < faces.size(); i++) {
                RoofFace face = faces.get(i);
                double[] normal = face.surface().normal();
                double mean = sums[i] / counts[i];
                double electricity = mean * face.area() * efficiency * year.performance(normal);
                total += electricity;
                rows.add(List.of(
                        findings.names.of(face.body()),
                        face.number(),
                        Quantities.round(face.area(), 1),
                        Quantities.round(face.slope(), 0),
                        normal[2] > 0.9999 ? "" : Quantities.round(observer.bearing(normal), 0),
                        Quantities.round(mean, 0),
                        Quantities.round(electricity, 0)));
            }
            rows.sort(Comparator.comparingDouble(row -> -Math.abs((Double) row.get(6))));
            double most = IntStream.range(0, values.length)
                    .mapToDouble(i -> Math.abs(values[i]))
                    .max()
                    .orElse(1);
            findings.scale = difference
                    ? Scale.change(Message.of("analysis.sunlightYear"), "kWh/m²", most)
                    : Scale.rising(Message.of("analysis.sunlightYear"), "kWh/m²", most);
            findings.patches = Result.Patches.of(samples, cell, values, List.of());
            findings.title = !climate.known()
                    ? Message.of("analysis.solarPotentialClear")
                    : Message.of("analysis.solarPotential");
            Message energy = Quantities.quantity(total, 0, "kWh");
            findings.summary = difference
                    ? Message.of(
                            "analysis.variantChangesYield",
                            energy,
                            !climate.known() ? Message.of("analysis.ifNoClouds") : "")
                    : Message.of(
                            "analysis.coveredModulesCould",
                            Message.of("analysis.roofFaceCount", faces.size()),
                            energy,
                            !climate.known() ? Message.of("analysis.ifNoClouds") : "");
            findings.fact(
                    Message.of("analysis.roofArea"),
                    faces.stream().mapToDouble(RoofFace::area).sum(),
                    0,
                    "m²");
            findings.fact(Message.of("analysis.sunlightOpenLevel"), year.global(), 0, "kWh/m²");
            climate.describe(study.values(), findings);
            scenes.describe(findings);
            scenes.warnOfEdge(samples, year.beam(), findings);
        });
    }

    /** The roof faces of the buildings whose middle is in the area. */
    private static List<RoofFace> faces(
            Scene scene, Geometry area, double cell, boolean withProposed, Samples samples) {
        var inside = Sampler.inside(area);
        List<Body> bodies = scene.bodiesIn(area.getEnvelopeInternal()).stream()
                .filter(body ->
                        inside.apply(body.bounds().centreX(), body.bounds().centreY())
                                && (withProposed || !body.proposed()))
                .toList();
        return RoofFace.sample(scene, bodies, cell, samples);
    }
}
