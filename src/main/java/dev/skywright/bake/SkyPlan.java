package dev.skywright.bake;

import dev.skywright.bake.grade.Grader;
import dev.skywright.cube.SkyRotation;
import dev.skywright.image.DisplayTransform;
import dev.skywright.image.ToneCurve;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Sky;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The passes that paint a sky, or some of its layers. A plan is a value, and computes nothing by itself.
 *
 * @param steps from the back to the front
 * @param skyRotation the whole sky's, which the masks follow
 * @param grader applied last
 * @param backmost whether nothing is drawn behind the result
 * @param look what the result will be shown through, which layers with exact colours undo
 * @param floor the rotation of a level plane below which nothing is seen, so that the cube may be left black there
 */
record SkyPlan(
        List<Step> steps,
        SkyRotation skyRotation,
        Grader grader,
        boolean backmost,
        BakeSettings settings,
        DisplayTransform look,
        @Nullable SkyRotation floor) {
    SkyPlan(List<Step> steps, SkyRotation skyRotation, Grader grader, boolean backmost, BakeSettings settings) {
        this(steps, skyRotation, grader, backmost, settings, DisplayTransform.NONE, null);
    }

    /** The plan for a picture of the sky, as against one for its light or its reflection. */
    SkyPlan shownAs(Sky sky) {
        return sky.undoesToneCurve()
                ? new SkyPlan(steps, skyRotation, grader, backmost, settings, sky.displayTransform(), floor)
                : this;
    }

    /** The same sky, turned. Only for a plan of programs, since a cube of texels is baked with its turn. */
    SkyPlan turned(SkyRotation turn) {
        List<Step> turned = steps.stream()
                .map(step -> new Step(step.layer, step.rotation.then(turn), step.pass, step.grader))
                .toList();
        return new SkyPlan(turned, skyRotation.then(turn), grader, backmost, settings, look, null);
    }

    SkyPlan above(@Nullable SkyRotation plane) {
        return new SkyPlan(steps, skyRotation, grader, backmost, settings, look, plane);
    }

    boolean undoesToneCurveFor(Layer layer) {
        return look.toneCurve() != ToneCurve.NONE && layer.bypassesToneCurve();
    }

    /** A pass, with the layer that gives it its mask, gain, blend and motion, and that layer's rotation and grading. */
    record Step(Layer layer, SkyRotation rotation, Pass pass, Grader grader) {
        /** A pass that is simply laid over what is behind. */
        static Step plain(SkyRotation rotation, Pass pass) {
            return new Step(Layer.DEFAULT, rotation, pass, Grader.NONE);
        }

        /** A plan of this step's pass alone, over nothing. */
        SkyPlan alone(BakeSettings settings) {
            return new SkyPlan(List.of(plain(rotation, pass)), SkyRotation.NONE, Grader.NONE, false, settings);
        }

        Step withPass(Pass changed) {
            return new Step(layer, rotation, changed, grader);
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

    boolean runsUsersShader() {
        return has(Pass.UsersShader.class)
                || steps.stream()
                        .anyMatch(step -> step.pass instanceof Pass.Blurred blurred
                                && blurred.plan().runsUsersShader());
    }

    /** A plan of {@link Pass.Texels} alone runs in Java. */
    boolean needsOpenGl() {
        return has(Pass.Program.class) || steps.stream().map(Step::layer).anyMatch(this::undoesToneCurveFor);
    }
}
