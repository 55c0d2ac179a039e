package org.ridgeline.pipeline.buildings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.model.Progress;

class ReportTest {
    private static final BuildOptions OPTIONS = BuildOptions.of(null, null, 1);

    @TempDir
    Path folder;

    @Test
    void countsErrorsShowsBuildingsAndKeepsIdsAsText() throws IOException {
        Hamlet hamlet = new Hamlet(folder);
        Path footprints =
                hamlet.footprints(Hamlet.CRS, Hamlet.house(0, "'id':'<script>&'"), Hamlet.house(1, "'id':'b'"));
        Path page = folder.resolve("fit.HTML");

        Reconstruction.toFiles(
                List.of(hamlet.points()),
                footprints,
                OPTIONS,
                new Reconstruction.Outputs(folder.resolve("a.city.json"), page, null),
                Progress.NONE);

        String html = Files.readString(page);
        assertThat(html)
                .contains("Good: 2.", "0.0 to 0.1 m<td>2<", "&lt;script&gt;&amp;")
                .doesNotContain("<script");
        List<MatchResult> pictures =
                Pattern.compile("base64,([^\"]+)").matcher(html).results().toList();
        assertThat(pictures).hasSize(4);
        BufferedImage first = ImageIO.read(new ByteArrayInputStream(
                Base64.getDecoder().decode(pictures.get(0).group(1))));
        assertThat(Arrays.stream(first.getRGB(0, 0, 480, 480, null, 0, 480)).distinct())
                .as("close points and edges, and no far point")
                .contains(0xFF2B6C8F, 0xFF4A4540)
                .doesNotContain(0xFFB2182B);
    }

    @Test
    void neverReplacesAnotherKindOfFile() {
        Path points = new Hamlet(folder).points();
        assertThatThrownBy(() -> Reconstruction.toFiles(
                        List.of(points),
                        null,
                        OPTIONS,
                        new Reconstruction.Outputs(folder.resolve("a.city.json"), points, null),
                        Progress.NONE))
                .hasMessageContaining("End its name in .html");
    }
}
