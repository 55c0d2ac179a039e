package org.ridgeline.app.participation;

import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.onWorker;

import com.fasterxml.jackson.core.type.TypeReference;
import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ridgeline.app.http.AuthoredText;
import org.ridgeline.app.peers.Locks;
import org.ridgeline.app.projects.Cities;
import org.ridgeline.app.projects.Design;
import org.ridgeline.app.projects.Project;
import org.ridgeline.app.projects.Projects;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.app.store.JsonColumns;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

/** Gives the demo town its consultation, once: one that has been deleted stays so. It has no comments and no votes. */
@Singleton
@CheckReturnValue
final class DemoConsultation {
    private static final int DAYS_OPEN = 180;

    private record Wording(
            AuthoredText title,
            AuthoredText summary,
            AuthoredText description,
            List<Content.Choice> variants,
            List<Content.Event> events) {}

    private final Locks locks;
    private final DatasetStore datasets;
    private final Projects projects;
    private final Cities cities;
    private final Consultations consultations;
    private final Settings settings;
    private volatile boolean done;

    DemoConsultation(
            DatasetStore datasets,
            Projects projects,
            Cities cities,
            Consultations consultations,
            Settings settings,
            Locks locks) {
        this.locks = locks;
        this.datasets = datasets;
        this.projects = projects;
        this.cities = cities;
        this.consultations = consultations;
        this.settings = settings;
    }

    /** Does nothing until the town has been built. */
    Uni<Void> ensure() {
        return done ? Uni.createFrom().voidItem() : onWorker(this::provide).replaceWithVoid();
    }

    private boolean provide() throws IOException {
        if (!done) {
            try (Locks.Held held = locks.take("demo consultation")) {
                Optional<Dataset> demo = await(datasets.all()).stream()
                        .filter(Dataset::generated)
                        .findFirst();
                if (!done && demo.filter(Dataset::isImported).isPresent()) {
                    Path mark = settings.data().dataset(demo.get().id()).resolve("consultation-made");
                    if (!Files.exists(mark)) {
                        create(demo.get());
                        DiskFiles.write(mark, empty -> {});
                    }
                }
                done = demo.map(Dataset::isImported).orElse(true);
            }
        }
        return done;
    }

    private void create(Dataset town) throws IOException {
        Wording words;
        try (InputStream in = Objects.requireNonNull(DemoConsultation.class.getResourceAsStream("demo.json"))) {
            words = JsonColumns.read(new String(in.readAllBytes(), StandardCharsets.UTF_8), new TypeReference<>() {});
        }
        Project empty = await(projects.create(town, "Market hall", List.of(), List.of()));
        MarketHall designs = new MarketHall(cities.of(town).ground());
        List<Content.Choice> choices = new ArrayList<>();
        for (Design design : List.of(designs.longHall(), designs.marketHouse())) {
            Content.Choice choice = words.variants.get(choices.size());
            String id = projects.addVariant(town, empty.id(), choice.name().in(Language.ENGLISH), design)
                    .id();
            choices.add(new Content.Choice(id, choice.name(), choice.description()));
        }
        await(projects.deleteVariant(town, empty.id(), empty.variants().get(0).id()));

        LocalDate today = LocalDate.now(ZoneId.of(Objects.requireNonNull(town.timeZone())));
        List<String> days = IntStream.of(0, DAYS_OPEN, DAYS_OPEN + 21)
                .mapToObj(later -> today.plusDays(later).toString())
                .toList();
        Content.Period open = new Content.Period(days.get(0), days.get(1));
        Content content = new Content(
                words.title,
                words.summary,
                words.description,
                IntStream.range(0, days.size())
                        .mapToObj(i -> new Content.Event(
                                days.get(i), words.events.get(i).title()))
                        .toList(),
                choices,
                Content.USUAL_CATEGORIES,
                "after",
                open,
                "browser",
                open,
                true,
                new Procedure(
                        open,
                        AuthoredText.of(Message.of("procedure.demoAuthority")),
                        AuthoredText.of(Message.of("procedure.demoPrivacy")),
                        1,
                        false));
        consultations.create(town, await(projects.get(town, empty.id())), content, true);
    }
}
