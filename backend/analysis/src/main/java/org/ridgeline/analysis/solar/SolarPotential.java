package org.ridgeline.analysis.solar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Exposure;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.study.Weather;
import org.ridgeline.analysis.sun.SkyView;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.rays.Ray;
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
                    Parameter.COMPARE,
                    Parameter.cell(1.5),
                    Parameter.number(
                            "efficiency",
                            Message.of("analysis.moduleEfficiency"),
                            20,
                            1,
                            50,
                            "%",
                            Message.of("analysis.standardTestConditions"))),
            SolarPotential::plan);

    private static final int MOST_SAMPLES = 600_000;
    private static final int DIRECTIONS = 1500;

    private record Face(Body body, int number, Surface surface, double area) {}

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
        boolean difference = study.showsDifference();
        StudyScenes scenes = study.scenes(area, 0);
        return new Analysis.Task(count * DIRECTIONS * (difference ? 2 : 1), findings -> {
            Observer observer = study.observer(area);
            Weather weather =
                    Optional.ofNullable(study.inputs().weather()).orElseGet(() -> Irradiation.clearSky(observer));
            long correction = WeatherClock.correction(weather);
            Irradiation year = Irradiation.of(WeatherClock.shifted(weather, correction), observer);
            Samples samples = new Samples();
            List<Face> faces = faces(scenes.after(), area, cell, !difference, samples);
            float[] after = light(scenes.after(), samples, year, study.work());
            float[] today = difference ? light(scenes.before(), samples, year, study.work()) : new float[after.length];
            float[] values = new float[after.length];
            double[] sums = new double[faces.size()];
            int[] counts = new int[faces.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = Math.round(after[i] - today[i]);
                sums[samples.key(i)] += after[i] - today[i];
                counts[samples.key(i)]++;
            }
            double yield =
                    study.values().number("efficiency") / 100 * PvModule.SYSTEM * year.warmth() * year.inverter();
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
                Face face = faces.get(i);
                double[] normal = face.surface.normal();
                double mean = sums[i] / counts[i];
                double electricity = mean * face.area * yield * year.transmitted(normal);
                total += electricity;
                rows.add(List.of(
                        findings.names.of(face.body),
                        face.number,
                        Quantities.round(face.area, 1),
                        Quantities.round(Math.toDegrees(Math.acos(Math.min(1, normal[2]))), 0),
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
            findings.title = weather.clearSky()
                    ? Message.of("analysis.solarPotentialClear")
                    : Message.of("analysis.solarPotential");
            Message energy = Quantities.quantity(total, 0, "kWh");
            findings.summary = difference
                    ? Message.of(
                            "analysis.variantChangesYield",
                            energy,
                            weather.clearSky() ? Message.of("analysis.ifNoClouds") : "")
                    : Message.of(
                            "analysis.coveredModulesCould",
                            Message.of("analysis.roofFaceCount", faces.size()),
                            energy,
                            weather.clearSky() ? Message.of("analysis.ifNoClouds") : "");
            findings.fact(
                    Message.of("analysis.roofArea"),
                    faces.stream().mapToDouble(Face::area).sum(),
                    0,
                    "m²");
            findings.fact(Message.of("analysis.sunlightOpenLevel"), year.global(), 0, "kWh/m²");
            if (weather.clearSky()) {
                findings.warnings.add(Message.of("analysis.clearSkyEstimate"));
            }
            weather.warningFor(observer.longitude(), observer.latitude()).ifPresent(findings.warnings::add);
            findings.method.add(Message.of(
                    "analysis.lightHourHour",
                    weather.clearSky() ? Message.of("analysis.clearSky") : weather.name(),
                    Quantities.plain(cell)));
            findings.method.add(Message.of(
                    "analysis.electricityAssumesModules",
                    Quantities.plain(study.values().number("efficiency")),
                    Quantities.quantity(100 * (1 - PvModule.SYSTEM), 1, "%"),
                    Quantities.quantity(year.warmth(), 3, "")));
            findings.method.add(
                    Message.of("analysis.inverterAndGlass", Quantities.quantity(100 * year.inverter(), 1, "%")));
            if (correction != 0) {
                findings.method.add(Message.of("analysis.weatherClockCorrected", correction / 60));
            }
            scenes.describe(findings);
            scenes.warnOfEdge(samples, year.beam(), findings);
        });
    }

    /** The roof faces of the buildings whose middle is in the area, each with the area that is in the open. */
    private static List<Face> faces(Scene scene, Geometry area, double cell, boolean withProposed, Samples samples) {
        var inside = Sampler.inside(area);
        List<Face> faces = new ArrayList<>();
        Ray ray = new Ray();
        for (Body body : scene.bodiesIn(area.getEnvelopeInternal())) {
            List<Surface> roofs =
                    inside.apply(body.bounds().centreX(), body.bounds().centreY()) && (withProposed || !body.proposed())
                            ? body.roofs()
                            : List.of();
            for (int i = 0; i < roofs.size(); i++) {
                double open = Sampler.face(scene, body, roofs.get(i), cell, faces.size(), samples, ray);
                if (open > 0) {
                    faces.add(new Face(
                            body, i + 1, roofs.get(i), open * roofs.get(i).area()));
                }
            }
        }
        return faces;
    }

    private static float[] light(Scene scene, Samples samples, Irradiation year, Work work) {
        float[] beam = Exposure.of(scene, samples, year.beam(), work, Message.of("analysis.followingSun"));
        float[] sky = Exposure.of(scene, samples, SkyView.sky(true), work, Message.of("analysis.scanningSky"));
        for (int i = 0; i < beam.length; i++) {
            beam[i] = (float) year.onFace(beam[i], sky[i], samples.normal(i, 2));
        }
        return beam;
    }
}
