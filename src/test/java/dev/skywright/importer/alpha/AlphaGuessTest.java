package dev.skywright.importer.alpha;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skywright.cube.Face;
import dev.skywright.image.AlphaEncoding;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.Cell;
import dev.skywright.scene.picture.Decoding;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.source.SourceFiles;
import dev.skywright.testing.Corpus;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AlphaGuessTest {
    private static final int SIZE = 32;

    @TempDir
    Path folder;

    private final SourceFiles sources = new SourceFiles();

    /** From about 0.1 below to 6 above, in changing hues. */
    private static double[] radiance(double[] to) {
        double length = Math.sqrt((to[0] * to[0]) + (to[1] * to[1]) + (to[2] * to[2]));
        double level = Math.pow(7, to[1] / length);
        return new double[] {level * (0.6 + (0.3 * to[0] / length)), level * 0.5, level * (0.6 + (0.3 * to[2] / length))
        };
    }

    private static int pack(int alpha, double[] rgb, double scale, double gamma) {
        int argb = alpha;
        for (double channel : rgb) {
            argb = (argb << 8) | (int) Math.min(255, Math.round(255 * Math.pow(channel * scale, 1 / gamma)));
        }
        return argb;
    }

    private static int encode(AlphaEncoding encoding, double[] rgb) {
        double peak = Arrays.stream(rgb).max().orElseThrow();
        int multiplier = (int) Math.ceil(255 * peak / 16);
        int divisor = (int) Math.min(255, Math.floor(255 / peak));
        int exponent = Math.getExponent(peak) + 1;
        return switch (encoding) {
            case RGBM -> pack(multiplier, rgb, 255.0 / (16 * multiplier), 1);
            case RGBD -> pack(divisor, rgb, divisor / 255.0, 2.2);
            case RGBE -> pack(exponent + 128, rgb, Math.scalb(256.0 / 255, -exponent), 1);
            default -> throw new IllegalArgumentException(encoding.key());
        };
    }

    private ImageSource faces(String name, ToIntFunction<double[]> sky) {
        Path files = Skies.faces(folder.resolve(name), SIZE, sky);
        ImageSource source = ImageSource.DEFAULT;
        for (Face face : Face.ALL) {
            source = source.withFace(face, FaceImage.of(files.resolve(face.key() + ".png")));
        }
        return source;
    }

    private static ImageSource front(Path file) {
        return ImageSource.DEFAULT.withFace(Face.PZ, FaceImage.of(file));
    }

    private ImageSource picture(String name, IntBinaryOperator argb) {
        return front(Skies.write(Skies.picture(SIZE, SIZE, argb), folder.resolve(name)));
    }

    private Optional<AlphaEncoding> guess(ImageSource source) {
        return AlphaGuess.of(source, sources).map(found -> found.decoding().alpha());
    }

    @ParameterizedTest
    @EnumSource(names = {"RGBM", "RGBD", "RGBE"})
    void pixelsAloneGiveTheEncodingAndTheLightComesBack(AlphaEncoding encoding) {
        ImageSource source = faces("sky", to -> encode(encoding, radiance(to)));
        AlphaGuess guess = AlphaGuess.of(source, sources).orElseThrow();
        assertThat(guess.decoding()).isEqualTo(AlphaGuess.usual(encoding));
        assertThat(guess.warning()).contains("px.png and 5 more", "read as " + encoding.label(), "--range", "opacity");
        ImageSource decoded = guess.applyTo(source);
        for (Face face : Face.ALL) {
            float[] light = sources.read(decoded.faces().get(face)).image().pixel(5, 9);
            double[] expected = radiance(Skies.texelDirection(face.key(), 5, 9, SIZE));
            for (int channel = 0; channel < 3; channel++) {
                assertThat((double) light[channel]).isCloseTo(expected[channel], withinPercentage(2));
            }
        }
        assertThat(guess(decoded)).as("a decoding that is set stays").isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"RGBM", "RGBD", "RGBE"})
    void theEmptyCellsOfACrossDoNotCount(AlphaEncoding encoding) {
        Path cross = Skies.write(
                Skies.picture(
                        3 * SIZE,
                        SIZE,
                        (x, y) -> x < SIZE ? encode(encoding, radiance(Skies.texelDirection("pz", x, y, SIZE))) : 0),
                folder.resolve("cross.png"));
        assertThat(guess(ImageSource.DEFAULT.withFace(
                        Face.PZ, FaceImage.of(cross).withCell(new Cell(0, 0, 3, 1)))))
                .contains(encoding);
    }

    @Test
    void aMultiplierThatWasRoundedLastIsStillRgbm() {
        assertThat(guess(faces("sky", to -> {
                    double[] rgb = radiance(to);
                    double peak = Arrays.stream(rgb).max().orElseThrow();
                    return pack((int) Math.round(255 * peak / 16), rgb, 1 / peak, 1);
                })))
                .contains(AlphaEncoding.RGBM);
    }

    @Test
    void aNameGivesTheRangeAndDecidesWherePixelsCannot() {
        ToIntFunction<double[]> rgbm = to -> encode(AlphaEncoding.RGBM, radiance(to));
        assertThat(AlphaGuess.of(faces("courtRGBM7", rgbm), sources).map(AlphaGuess::decoding))
                .contains(Decoding.DEFAULT.withAlpha(AlphaEncoding.RGBM).withRange(7));
        assertThat(AlphaGuess.of(faces("rgbm1024", rgbm), sources).map(AlphaGuess::decoding))
                .as("a size is no range")
                .contains(AlphaGuess.usual(AlphaEncoding.RGBM));
        assertThat(guess(faces("rgbd", rgbm))).as("pixels outweigh a name").contains(AlphaEncoding.RGBM);
        IntBinaryOperator blurred = (x, y) -> ((20 + x) << 24) | 0x405060;
        assertThat(guess(picture("dusk.rgbe.png", blurred))).contains(AlphaEncoding.RGBE);
        assertThat(guess(picture("srgbEnvironment.png", blurred))).isEmpty();
        assertThat(guess(picture("opaque.rgbm.png", (x, y) -> 0xFF000000 | x))).isEmpty();
    }

    @Test
    void alphaThatIsAllZeroMeansOpaque() throws IOException {
        // A 2x1 TGA that declares eight bits of alpha.
        ByteBuffer tga = ByteBuffer.allocate(26).order(ByteOrder.LITTLE_ENDIAN);
        tga.put(2, (byte) 2).putShort(12, (short) 2).putShort(14, (short) 1);
        tga.put(16, (byte) 32).put(17, (byte) 8).putInt(18, 0x00123456).putInt(22, 0x00ABCDEF);
        ImageSource source = front(Files.write(folder.resolve("sky.tga"), tga.array()));
        AlphaGuess guess = AlphaGuess.of(source, sources).orElseThrow();
        assertThat(guess.warning()).contains("sky.tga", "opaque", "--alpha opacity");
        assertThat(sources.read(guess.applyTo(source).pictures().get(0)).image().row(0))
                .containsExactly(0xFF123456, 0xFFABCDEF);
    }

    @Test
    void aTransparentFaceAmongOpaqueOnesCountsOnlyIfItHidesAPicture() {
        assertThat(guess(faces("hidden", to -> Skies.colour(to) & (to[1] == -1 ? 0xFFFFFF : -1))))
                .contains(AlphaEncoding.IGNORE);
        assertThat(guess(faces("blank", to -> to[1] == -1 ? 0 : Skies.colour(to))))
                .isEmpty();
    }

    @Test
    void cutOutsCloudsAndSoftMasksStayOpacity() {
        List<IntBinaryOperator> layers = List.of(
                (x, y) -> y < x ? 0 : 0xFF204010 + x,
                (x, y) -> ((1 + x + y) << 24) | 0xFFFFFF,
                (x, y) -> ((1 + x + y) << 24) | 0xFFC080,
                (x, y) -> ((x + y) << 24) | (0x010203 * (20 + x)),
                (x, y) -> ((110 + x) << 24) | (0x8090A0 + y),
                (x, y) -> 0x80000000 | (0x8090A0 + y),
                (x, y) -> (Math.max(0, x - 9) << 24) | (0xFF0000 + (0x0700 * y)),
                (x, y) -> ((170 + x) << 24) | (0x0000FF + (0x070700 * y)),
                (x, y) -> y > SIZE / 2 ? 0xFF302010 : 0xAA80C0FF);
        for (int index = 0; index < layers.size(); index++) {
            assertThat(guess(picture(index + ".png", layers.get(index))))
                    .as("layer " + index)
                    .isEmpty();
        }
    }

    @Test
    void aRealTranslucentSkyStaysOpacity() throws IOException {
        try (Stream<Path> files = Files.list(Corpus.get("faces-compass-cloudbox"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".png")))
                    .hasSize(6)
                    .allSatisfy(file -> assertThat(guess(front(file))).isEmpty());
        }
    }

    @Test
    void aSkyThatWouldShowNothingIsWarnedOf() {
        assertThat(BlankSky.warning(faces("clear", to -> Skies.colour(to) & 0xFFFFFF), sources))
                .hasValueSatisfying(text -> assertThat(text).contains("px.png", "empty", "--alpha ignore"));
        assertThat(BlankSky.warning(faces("black", to -> Skies.grey(to[0] > 0 ? 1 : 0)), sources))
                .hasValueSatisfying(text -> assertThat(text).contains("black"));
        assertThat(BlankSky.warning(faces("flat", to -> to[0] > 0 ? 0xFF4080C0 : 0xFF4180C1), sources))
                .hasValueSatisfying(text -> assertThat(text).contains("one flat colour"));
        ImageSource glaring = faces("glaring", to -> Skies.colour(to) | 0x202020)
                .decodedBy(picture -> AlphaGuess.usual(AlphaEncoding.RGBM).withRange(10_000));
        assertThat(BlankSky.warning(glaring, sources))
                .hasValueSatisfying(text -> assertThat(text).contains("white"));
    }

    @Test
    void oneStarSixFlatFacesOrWhiteCloudsAreASky() {
        assertThat(BlankSky.warning(picture("star.png", (x, y) -> Skies.grey(x + y == 62 ? 200 : 0)), sources))
                .isEmpty();
        assertThat(BlankSky.warning(faces("six", to -> Skies.grey(to[2] == -1 ? 90 : 40)), sources))
                .isEmpty();
        assertThat(BlankSky.warning(picture("cloud.png", (x, y) -> (x << 24) | 0xFFFFFF), sources))
                .isEmpty();
        assertThat(BlankSky.warning(ImageSource.DEFAULT, sources)).isEmpty();
    }
}
