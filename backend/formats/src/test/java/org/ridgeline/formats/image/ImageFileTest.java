package org.ridgeline.formats.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.model.InputException;
import org.ridgeline.model.camera.Pixels;

class ImageFileTest {
    private static byte[] saved(int type, String format) throws IOException {
        BufferedImage image = new BufferedImage(64, 48, type);
        for (int band = 0; band < image.getRaster().getNumBands(); band++) {
            int[] samples = new int[32 * 48];
            Arrays.fill(samples, band == 3 ? 255 : 100);
            image.getRaster().setSamples(32, 0, 32, 48, band, samples);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, format, out);
        return out.toByteArray();
    }

    @Test
    void readsAWindowOfEachKindAlike(@TempDir Path folder) throws IOException {
        for (byte[] content : List.of(
                saved(BufferedImage.TYPE_3BYTE_BGR, "jpeg"),
                saved(BufferedImage.TYPE_BYTE_GRAY, "jpeg"),
                saved(BufferedImage.TYPE_INT_ARGB, "png"),
                saved(BufferedImage.TYPE_INT_RGB, "tiff"))) {
            Pixels window = ImageFile.open(Files.write(folder.resolve("a photo.JPG"), content))
                    .read(16, 8, 40, 20, 2);

            assertThat(List.of(window.width(), window.height(), window.get(0, 0), window.get(19, 9)))
                    .containsExactly(20, 10, 0, 0x646464);
        }
    }

    @Test
    void refusesAnOversizedPictureFromItsHeaderAlone() throws IOException {
        byte[] header = Arrays.copyOf(saved(BufferedImage.TYPE_INT_RGB, "png"), 33);
        ByteBuffer.wrap(header).putInt(16, 60_000).putInt(20, 50_000);

        assertThatThrownBy(() -> ImageFile.of(header, "huge.png", ImageFile.MOST_PIXELS))
                .hasMessageContainingAll("huge.png", "60,000 by 50,000", "500 megapixels");
    }

    @Test
    void namesACutOffPictureAndAFileThatIsNone() {
        Pixels noise = new Pixels(64, 64);
        new Random(1).nextBytes(noise.bgr());
        byte[] whole = Jpeg.of(noise, 0.9f);

        assertThatThrownBy(() -> ImageFile.of(Arrays.copyOf(whole, whole.length / 2), "half.jpg", 1 << 20)
                        .read())
                .hasMessageContaining("half.jpg: the picture is cut off");
        assertThatThrownBy(() -> ImageFile.of(new byte[40], "zeros.jpg", 1 << 20))
                .hasMessageContaining("not a JPEG, PNG or TIFF");
    }

    @Property(tries = 150, seed = "11")
    void aDamagedPictureIsReadOrRefusedWithAMessage(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] content = saved(
                BufferedImage.TYPE_3BYTE_BGR, List.of("jpeg", "png", "tiff").get(random.nextInt(3)));
        content[random.nextInt(Math.min(200, content.length))] = (byte) random.nextInt();
        try {
            assertThat(ImageFile.of(content, "photo", 1 << 20).read().bgr()).isNotEmpty();
        } catch (InputException refused) {
            assertThat(refused).hasMessageStartingWith("photo: ");
        }
    }
}
