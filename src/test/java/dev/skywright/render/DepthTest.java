package dev.skywright.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.core.Progress;
import dev.skywright.render.mesh.Assets;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.DepthBits;
import dev.skywright.scene.settings.View;
import dev.skywright.scene.stage.DepthFunction;
import dev.skywright.scene.stage.ObjectDepth;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.value.Vec3;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DepthTest extends GlTest {
    @ParameterizedTest
    @CsvSource({
        "2, FIXED_24, false",
        "10, FIXED_16, false",
        "26, FLOAT_32, false",
        "50, FIXED_24, false",
        "26, FIXED_24, true"
    })
    void depthViewsShowTheKnownDistance(double depth, DepthBits bits, boolean infinite) {
        Scene scene = with(card(RED, depth, depth))
                .withCamera(base.camera().withNear(1).withFar(52).withInfiniteFar(infinite));
        var linear =
                draw(scene.withRendering(base.rendering().withDepthBits(bits).withView(View.LINEAR_DEPTH)));
        assertThat(linear.getRGB(60, 130) & 0xFF).isEqualTo((int) (5 * (depth - 1)));
        assertThat(linear.getRGB(0, 0) & 0xFF).isEqualTo(255);
        var raw = draw(scene.withRendering(base.rendering().withDepthBits(bits).withView(View.DEPTH)));
        assertThat((double) (raw.getRGB(60, 130) & 0xFF))
                .isCloseTo(255 * (1 - 1 / depth) * (infinite ? 1 : 52 / 51.0), within(0.51));
    }

    @ParameterizedTest
    @CsvSource({
        "NEVER, ---",
        "LESS, x--",
        "EQUAL, -x-",
        "LEQUAL, xx-",
        "GREATER, --x",
        "NOTEQUAL, x-x",
        "GEQUAL, -xx",
        "ALWAYS, xxx"
    })
    void eachFunctionPassesNearerEqualOrFarther(DepthFunction function, String passes) {
        for (int place = 0; place < 3; place++) {
            SceneObject second = card(RED, 2 + place, 2 + place).withDepth(ObjectDepth.DEFAULT.withFunction(function));
            assertThat(draw(with(card(BLUE, 3, 3), second)).getRGB(110, 120))
                    .isEqualTo(passes.charAt(place) == 'x' ? RED : BLUE);
        }
    }

    /** A red poster 5 cm before a blue wall 30 m away, both a little aslant. */
    private Scene poster(double near, DepthBits bits, double offset) {
        Vec3 aslant = new Vec3(90, 10, 0);
        return with(
                        card(BLUE, 30.05, 20).withRotation(aslant),
                        card(RED, 30, 22).withRotation(aslant).withDepth(ObjectDepth.DEFAULT.withOffset(offset)))
                .withCamera(base.camera().withNear(near))
                .withRendering(base.rendering().withDepthBits(bits));
    }

    private Optional<ZFight> fightIn(Scene scene) {
        return ZFight.find(scene, Assets.NONE, SIZE, SIZE, Progress.NONE);
    }

    @Test
    void fightingAt16BitsEndsWithEachSuggestedCure() {
        Scene fighting = poster(0.05, DepthBits.FIXED_16, 0);
        assertThat(count(draw(fighting), BLUE)).isGreaterThan(1000);
        ZFight fight = fightIn(fighting).orElseThrow();
        assertThat(fight.message()).contains("#ff0000", "#0000ff", "near plane", "gap", "24-bit");
        assertThat(fight.resolution()).isCloseTo(fight.depth() * fight.depth() / 0.05 / 65535, within(1e-3));
        for (Scene cured : new Scene[] {
            poster(fight.suggestedNear().orElseThrow(), DepthBits.FIXED_16, 0),
            poster(0.05, fight.suggestedBits().orElseThrow(), 0),
            poster(0.05, DepthBits.FIXED_16, -2)
        }) {
            assertThat(count(draw(cured), BLUE)).isZero();
            assertThat(fightIn(cured)).isEmpty();
        }
    }

    @Test
    void surfacesThatMerelyTouchOrCrossGetNoWarning() {
        assertThat(fightIn(Scene.starter())).isEmpty();
        assertThat(fightIn(with(card(RED, 3, 3), card(BLUE, 3, 3).withRotation(new Vec3(90, 30, 0)))))
                .isEmpty();
        assertThat(fightIn(with(card(RED, 3, 3), card(BLUE, 3, 2)))
                        .orElseThrow()
                        .message())
                .contains("one plane")
                .doesNotContain("near plane");
    }
}
