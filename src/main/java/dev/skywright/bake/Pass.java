package dev.skywright.bake;

import dev.skywright.bake.layer.shared.LayerProgram;
import dev.skywright.bake.usershader.ShaderLayers;
import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import dev.skywright.cube.CubeShrink;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.filter.Blur;
import dev.skywright.scene.layer.CustomShader;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Mask;
import java.util.List;

/** What one step of a {@link SkyPlan} paints. A pass is its own cache key: equal passes paint alike. */
sealed interface Pass {
    /** A painted layer: GLSL and its LUTs. */
    record Program(LayerProgram program) implements Pass {}

    /** Something that arrives as a cube, already rotated. */
    non-sealed interface Texels extends Pass {
        Cubemap cube(Progress progress);
    }

    /** A layer of pictures. {@code backmost} says that nothing lies behind it. */
    record Pictures(
            ImageLayerBaker baker,
            ImageSource source,
            List<InputFile> versions,
            Mask mask,
            SkyRotation rotation,
            boolean backmost,
            BakeSettings settings)
            implements Texels {
        @Override
        public Cubemap cube(Progress progress) {
            return baker.bake(source, mask, rotation, backmost, settings, progress);
        }
    }

    /** A user's shader, which runs in a process of its own. */
    record UsersShader(ShaderLayers baker, CustomShader shader, SkyRotation rotation, BakeSettings settings)
            implements Texels {
        @Override
        public Cubemap cube(Progress progress) {
            return baker.bake(shader, rotation, settings.size(), settings.preview(), progress);
        }
    }

    /** A small cube in a plan that is evaluated larger and then shrunk. Interpolating would blur it, and change its light. */
    record Enlarged(Texels small, int size) implements Texels {
        @Override
        public Cubemap cube(Progress progress) {
            Cubemap cube = small.cube(progress);
            int times = (size + cube.size() - 1) / cube.size();
            return CubeShrink.to(cube.map(face -> CubeShrink.repeated(face, times)), size, progress.silent());
        }
    }

    /** Another plan's cube, blurred with a standard deviation of so many degrees. */
    record Blurred(SkyEvaluator evaluator, SkyPlan plan, double degrees, boolean draft) implements Texels {
        @Override
        public Cubemap cube(Progress progress) {
            Cubemap sharp = evaluator.cube(plan, progress.between(0, 0.7));
            return Blur.of(sharp, degrees, draft, progress.between(0.7, 1));
        }
    }
}
