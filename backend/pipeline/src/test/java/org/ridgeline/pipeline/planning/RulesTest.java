package org.ridgeline.pipeline.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.pipeline.planning.Street.at;
import static org.ridgeline.pipeline.planning.Street.block;
import static org.ridgeline.pipeline.planning.Street.box;
import static org.ridgeline.pipeline.planning.Street.fact;
import static org.ridgeline.pipeline.planning.Street.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.analysis.Analyses;
import org.ridgeline.analysis.proposal.Built;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.rules.Criteria;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Rule;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.sun.SkyView;
import org.ridgeline.model.Progress;
import org.ridgeline.model.TestData;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;

class RulesTest {
    @TempDir
    Path folder;

    private static Street terrace() {
        return new Street()
                .with(
                        block("west", -12, 20, 0, 30, 9),
                        block("east", 0, 20, 12, 30, 9),
                        block("behind", -6, -50, 6, -40, 9));
    }

    @ParameterizedTest
    @CsvSource({
        "bre-vsc, 35, 0, 27.5, 0, false",
        "bre-vsc, 20, 0, 16.5, 0, false",
        "bre-vsc, 30, 0, 23, 0, true",
        "bre-apsh, 26, 2, 12, 1, true",
        "bre-apsh, 10, 0, 7, 0, false"
    })
    void bresLossesAreAdverseOrNot(
            String id, double before, double winterBefore, double after, double winterAfter, boolean adverse) {
        Rule rule = RuleBook.with(List.of()).stream()
                .filter(known -> known.id().equals(id))
                .findFirst()
                .orElseThrow();
        Sky any = SkyView.sky(true);
        Criteria criteria = new Criteria(
                rule,
                List.of(
                        new Criteria.Check(Message.NONE, any, rule.minimum()),
                        new Criteria.Check(Message.NONE, any, rule.winterMinimum())),
                "%",
                List.of(),
                List.of());
        assertThat(criteria.isAdverse(new double[] {before, winterBefore}, new double[] {after, winterAfter}))
                .isEqualTo(adverse);
    }

