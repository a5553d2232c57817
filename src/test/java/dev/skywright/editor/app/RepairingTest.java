package dev.skywright.editor.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.bake.BakeSettings;
import dev.skywright.core.Progress;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.projection.CubeSampler;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.cube.projection.Ray;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.jobs.Job;
import dev.skywright.editor.notice.Offer;
import dev.skywright.editor.repair.BrushKind;
import dev.skywright.editor.repair.BrushMarks;
import dev.skywright.editor.repair.BrushTool;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.codec.exr.ExrEncoder;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Haze;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Nebula;
import dev.skywright.scene.layer.PlacedImage;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.repair.SkyPoint;
import dev.skywright.scene.repair.Skyline;
import dev.skywright.scene.repair.Stroke;
import dev.skywright.scene.settings.Rendering;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Camera;
import dev.skywright.scene.time.TimeOfDay;
import dev.skywright.scene.value.Grading;
import dev.skywright.scene.value.Rotation;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import javafx.collections.ListChangeListener;
import javax.imageio.ImageIO;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The editor's repairs, without a window. */
class RepairingTest {
    private static final int GREY = 0xFF808080;
    private static final int SIZE = 64;

    @TempDir
    Path folder;

    private Windowless editor;
    private Wiring models;
    private BrushTool brush;

    @BeforeEach
    void start() {
        editor = Windowless.in(folder.resolve("state"));
        models = editor.models();
        brush = models.brush;
    }

    private Path panorama(IntBinaryOperator argb) {
        return Skies.write(Skies.picture(4 * SIZE, 2 * SIZE, argb::applyAsInt), folder.resolve("sky.png"));
    }

    private Sky skyOf(IntBinaryOperator argb) {
        return Sky.of(ImageSource.of(Panorama.of(panorama(argb), PanoramaKind.EQUIRECT)));
    }

    private void open(Sky sky) {
        models.workspace.open(Scene.DEFAULT.withSky(sky), null);
    }

    private ImageSource images() {
        return models.workspace.state().activeImages();
    }

    private Cubemap shown() {
        return models.preview.bakedProperty().get().orElseThrow().cube();
    }

    private float[] shownAt(Vector3dc direction) {
        float[] rgba = new float[4];
        Ray ray = new Ray();
        ray.direction.set(direction);
        new CubeSampler(shown()).add(ray, rgba, 0);
        return rgba;
    }

    private static Vector3d at(double azimuth, double elevation) {
        return new Bearing(azimuth, elevation).direction();
    }

    private void dab(Vector3dc direction) {
        brush.begin(direction);
        brush.end();
    }

    private List<String> offers() {
        return models.notices.shown().stream()
                .flatMap(notice -> notice.offers().stream())
                .map(Offer::label)
                .toList();
    }

    /** Grey, with a red spot in the middle of the front. */
    private static int spotted(int x, int y) {
        return Math.hypot(x + 0.5 - 2 * SIZE, y + 0.5 - SIZE) < 4 ? 0xFFFF0000 : GREY;
    }

    @Test
    void theRingIsACircleOnTheSphereEvenAtAPole() {
        open(skyOf((x, y) -> GREY));
        brush.pick(BrushKind.REMOVE);
        brush.setSize(50);
        for (Vector3d centre : List.of(new Vector3d(0, -1, 0), new Vector3d(3, 3, 3))) {
            brush.hover(centre);
            BrushMarks marks = brush.marksProperty().get();
            assertThat(marks.rim(marks.pointer().orElseThrow()))
                    .allSatisfy(point ->
                            assertThat(Math.toDegrees(point.angle(centre))).isCloseTo(25, within(1e-6)));
        }
    }

    @Test
    void aStrokeShowsWhileItIsDrawnAndBecomesOneEditOrNone() {
        open(skyOf(RepairingTest::spotted));
        brush.pick(BrushKind.CLONE);
        brush.setSize(20);
        brush.setSource(at(90, 0));
        for (boolean kept : new boolean[] {false, true}) {
            brush.begin(at(-40, 0));
            assertThat(shownAt(at(0, 0))[1]).isLessThan(0.02f);
            brush.extend(at(0, 0));
            assertThat(shownAt(at(0, 0))[1]).isCloseTo((float) Skies.toLinear(128 / 255.0), within(0.01f));
            assertThat(models.workspace.document().isModified()).isFalse();
            if (kept) {
                brush.end();
            } else {
                brush.escape();
            }
            assertThat(shownAt(at(0, 0))[1] > 0.2f).isEqualTo(kept);
        }
        assertThat(models.workspace.document().editLabels()).hasSize(1);
        assertThat(images().repairs().retouches()).hasSize(1);
    }

    @Test
    void aStrokeLandsUnderThePointerOfATurnedAndMirroredSky() {
        Sky sky = skyOf(RepairingTest::spotted);
        open(sky.withLayers(List.of(sky.layers().get(0).withRotation(new Rotation(30, 0, 0))))
                .withMirror(true)
                .withYaw(100));
        Vector3d spot = at(70, 0);
        assertThat(shownAt(spot)[1]).isLessThan(0.02f);
        brush.pick(BrushKind.REMOVE);
        brush.setSize(26);
        dab(spot);
        assertThat(shownAt(spot)[1]).isCloseTo(0.216f, within(0.02f));
        assertThat(images().repairs().retouches().get(0).stroke().points()).containsExactly(new SkyPoint(0, 0));
    }

