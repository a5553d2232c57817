package dev.skywright.editor.importing;

import com.sun.glass.ui.ClipboardAssistance;
import com.sun.glass.ui.Pixels;
import dev.skywright.editor.widget.Pictures;
import dev.skywright.image.Image;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.Dragboard;
import org.jspecify.annotations.Nullable;

/**
 * The pixels on the clipboard or in a drag. JavaFX's own {@code hasImage} is also true for HTML with an img tag, and its
 * {@code getImage} then downloads that address. No public call tells the two apart, so this asks the layer below.
 */
final class ClipboardPixels {
    private static final String TYPE = com.sun.glass.ui.Clipboard.RAW_IMAGE_TYPE;
    private static final int BYTES_PER_PIXEL = 4;
    private static final int ALPHA = 0xFF000000;

    private ClipboardPixels() {}

    static boolean areOn(Clipboard board) {
        String[] types = ask(board, ClipboardAssistance::getMimeTypes);
        return types != null && Stream.of(types).anyMatch(TYPE::equalsIgnoreCase);
    }

    static @Nullable WritableImage read(Clipboard board) {
        // Asked for pixels that are not there, macOS would load a copied address.
        if (!areOn(board) || !(ask(board, system -> system.getData(TYPE)) instanceof Pixels pixels)) {
            return null;
        }
        int width = pixels.getWidth();
        WritableImage picture = new WritableImage(width, pixels.getHeight());
        picture.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        width,
                        pixels.getHeight(),
                        PixelFormat.getByteBgraPreInstance(),
                        pixels.asByteBuffer().rewind(),
                        BYTES_PER_PIXEL * width);
        return picture;
    }

    /** Windows draws a copied bitmap with GDI, which leaves alpha at zero. Such a picture is opaque. */
    static Image toImage(javafx.scene.image.Image picture) {
        Image image = Pictures.fromFx(picture);
        boolean lacksAlpha = IntStream.range(0, image.height())
                .allMatch(y -> IntStream.of(image.row(y)).allMatch(argb -> (argb & ALPHA) == 0));
        for (int y = 0; lacksAlpha && y < image.height(); y++) {
            int[] row = image.row(y);
            Arrays.setAll(row, x -> row[x] | ALPHA);
        }
        return image;
    }

    private static <T> @Nullable T ask(Clipboard board, Function<ClipboardAssistance, @Nullable T> question) {
        ClipboardAssistance system = new ClipboardAssistance(
                board instanceof Dragboard ? com.sun.glass.ui.Clipboard.DND : com.sun.glass.ui.Clipboard.SYSTEM);
        try {
            return question.apply(system);
        } finally {
            system.close();
        }
    }
}
