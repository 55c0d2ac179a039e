package org.ridgeline.app.tours;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ridgeline.app.http.OnWorker.Reason.FILES;
import static org.ridgeline.app.store.Unis.await;

import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.ridgeline.app.http.AuthoredText;
import org.ridgeline.app.http.OnWorker;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.RequestLanguage;
import org.ridgeline.app.site.HomeCity;
import org.ridgeline.app.site.SiteStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetStore;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

/** Serves the marketing viewer with a link's title and picture in its head, since messengers run no scripts. */
@Path("/embed")
@Tag(name = "Tours")
@PermitAll
@OnWorker(FILES)
final class EmbedResource {
    private static final int LONGEST_DESCRIPTION = 300;

    /** @param picture its address below the dataset's */
    private record Card(String title, String text, String picture) {}

    private final DatasetStore datasets;
    private final ToursAndPlaces toursAndPlaces;
    private final SiteStore site;
    private final HomeCity home;

    EmbedResource(DatasetStore datasets, ToursAndPlaces toursAndPlaces, SiteStore site, HomeCity home) {
        this.home = home;
        this.datasets = datasets;
        this.toursAndPlaces = toursAndPlaces;
        this.site = site;
    }

    @GET
    @Produces("text/html;charset=UTF-8")
    @Operation(summary = "The marketing viewer, with Open Graph tags for what is published")
    public String page(HttpServerRequest request) throws IOException {
        String wanted = request.getParam("dataset");
        String tags = (wanted == null ? await(home.find()) : await(datasets.find(wanted)))
                .filter(dataset -> dataset.published() && dataset.isImported())
                .map(dataset -> tags(request, dataset))
                .orElse("");
        try (InputStream page = EmbedResource.class.getResourceAsStream("/META-INF/resources/embed.html")) {
            if (page == null) {
                throw Problem.notFound(Message.of("embed.serverBuiltWithout"));
            }
            return new String(page.readAllBytes(), UTF_8).replace("</head>", tags + "</head>");
        }
    }

    private String tags(HttpServerRequest request, Dataset dataset) {
        String name = await(site.get()).name().isEmpty()
                ? dataset.name()
                : await(site.get()).name();
        Card card = cardOf(request, dataset, name);
        String shown = request.getParam("camera") == null ? card.picture : previewOf(request);
        String root = Objects.requireNonNullElse(request.absoluteURI(), "").replaceFirst("/embed(\\?.*)?$", "");
        String picture = root + "/api/v1/datasets/" + URLEncoder.encode(dataset.id(), UTF_8) + "/" + shown;
        return tag("og:type", "website")
                + tag("og:site_name", name)
                + tag("og:title", card.title)
                + tag("og:description", card.text.substring(0, Math.min(card.text.length(), LONGEST_DESCRIPTION)))
                + tag("og:image", picture)
                + "<meta name=\"twitter:card\" content=\"summary_large_image\" />\n";
    }

    private Card cardOf(HttpServerRequest request, Dataset dataset, String name) {
        Language language = RequestLanguage.of(request);
        Optional<Place> place =
                await(toursAndPlaces.find(ToursAndPlaces.PLACE, dataset, request.getParam("place", ""), false));
        if (place.isPresent()) {
            String picture = place.get().pictures().isEmpty()
                    ? previewOf(place.get().view())
                    : "places/pictures/" + place.get().pictures().get(0).id();
            return new Card(place.get().title().in(language), place.get().text().in(language), picture);
        }
        Optional<Tour> tour =
                await(toursAndPlaces.find(ToursAndPlaces.TOUR, dataset, request.getParam("tour", ""), false));
        if (tour.isPresent()) {
            String number = request.getParam("stop", "");
            int index = number.matches("[1-9]\\d?\\d?") ? Integer.parseInt(number) - 1 : 0;
            Tour.Stop stop =
                    tour.get().stops().get(Math.min(index, tour.get().stops().size() - 1));
            AuthoredText text = index == 0 ? tour.get().text() : stop.text();
            return new Card(tour.get().title().in(language), text.in(language), previewOf(stop.view()));
        }
        return new Card(language.say("embed.cardTitle", name), language.say("embed.cardText"), previewOf(request));
    }

    /** The page ignores what a link gets wrong, and so does its picture. */
    private static String previewOf(HttpServerRequest request) {
        try {
            return previewOf(
                    View.parse(request.getParam("camera"), request.getParam("time"), request.getParam("walk")));
        } catch (Problem malformed) {
            return "preview.jpg";
        }
    }

    private static String previewOf(View view) {
        return "preview.jpg?" + view.toQuery() + "size=large";
    }

    private static String tag(String property, String content) {
        String escaped = content.replace("&", "&amp;")
                .replace("\"", "&quot;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
        return "<meta property=\"" + property + "\" content=\"" + escaped + "\" />\n";
    }
}
