package dev.skywright.scene;

import dev.skywright.json.Doc;
import dev.skywright.json.Extras;
import dev.skywright.json.Range;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;

/** Everything that a scene file holds. */
@RecordBuilder
public record Scene(
        @Doc("The sky's name, used in exported bundles.") String name,
        Sky sky,
        @Range(min = 0, max = MAX_OBJECTS) List<SceneObject> objects,
        Camera camera,
        @Doc("Remembered export settings.") @Range(min = 0, max = 64) List<ExportTarget> exports,
        Extras extras)
        implements SceneBuilder.With {
    public static final int MAX_OBJECTS = 20_000;
    public static final Scene DEFAULT =
            new Scene("Untitled", Sky.DEFAULT, List.of(), Camera.DEFAULT, List.of(), Extras.NONE);

    /** What File > New gives: no images yet, and a few objects to judge a sky by. */
    public static Scene starter() {
        Material matte = Material.DEFAULT;
        SceneObject ball = SceneObject.of(Shape.SPHERE)
                .withName("Mirror ball")
                .withPosition(new Vec3(-0.55, 0.6, 0))
                .withScale(new Vec3(1.2, 1.2, 1.2))
                .withMaterial(matte.withColor(Rgb.WHITE).withReflection(1));
        SceneObject box = SceneObject.of(Shape.BOX)
                .withPosition(new Vec3(0.8, 0.35, 0.1))
                .withRotation(new Vec3(0, -32, 0))
                .withScale(new Vec3(0.7, 0.7, 0.7))
                .withMaterial(matte.withColor(new Rgb(0xE8834A)));
        SceneObject ground = SceneObject.of(Shape.PLANE)
                .withName("Ground")
                .withScale(new Vec3(3.6, 1, 2.4))
                .withMaterial(matte.withColor(new Rgb(0x9A9DA3)).withReflection(0.08));
        return DEFAULT.withObjects(List.of(ball, box, ground));
    }
}
