package dev.skywright.laws;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.repair.BrushKind;
import dev.skywright.editor.repair.BrushTool;
import dev.skywright.editor.viewport.handle.SkyHandle;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Grading;
import dev.skywright.scene.value.Rgb;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** What is painted or dragged under the pointer ends up under the pointer. */
final class PlaceLaw {
    private static final double BRUSH_RADIUS = 30;

    private PlaceLaw() {}

    /** Under a dab of the hiding brush the sky is as without the layer, and around it as before. */
    static void brush(Trial trial) {
        // A blur spreads the dab, and a landscape reflects it and is lit by it.
        Sky sky = trial.sky()
                .withGrading(trial.sky().grading().withBlur(0))
                .withLayers(trial.sky().layers().stream()
                        .filter(layer -> !layer.source().isLandscape())
                        .map(layer -> layer.withGrading(layer.grading().withBlur(0)))
                        .toList());
        if (sky.visibleLayers().isEmpty()) {
            return;
        }
        String id = trial.anyOf(sky.visibleLayers()).id();
        Vector3d pointer = RandomSkies.direction(trial.random());
        Document document = trial.open(Trial.sceneOf(sky));
        document.select(SceneList.LAYERS.select(id));
        BrushTool brush = trial.editor().brush();
        brush.pick(BrushKind.HIDE);
        brush.setSize(2 * BRUSH_RADIUS);
        brush.setSoftness(0);
        brush.begin(pointer);
        brush.end();
        assertThat(document.scene().sky()).as("the sky after a stroke").isNotEqualTo(sky);
        // A stroke leaves a glowing layer in the sky, which so still lies over black. An empty band does the same.
        Mask empty = new Mask(90, -90, 0);
        Radiance painted = trial.light(document.scene().sky()).opaque();
        painted.assertSameIn(
                List.of(new Radiance.Region(pointer, BRUSH_RADIUS - 6)),
                trial.light(Trial.changed(sky, id, layer -> layer.withMask(empty)))
                        .opaque(),
                "under the brush on " + id);
        List<Radiance.Region> around = Radiance.AXES.stream()
                .map(axis ->
                        new Radiance.Region(axis, Math.min(40, Math.toDegrees(axis.angle(pointer)) - BRUSH_RADIUS - 6)))
                .filter(region -> region.degrees() > 10)
                .toList();
        painted.assertSameIn(around, trial.light(sky).opaque(), "beside the brush on " + id);
    }

    /** A sun in one of the sky's turned layers is dragged by its handle. */
    static void drag(Trial trial) {
        Layer sun = Layer.of(new SunDisc(25, 40, 6, Rgb.WHITE, 1))
                .withId("sun")
                .withRotation(trial.anyOf(trial.sky().layers()).rotation());
        Sky sky = trial.sky().withLayers(List.of(sun)).withTimeOfDay(null).withGrading(Grading.DEFAULT);
        Vector3d pointer = RandomSkies.direction(trial.random());
        Document document = trial.open(Trial.sceneOf(sky));
        SkyHandle handle = SkyHandle.of(Scene.DEFAULT.withSky(sky), sun.id(), 0).orElseThrow();
        trial.editor()
                .layers()
                .adjust(
                        "Move",
                        sun.id(),
                        handle.dragged(SkyHandle.Part.MOVE, centreOfLight(trial.light(sky)), pointer));
        Radiance after = trial.light(document.scene().sky());
        assertThat(centreOfLight(after).angle(pointer))
                .as("radians from the pointer to the dragged sun")
                .isLessThan(after.pitch());
    }

    private static Vector3d centreOfLight(Radiance light) {
        return new Vector3d(
                        light.integral(Vector3dc::x)[1],
                        light.integral(Vector3dc::y)[1],
                        light.integral(Vector3dc::z)[1])
                .normalize();
    }
}
