package dev.skywright.scene.template;

import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Gradient.Stop;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Blend;
import dev.skywright.scene.value.Rotation;
import java.util.List;

/** A grey room with two soft lights, for showing objects. */
public final class StudioSky {
    private StudioSky() {}

    public static Sky sky() {
        Gradient room = new Gradient(
                List.of(Stop.of(90, 0x2C2E33), Stop.of(35, 0x4B4E55), Stop.of(-3, 0x9A9DA4), Stop.of(-50, 0x55575C)),
                1);
        return Stacks.lit(
                0,
                Layer.of(room).withExactColors(false),
                Layer.of(new Gradient(List.of(Stop.of(0, 0xFFF3E4)), 7))
                        .withName("Key light")
                        .withExactColors(false)
                        .withMask(new Mask(70, 90, 8)),
                Layer.of(new Gradient(List.of(Stop.of(90, 0xDCE8FF), Stop.of(80, 0xDCE8FF), Stop.of(77, 0)), 4))
                        .withName("Side light")
                        .withBlend(Blend.ADD)
                        .withRotation(new Rotation(-28, -62, 0)));
    }
}