    @Test
    void aMaskStrokeLandsUnderThePointerOnALayerThatTheClockTurns() {
        Layer glow = Layer.of(Nebula.DEFAULT.withCoverage(1).withDust(0));
        open(Sky.DEFAULT.withLayers(List.of(glow)).withYaw(40).withTimeOfDay(TimeOfDay.DEFAULT.withHour(22)));
        Vector3d spot = at(70, 20);
        assertThat(shownAt(spot)[0]).isPositive();
        brush.pick(BrushKind.HIDE);
        brush.setSize(26);
        dab(spot);
        assertThat(shownAt(spot)[0]).isZero();
    }

    @Test
    void theCloneBrushTakesItsSourceFromTheFirstClickAndEscapeDropsAStroke() {
        open(skyOf(RepairingTest::spotted));
        brush.pick(BrushKind.CLONE);
        dab(at(0, 0));
        brush.begin(at(-90, 0));
        brush.escape();
        brush.end();
        assertThat(editor.document().isModified()).isFalse();
        dab(at(90, 20));
        assertThat(shownAt(at(90, 20))[0]).isCloseTo(1, within(0.02f));
        brush.escape();
        assertThat(brush.isActive()).isFalse();
    }

    @Test
    void aStrokeOfTooManyPointsIsThinnedAndKeepsItsEnds() {
        open(skyOf((x, y) -> GREY));
        brush.pick(BrushKind.REMOVE);
        brush.setSize(0.1);
        brush.begin(at(0, 0));
        for (int step = 1; step <= 2100; step++) {
            brush.extend(at(step / 100.0, 0));
        }
        brush.end();
        assertThat(images().repairs().retouches().get(0).stroke().points())
                .hasSizeBetween(1000, Stroke.MAX_POINTS)
                .startsWith(new SkyPoint(0, 0))
                .endsWith(new SkyPoint(21, 0));
    }

    @Test
    void aBrushSaysWhyItCannotPaint() {
        open(Sky.of(Haze.DEFAULT));
        brush.pick(BrushKind.REMOVE);
        dab(at(0, 0));
        assertThat(editor.lastNotice().text()).contains("layer of images");
        assertThat(editor.document().isModified()).isFalse();
    }

    @Test
    void strokesStartNoOtherWorkUntilTheBrushIsPutDown() {
        models.workspace.open(
                Scene.starter()
                        .withSky(skyOf(RepairingTest::spotted))
                        .withRendering(Rendering.DEFAULT.withPreviewBalls(true)),
                null);
        editor.document()
                .select(SceneList.LAYERS.select(
                        editor.document().scene().sky().layers().get(0).id()));
        List<String> started = new ArrayList<>();
        brush.pick(BrushKind.REMOVE);
        models.jobs.running().addListener((ListChangeListener<Job>) change -> {
            while (change.next()) {
                change.getAddedSubList().forEach(job -> started.add(job.label()));
            }
        });
        dab(at(0, 0));
        dab(at(20, 0));
        assertThat(started).containsExactly("Refining the sky", "Refining the sky");
        brush.putDown();
        assertThat(started).contains("Checking seams", "Filtering the light");
    }

    @Test
    void comparingIsNoEditAndAnEditEndsIt() {
        open(skyOf(RepairingTest::spotted));
        brush.pick(BrushKind.REMOVE);
        brush.setSize(26);
        dab(at(0, 0));
        Cubemap repaired = shown();
        long revision = editor.document().revision();
        models.preview.showUnrepaired(true);
        assertThat(shownAt(at(0, 0))[1]).isLessThan(0.02f);
        models.preview.showUnrepaired(false);
        assertThat(shown()).isSameAs(repaired);
        assertThat(editor.document().revision()).isEqualTo(revision);
        models.preview.showUnrepaired(true);
        dab(at(90, 0));
        assertThat(shownAt(at(0, 0))[1]).isGreaterThan(0.19f);
    }

    @ParameterizedTest
    @CsvSource({"00000000, true", "FF000000, true", "FF707070, false"})
    void fillIsOfferedForAClearOrBlackFloor(String floor, boolean offered) {
        int argb = Integer.parseUnsignedInt(floor, 16);
        models.importing.take(List.of(panorama((x, y) -> y > 105 ? argb : GREY)), null);
        assertThat(offers().contains("Fill")).isEqualTo(offered);
        if (offered) {
            assertThat(models.notices.shown()).anyMatch(notice -> notice.text().contains("lacks its floor"));
            editor.accept("Fill");
            assertThat(shownAt(at(0, -89))[1]).isCloseTo(0.216f, within(0.02f));
            assertThat(offers()).doesNotContain("Fill");
            editor.document().undo();
            assertThat(offers()).contains("Fill");
        }
    }

