package dev.skywright.bake;

import dev.skywright.cube.SkyRotation;
import dev.skywright.image.DisplayTransform;
import dev.skywright.image.ToneCurve;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Grading;
import dev.skywright.scene.sky.Sky;
import java.util.List;

/**
 * The passes that paint a sky, or some of its layers. A plan is a value, and computes nothing by itself.
 *
 * @param steps from the back to the front
 * @param skyRotation the whole sky's, which the masks follow
 * @param grading applied last. It has no blur, which is a pass
 * @param backmost whether nothing is drawn behind the result
 * @param look what the result will be shown through, which layers with exact colours undo
 */
record SkyPlan(
        List<Step> steps,
        SkyRotation skyRotation,
        Grading grading,
        boolean backmost,
        BakeSettings settings,
        DisplayTransform look) {
    SkyPlan(List<Step> steps, SkyRotation skyRotation, Grading grading, boolean backmost, BakeSettings settings) {
        this(steps, skyRotation, grading, backmost, settings, DisplayTransform.NONE);
    }

    /** The plan for a picture of the sky, as against one for its light or its reflection. */
    SkyPlan shownAs(Sky sky) {
        return sky.undoesToneCurve()
                ? new SkyPlan(steps, skyRotation, grading, backmost, settings, sky.displayTransform())
                : this;
    }

    boolean undoesToneCurveFor(Layer layer) {
        return look.toneCurve() != ToneCurve.NONE && layer.bypassesToneCurve();
    }

    /** A pass, with the layer that gives it its mask, gain, blend and motion, and that layer's rotation. */
    record Step(Layer layer, SkyRotation rotation, Pass pass) {
        /** A pass that is simply laid over what is behind. */
        static Step plain(SkyRotation rotation, Pass pass) {
            return new Step(Layer.DEFAULT, rotation, pass);
        }
    }

    int size() {
        return settings.size();
    }

    boolean has(Class<? extends Pass> kind) {
        return steps.stream()
                .anyMatch(step ->
                        kind.isInstance(step.pass instanceof Pass.Enlarged enlarged ? enlarged.small() : step.pass));
    }

    /** A plan of {@link Pass.Texels} alone runs in Java. */
    boolean needsOpenGl() {
        return has(Pass.Program.class) || steps.stream().map(Step::layer).anyMatch(this::undoesToneCurveFor);
    }
}
