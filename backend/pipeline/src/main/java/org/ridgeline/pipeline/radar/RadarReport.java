package org.ridgeline.pipeline.radar;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ridgeline.formats.insar.PlatePage;
import org.ridgeline.formats.insar.SceneFile;
import org.ridgeline.model.radar.Aspect;
import org.ridgeline.model.radar.ReportImage;
import org.ridgeline.model.radar.Track;
import org.ridgeline.model.text.Message;
import org.ridgeline.reconstruct.insar.RadarReconstructor;
import org.ridgeline.reconstruct.insar.RadarReconstructor.Iteration;

/** The page of {@code insar --report}: each aspect with its primitives, and each iteration's simulation beside it. */
final class RadarReport implements RadarReconstructor.Observer {
    private final PlatePage pictures = new PlatePage();

    @Override
    public void show(int iteration, int aspect, List<ReportImage> plates) {
        if (aspect == 0) {
            pictures.heading(2, iteration == 0 ? "Primitives" : "Iteration " + iteration);
        }
        pictures.heading(3, "Aspect " + SceneFile.letter(aspect)).plates(plates, false);
    }

    void write(List<Aspect> aspects, RadarReconstructor.Result result, List<Message> notes, OutputStream out)
            throws IOException {
        List<List<String>> flights =
                new ArrayList<>(List.of(List.of("Aspect", "Heading", "Looks to the", "Look angle", "Pixels")));
        for (Aspect aspect : aspects) {
            Track track = aspect.track();
            flights.add(List.of(
                    SceneFile.letter(flights.size() - 1),
                    Math.round(track.heading()) + "°",
                    track.looksRight() ? "right" : "left",
                    Math.round(Math.toDegrees(track.lookAngle(track.columns() / 2.0, aspect.usualHeight()))) + "°",
                    track.columns() + " × " + track.rows()));
        }
        List<List<String>> steps = new ArrayList<>(List.of(
                List.of("Iteration", "Difference", "Height RMS", "Building parts", "Trees", "Added", "Removed")));
        for (Iteration step : result.iterations()) {
            steps.add(List.of(
                    step.number() == 0 ? "Bare terrain" : Integer.toString(step.number()),
                    String.format(Locale.ROOT, "%.3f", step.difference()),
                    String.format(Locale.ROOT, "%.2f m", step.heightRms()),
                    Integer.toString(step.parts()),
                    Integer.toString(step.trees()),
                    Integer.toString(step.added()),
                    Integer.toString(step.removed())));
        }
        new PlatePage()
                .paragraph("Buildings: " + result.buildings().size() + ". " + Message.join(" ", notes))
                .table(flights)
                .paragraph(
                        "The difference is a pixel's mean misfit in power, height and coherence; noise alone gives about 0.6."
                                + " The pictures are in slant range: the radar flies down their left edge, and looks to the right.")
                .table(steps)
                .append(pictures)
                .write("Buildings from radar", out);
    }
}