    @Test
    void fillIsOfferedForFiveFacesButNotWhenTheirSceneIsOpened() {
        List<Path> five = Stream.of("px", "nx", "py", "pz", "nz")
                .map(name -> Skies.write(Skies.picture(16, 16, (x, y) -> GREY), folder.resolve(name + ".png")))
                .toList();
        models.importing.take(five, null);
        assertThat(offers()).contains("Fill");
        models.workspace.open(editor.document().scene(), null);
        assertThat(offers()).doesNotContain("Fill");
    }

    @Test
    void healIsOfferedForEndsThatDoNotMeet() {
        models.importing.take(List.of(panorama((x, y) -> 0xFF000000 | 0x010101 * (80 + x / 2))), null);
        editor.accept("Heal");
        assertThat(shownAt(at(179.3, 0))[1]).isCloseTo(shownAt(at(-179.3, 0))[1], within(0.06f));
    }

    @Test
    void aSkyFromAFileGoesBehindThePhotograph() {
        open(skyOf((x, y) -> y < SIZE ? 0xFFB0C8F0 : 0xFF304020));
        String photograph = editor.document().scene().sky().layers().get(0).id();
        brush.pick(BrushKind.SKYLINE);
        dab(at(10, 40));
        Path red = Skies.write(Skies.picture(64, 32, (x, y) -> 0xFFFF0000), folder.resolve("red.png"));
        editor.choosers().answers.add(red);
        editor.accept("Put a sky there…");
        editor.answer("A file…");
        List<Layer> layers = editor.document().scene().sky().layers();
        assertThat(layers.get(0).source().files()).containsExactly(red);
        assertThat(layers.get(1).id()).isEqualTo(photograph);
        assertThat(layers.get(1).mask().skyline()).isEqualTo(new Skyline(new SkyPoint(10, 40), 0.5));
    }

    private PlacedImage writeView() {
        models.views.writeView(1.5);
        return (PlacedImage) editor.document().scene().sky().layers().get(1).source();
    }

    @ParameterizedTest
    @CsvSource({"false, 45, 35", "true, 45, 35", "false, 10, -90"})
    void anEditedViewLiesBackInPlaceAndAnUneditedOneChangesNothing(boolean mirror, double yaw, double pitch)
            throws IOException {
        Random random = new Random(1);
        Sky sky = skyOf((x, y) -> 0xFF000000 | (random.nextInt() & 0x00FFFF))
                .withMirror(mirror)
                .withYaw(20)
                .withRoll(15);
        open(sky);
        editor.document().navigate(Camera.DEFAULT.withYaw(yaw).withPitch(pitch));
        PlacedImage placed = writeView();
        Cubemap before = models.baker.cube(sky, BakeSettings.export(SIZE), Progress.NONE);
        Cubemap after = models.baker.cube(editor.document().scene().sky(), BakeSettings.export(SIZE), Progress.NONE);
        for (Face face : Face.ALL) {
            for (int texel = 0; texel < SIZE * SIZE; texel += 7) {
                assertThat(after.face(face).pixel(texel % SIZE, texel / SIZE))
                        .containsExactly(before.face(face).pixel(texel % SIZE, texel / SIZE), within(1e-4f));
            }
        }

        BufferedImage view = ImageIO.read(placed.file().toFile());
        // A panorama of 256 pixels has 256 / 2π to a radian, and the view is 60 degrees high.
        assertThat(view.getHeight()).isEqualTo(47);
        for (int pixel = 0; pixel < 36; pixel++) {
            view.setRGB(view.getWidth() / 2 - 3 + pixel % 6, 3 + pixel / 6, 0xFFFF0000);
        }
        Skies.write(view, placed.file());
        Sky edited = editor.document().scene().sky();
        Ray ray = new Ray();
        ray.direction.set(at(yaw, pitch + Math.toDegrees(Math.atan(17.5 * 2 * Math.PI / 256))));
        float[] rgba = new float[4];
        new CubeSampler(models.baker.cube(edited, BakeSettings.export(SIZE), Progress.NONE)).add(ray, rgba, 0);
        assertThat(rgba).containsExactly(new float[] {1, 0, 0, 1}, within(0.03f));
    }

    @Test
    void theViewOfAnHdrSkyIsAnExrBesideTheSceneBeforeGradingAndExposure() {
        Path file = folder.resolve("bright.exr");
        AtomicFiles.write(
                file,
                out -> ExrEncoder.write(
                        Image.filled(128, 64, PixelFormat.RGB_FLOAT, 90_000, 2, 0.5f, 1), false, out, Progress.NONE));
        open(Sky.of(ImageSource.of(Panorama.of(file, PanoramaKind.EQUIRECT)))
                .withExposure(-3)
                .withGrading(Grading.DEFAULT.withSaturation(0)));
        editor.saveAs(folder.resolve("scene.json"));
        PlacedImage placed = writeView();
        assertThat(placed.file()).hasParentRaw(folder).hasExtension("exr");
        float[] pixel = models.sources.read(placed).image().pixel(5, 5);
        assertThat(pixel[0]).isCloseTo(90_000, within(1f));
        assertThat(pixel[1]).isCloseTo(2, within(0.001f));
    }
}
