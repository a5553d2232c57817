package dev.skywright.bake;

import dev.skywright.core.Progress;
import dev.skywright.core.Resources;
import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import dev.skywright.image.Resampler;
import dev.skywright.image.decode.AwtImages;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** The labelled pictures that stand in for missing faces. */
final class Placeholders {
    static final int SIZE = 1024;

    private Placeholders() {}

    static Image of(Face face, int size, Progress progress) {
        try (InputStream in =
                Resources.url("placeholders/" + face.key() + ".png").openStream()) {
            Image image = AwtImages.toImage(ImageIO.read(new MemoryCacheImageInputStream(in)));
            return Resampler.resize(image, size, size, progress);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
