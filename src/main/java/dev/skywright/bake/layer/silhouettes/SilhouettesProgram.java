package dev.skywright.bake.layer.silhouettes;

import dev.skywright.bake.layer.shared.LayerProgram;
import dev.skywright.bake.pass.DataTexture;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.core.Progress;
import dev.skywright.scene.layer.Silhouettes;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.SplittableRandom;
import org.joml.Vector3dc;

/** The uniforms of shaders/layers/silhouettes/silhouettes.frag. */
public record SilhouettesProgram(Silhouettes land, List<Vector3dc> horizon) implements LayerProgram {
    private static final int PROFILE_WIDTH = 8192;
    /** The nearest row has this share of the farthest row's shapes, which are larger for it. */
    private static final double NEAREST_COUNT = 0.55;

    private static final double NEAREST_CITY_COUNT = 0.7;

    @Override
    public LayerShader shader(Progress progress) {
        FloatBuffer profiles = FloatBuffer.allocate(4 * PROFILE_WIDTH * land.rows());
        for (int row = 0; row < land.rows(); row++) {
            double nearness = land.rows() == 1 ? 0 : 1 - row / (land.rows() - 1.0);
            int count = (int) Math.max(
                    2,
                    Math.round(land.count()
                            * StrictMath.pow(
                                    land.shape() == Silhouettes.Shape.CITY ? NEAREST_CITY_COUNT : NEAREST_COUNT,
                                    nearness)));
            Profile profile = new Profile(land.shape(), count, new SplittableRandom(16L * land.seed() + row));
            for (int column = 0; column < PROFILE_WIDTH; column++) {
                double turn = (column + 0.5) / PROFILE_WIDTH;
                profiles.put((float) profile.height(turn))
                        .put((float) profile.side(turn))
                        .put(count)
                        .put(0);
            }
        }
        FloatBuffer sky = FloatBuffer.allocate(4 * horizon.size());
        horizon.forEach(color -> sky.put((float) color.x())
                .put((float) color.y())
                .put((float) color.z())
                .put(1));
        return LayerShader.ofLayer("silhouettes")
                .defining(land.shape().name())
                .with("profiles", new DataTexture(PROFILE_WIDTH, 1, 4, DataTexture.Wrap.TILING, profiles.array()))
                .with("horizon", new DataTexture(horizon.size(), 1, 4, DataTexture.Wrap.TILING, sky.array()))
                .with("rows", land.rows())
                .with("height", Math.toRadians(land.height()))
                .with("spread", Math.toRadians(land.spread()))
                .with("nearColor", land.color().toLinear())
                .with("middleColor", land.middleColor().toLinear())
                .with("fade", land.fade())
                .with("mist", land.mist())
                .with("windows", land.windows())
                .with("streets", land.streets())
                .with("lightColor", land.lightColor().toLinear())
                .with("seed", land.seed());
    }
}
