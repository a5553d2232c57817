package dev.skywright.editor.widget;

import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import javafx.scene.image.PixelReader;
import javafx.scene.image.WritableImage;

/** Converts between our 8-bit images and JavaFX's. */
public final class Pictures {
    private Pictures() {}

    public static WritableImage toFx(Image image) {
        WritableImage picture = new WritableImage(image.width(), image.height());
        for (int y = 0; y < image.height(); y++) {
            picture.getPixelWriter()
                    .setPixels(
                            0,
                            y,
                            image.width(),
                            1,
                            javafx.scene.image.PixelFormat.getIntArgbInstance(),
                            image.row(y),
                            0,
                            0);
        }
        return picture;
    }

    public static Image fromFx(javafx.scene.image.Image picture) {
        Image image = new Image((int) picture.getWidth(), (int) picture.getHeight(), PixelFormat.SRGB8);
        PixelReader reader = picture.getPixelReader();
        for (int y = 0; y < image.height(); y++) {
            reader.getPixels(
                    0, y, image.width(), 1, javafx.scene.image.PixelFormat.getIntArgbInstance(), image.row(y), 0, 0);
        }
        return image;
    }
}
