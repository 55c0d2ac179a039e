package org.ridgeline.analysis.shadows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.result.Scheme;
import org.ridgeline.analysis.result.Sheet;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.text.Message;

/** Several variants side by side: a table of their figures, and a sheet with a column for each. */
final class Comparison {
    private final Study study;
    private final Findings findings;
    private final List<List<Object>> rows;

    /** Its table comes before those that are begun later. */
    Comparison(Study study, Findings findings) {
        this.study = study;
        this.findings = findings;
        rows = findings.table(
                "variants",
                Message.of("analysis.variantsCompared"),
                Stream.concat(
                                Stream.of(Message.of("common.variant")),
                                study.compared().stream().map(one -> Message.verbatim(one.name())))
                        .toArray(Message[]::new));
    }

    /** Screens the other variants. The findings hold the first one's verdict already. */
    void add(List<Analysis.Task> others, ShadowDay day) {
        if (others.isEmpty()) {
            return;
        }
        List<Result> results = new ArrayList<>(List.of(findings.toResult()));
        for (Analysis.Task other : others) {
            Findings own = new Findings();
            own.names = findings.names;
            other.work().accept(own);
            results.add(own.toResult());
        }
        study.compared()
                .forEach(one ->
                        findings.schemes.add(Scheme.of(one.name(), one.variant(), study.city(), findings.names)));
        row(Message.of("analysis.verdict"), i -> verdict(results.get(i)));
        row(Message.of("analysis.heightM"), i -> Quantities.plain(height(findings.schemes.get(i))));
        row(Message.of("report.floorArea"), i -> Quantities.quantity(floorArea(findings.schemes.get(i)), 0, ""));
        for (Result.Fact fact : results.get(0).facts()) {
            row(
                    fact.label(),
                    i -> results.get(i).facts().stream()
                            .filter(own -> own.label().equals(fact.label()))
                            .map(Result.Fact::value)
                            .findFirst()
                            .orElse(Message.NONE));
        }
        findings.sheets.add(sheet(results, day));
    }

    private void row(Message label, IntFunction<Message> value) {
        rows.add(Stream.<Object>concat(
                        Stream.of(label),
                        IntStream.range(0, study.compared().size()).mapToObj(value))
                .toList());
    }

    private Sheet sheet(List<Result> results, ShadowDay day) {
        int columns = results.size();
        Envelope judged = new Envelope();
        Envelope shaded = new Envelope();
        results.forEach(result -> judged.expandToInclude(result.focus()));
        study.compared().forEach(one -> shaded.expandToInclude(day.focus(study.with(one.variant()))));
        List<Sheet.Panel> verdicts = new ArrayList<>();
        List<Sheet.Panel> shadows = new ArrayList<>();
        for (int i = 0; i < columns; i++) {
            Scheme scheme = findings.schemes.get(i);
            verdicts.add(Sheet.Panel.of(
                    Message.join(": ", List.of(scheme.name(), verdict(results.get(i)))),
                    results.get(i).summary(),
                    new Sheet.MapView(Plans.bounds(judged), i, null, null, marked(results.get(i)))));
            ShadowPlan plan = day.plan(study.with(study.compared().get(i).variant()), Sheet.frame(shaded, columns, 2));
            shadows.add(Sheet.Panel.of(
                    Message.of("analysis.shadowsOnDay", Quantities.day(day.date())),
                    Message.of(
                            "analysis.schemeFigures",
                            Quantities.quantity(height(scheme), 1, "m"),
                            Quantities.quantity(floorArea(scheme), 0, "m²"),
                            Message.of(
                                    "analysis.buildingCount",
                                    scheme.demolished().size())),
                    new Sheet.MapView(plan.area(), i, null, plan.allNew(), List.of())));
        }
        return new Sheet(
                Message.of("analysis.variantsCompared"),
                Message.of(
                        "analysis.comparisonNote",
                        study.rule().name(),
                        findings.schemes.get(0).name()),
                columns,
                Stream.concat(verdicts.stream(), shadows.stream()).toList(),
                List.of(
                        new Scale.Band(
                                0,
                                Scale.VERMILION,
                                Message.join(
                                        " / ",
                                        List.of(Message.of("analysis.pushedBelow"), Message.of("analysis.newShadow")))),
                        new Scale.Band(0, Scale.PURPLE, Message.of("analysis.belowAndWorse"))));
    }

    /** The outlines of the buildings that a result marks. */
    private static List<Feature> marked(Result result) {
        return result.backdrop().stream()
                .filter(building -> result.marks().containsKey(building.label().toString()))
                .map(building -> new Feature(
                        "polygon",
                        building.rings(),
                        true,
                        Scale.PURPLE.equals(result.marks().get(building.label().toString()))
                                ? Scale.PURPLE
                                : Scale.VERMILION,
                        building.label(),
                        Map.of("filled", true)))
                .toList();
    }

    private static Message verdict(Result result) {
        return result.verdict() == null
                ? Message.of("analysis.noVerdict")
                : result.verdict().equals("pass") ? Message.of("report.passes") : Message.of("report.fails");
    }

    private static double height(Scheme scheme) {
        return scheme.built().stream().mapToDouble(Scheme.Item::height).max().orElse(0);
    }

    private static double floorArea(Scheme scheme) {
        return scheme.built().stream().mapToDouble(Scheme.Item::floorArea).sum();
    }
}