    @Test
    void windowsLieOnEveryStoreyButNotOnPartyWalls() {
        List<List<Object>> windows = table(terrace().ask("rule", "area", box(-20, 10, 20, 40)), "windows");
        // Each house has three storeys of four positions in front, behind and on its one free side.
        assertThat(windows).hasSize(2 * 3 * 12).noneMatch(row -> Math.abs((Double) row.get(3) - Street.X) < 0.5);
        assertThat(windows)
                .filteredOn(row -> row.get(2).equals("north"))
                .allMatch(row -> row.get(9).equals("Below the rule"));
        assertThat(windows)
                .filteredOn(row -> row.get(2).equals("south"))
                .allMatch(row -> Math.abs((Double) row.get(7) - 427 / 60.0) < 0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-17037", "din-5034", "bre-vsc", "tno-strict"})
    void aSlabPushesItsNorthernNeighboursBelow(String rule) {
        Result result = terrace()
                .propose(block("slab", -40, 0, 40, 10, 40))
                .ask("rule", "rule", rule, "area", box(-50, 11, 50, 40), "step", 10);
        assertThat(result.verdict()).isEqualTo("fail");
        assertThat(table(result, "buildings"))
                .extracting(row -> row.get(0) + " by " + row.get(6))
                .containsExactlyInAnyOrder("west by slab", "east by slab");
    }

    @Test
    void aVerdictNamesBuildingsByAddressWithTheIdSecond() {
        Street street = terrace().propose(block("slab", -40, 0, 40, 10, 40));
        street.standing.replaceAll(
                house -> house.id().equals("west") ? house.withAttributes(Map.of("address", "Markt 7, Ulm")) : house);
        Result result = street.ask("rule", "area", box(-50, 11, 50, 40), "step", 30);

        assertThat(result.tables().get(0).columns()).map(Object::toString).startsWith("Address", "Building");
        assertThat(table(result, "buildings"))
                .extracting(row -> row.subList(0, 2))
                .containsExactlyInAnyOrder(List.of("Markt 7", "west"), List.of("", "east"));
        assertThat(table(result, "windows"))
                .anyMatch(row ->
                        row.get(0).equals("Markt 7") && row.get(1).toString().startsWith("west/"));
        assertThat(street.ask("sight-line", "from", Street.at(-5, 12), "to", Street.at(-5, 90))
                        .summary())
                .asString()
                .contains("Markt 7 (west)");
    }

    @Test
    void aProposalOnAStandingBuildingIsRemarkedOn() {
        Street street = terrace().propose(block("over", -8, -45, 0, -35, 5));
        assertThat(street.ask("rule", "step", 30).warnings())
                .map(Object::toString)
                .anyMatch(warning -> warning.contains("such as behind"));
        street.demolished.add("behind");
        assertThat(street.ask("rule", "step", 30).warnings())
                .map(Object::toString)
                .noneMatch(warning -> warning.contains("overlaps"));
    }

    @Test
    void probableSunNeedsWeatherAndTestsOnlyTheSunnySide() {
        Street street = terrace();
        assertThatThrownBy(() -> street.ask("rule", "rule", "bre-apsh")).hasMessageContaining("EPW");
        street.files.put("weather", TestData.path("formats/weather/gothenburg-tmyx.epw"));
        assertThat(table(street.ask("rule", "rule", "bre-apsh", "area", box(-20, 10, 20, 40)), "windows"))
                .isNotEmpty()
                .noneMatch(row -> row.get(2).equals("north"));
    }

    @Test
    void surveyedWindowsOfOneRoomCountTheirMinutesOnce() throws IOException {
        Street street = new Street().with(block("house", 0, 0, 10, 10, 9));
        street.files.put(
                "windows",
                Files.writeString(
                        folder.resolve("windows.csv"),
                        String.format(
                                Locale.ROOT,
                                "id,x,y,z,room%nsouth,%f,%f,2,a%neast,%f,%f,2,a%nalone,%f,%f,2,%n",
                                Street.X + 5,
                                Street.Y + 0.2,
                                Street.X + 10,
                                Street.Y + 3,
                                Street.X + 10,
                                Street.Y + 7)));
        Map<Object, Double> minutes =
                table(street.ask("rule", "rule", "din-5034-equinox", "minAltitude", 11, "step", 1), "windows").stream()
                        .collect(Collectors.toMap(row -> row.get(0), row -> 60 * (Double) row.get(7)));
        assertThat(minutes.get("east")).isCloseTo(578, within(2.0));
        assertThat(minutes.get("alone")).isCloseTo(289, within(4.0));
    }

    @Test
    void aGardenNeedsSunOnHalfOfIt() {
        Object[] garden = {"rule", "bre-garden", "area", box(-5, 0, 5, 10)};
        // At the equinox a long wall shades 1.28 times its height all day.
        assertThat(new Street()
                        .propose(block("wall", -200, -1, 200, 0, 3.5))
                        .ask("rule", garden)
                        .verdict())
                .isEqualTo("pass");
        assertThat(new Street()
                        .propose(block("wall", -200, -1, 200, 0, 4.5))
                        .ask("rule", garden)
                        .verdict())
                .isEqualTo("fail");
    }

    @Test
    void theSwissRuleCountsTheTowersShadowAlone() {
        Street street = new Street()
                .with(
                        block("near", -5, 25, 5, 35, 9),
                        block("far", -5, 120, 5, 130, 9),
                        block("screen", -80, 110, 80, 115, 24))
                .propose(block("tower", -15, -10, 15, 10, 60));
        Result result = street.ask("rule", "rule", "swiss-2h", "cell", 4, "step", 5);
        assertThat(table(result, "buildings")).extracting(row -> row.get(0)).containsExactly("near");
        assertThat(result.verdict()).isEqualTo("fail");
        assertThat(street.propose(block("low", -15, -10, 15, 10, 24))
                        .ask("rule", "rule", "swiss-2h", "cell", 4, "step", 5)
                        .verdict())
                .isEqualTo("pass");
    }

    @Test
    void aCityAddsItsOwnRule() throws IOException {
        Street street = terrace();
        Path file = folder.resolve("ours.json");
        street.rules.add(Files.writeString(
                file,
                "\ufeff{\"id\": \"ours\", \"Name\": \"Ours\", \"Periods\": [{\"From\": \"21.06.\", \"hours\": 20}]}"));
        assertThat(fact(street.ask("rule", "rule", "OURS", "step", 30), "Passing"))
                .isEqualTo("0");
        Files.writeString(
                file, "{\"id\": \"ours\", \"name\": \"Ours\", \"periods\": [{\"from\": \"06/07\", \"hours\": 2}]}");
        assertThatThrownBy(() -> street.ask("rule"))
                .hasMessageContaining("ours.json")
                .hasMessageContaining("may be 6 July or 7 June")
                .hasMessageContaining("MM-DD");
    }

    private static Building raised(Result envelope, double metres) {
        return Built.ofBlocks(
                "envelope",
                envelope.massing().blocks().stream()
                        .map(block -> new Proposal.Block(block.rings(), block.base(), block.top() + metres))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-17037", "din-5034", "bre-vsc", "tno-light"})
    void theEnvelopePassesItsRuleAndAMetreMoreFails(String rule) {
        Street street = terrace().with(block("shed", -3, 0, 3, 5, 3));
        // Offices on both ends leave the houses no window to the side.
        street.with(
                block("left", -30, 20, -12, 30, 9).withAttributes(Map.of("use", "office")),
                block("right", 12, 20, 30, 30, 9).withAttributes(Map.of("use", "office")));
        Result envelope = street.ask(
                "envelope",
                "rule",
                rule,
                "step",
                6,
                "plot",
                new double[][] {at(-22, -12), at(20, -8), at(18, 12), at(0, 9), at(-20, 11)},
                "cell",
                5);
        assertThat(envelope.massing().demolished()).containsExactly("shed");
        street.demolished.add("shed");
        assertThat(street.propose(raised(envelope, 0))
                        .ask("rule", "rule", rule, "step", 6)
                        .verdict())
                .isEqualTo("pass");
        assertThat(street.propose(raised(envelope, 1))
                        .ask("rule", "rule", rule, "step", 6)
                        .verdict())
                .isEqualTo("fail");
    }

    @Test
    void theEnvelopeKeepsAProtectedView() {
        Street street = new Street();
        street.views.add(new StudyInputs.View("Spire", at(-200, 0, 2), at(200, 0, 40), 20));
        Result envelope = street.ask("envelope", "plot", box(-15, -15, 15, 15));
        assertThat(table(envelope, "cells"))
                .extracting(row -> row.get(4).toString())
                .containsOnly("the view 'Spire'", "the height asked for");
        assertThat(street.propose(raised(envelope, 0)).ask("corridor").verdict())
                .isEqualTo("pass");
        assertThat(street.propose(raised(envelope, 1)).ask("corridor").verdict())
                .isEqualTo("fail");
    }

    @Test
    void theEnvelopeHoldsInARealDistrict() {
        CityFiles district = CityFiles.read(
                List.of(TestData.path("districts/district.city.jsonl")), null, null, List.of(), List.of());
        Bounds all = district.city().bounds();
        String plot = (all.centreX() - 15) + "," + (all.centreY() - 10) + "," + (all.centreX() + 15) + ","
                + (all.centreY() + 10);
        Result envelope =
                ask(district.city(), Variant.NONE, "envelope", Map.of("plot", plot, "maxHeight", 30, "step", 5));
        Set<String> razed = Set.copyOf(envelope.massing().demolished());
        assertThat(ask(district.city(), new Variant(List.of(raised(envelope, 0)), razed), "rule", Map.of("step", 5))
                        .verdict())
                .isEqualTo("pass");
        assertThat(ask(district.city(), new Variant(List.of(raised(envelope, 1)), razed), "rule", Map.of("step", 5))
                        .verdict())
                .isEqualTo("fail");
    }

    private static Result ask(CityScenes city, Variant variant, String kind, Map<String, Object> given) {
        Analysis analysis = Analyses.named(kind);
        return analysis.run(analysis.planner()
                .apply(new Study(
                        city,
                        variant,
                        new Values(analysis.parameters(), given, Parameter::name),
                        StudyInputFiles.read(Map.of(), city, RuleBook.with(List.of()), List.of()),
                        () -> ZoneOffset.UTC,
                        new Work(2, Progress.NONE))));
    }

    @ParameterizedTest
    @CsvSource({"0.8, 1.2", "1.0, 1.3"})
    void aHighSillRaisesThePointOfEn17037(double sill, double height) {
        assertThat(table(
                        new Street()
                                .with(block("house", 0, 0, 10, 10, 3))
                                .ask("rule", "sill", sill, "step", 30, "area", box(-5, -5, 15, 15)),
                        "windows"))
                .extracting(row -> row.get(5))
                .containsOnly(height);
    }
}
