package dev.skywright.bake;

import dev.skywright.bake.SkyPlan.Step;
import dev.skywright.bake.layer.shared.LayerProgram;
import dev.skywright.bake.layer.shared.Surroundings;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.bake.pass.PassOrder;
import dev.skywright.bake.pass.ShaderPass;
import dev.skywright.bake.pass.TilePainter;
import dev.skywright.bake.pass.Tiles;
import dev.skywright.bake.repair.PaintedMasks;
import dev.skywright.core.Cache;
import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.cube.Cubemap;
import dev.skywright.image.DisplayTransform;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.scene.layer.Layer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs {@link SkyPlan}s, and caches what their passes make. docs/contributing.md has the diagram. Thread-safe. */
final class SkyEvaluator {
    private static final int PLAN_BYTES = 4096;

    /** Null for a baker of pictures alone. */
    private final @Nullable TilePainter painter;

    private final PaintedMasks masks = new PaintedMasks();
    private final Cache<LayerProgram, LayerShader> shaders = new Cache<>(LayerShader::bytes);
    private final Cache<SkyPlan, Flattened> plans = new Cache<>(plan -> PLAN_BYTES);
    private final Cache<Flattened, Cubemap> cubes = new Cache<>(
            cube -> cube.faces().stream().mapToLong(Image::storedBytes).sum());
    private Set<Pass> lastOnScreen = Set.of();

    /** A plan as one cached cube. Equal plans share an instance, so that comparing nested plans stays cheap. */
    final class Flattened implements Pass.Texels, Surroundings.Backdrop {
        private final SkyPlan plan;

        private Flattened(SkyPlan plan) {
            this.plan = plan;
        }

        SkyPlan plan() {
            return plan;
        }

        @Override
        public Cubemap cube(Progress progress) {
            return cubes.get(this, () -> SkyEvaluator.this.cube(plan, progress).map(Image::withSharedClearRows));
        }
    }

    /** A plan's passes, ready to run, and whether their result has no use for alpha. */
    private record Prepared(List<ShaderPass> passes, boolean opaque) {}

    SkyEvaluator(@Nullable TilePainter painter) {
        this.painter = painter;
    }

    Flattened flattened(SkyPlan plan) {
        // A user's shader also depends on consent and on time limits, which no key holds.
        return plan.runsUsersShader() ? new Flattened(plan) : plans.get(plan, () -> new Flattened(plan));
    }

    LayerShader shader(LayerProgram program, Progress progress) {
        return shaders.get(program, () -> program.shader(progress));
    }

    /** The plan's radiance. */
    Cubemap cube(SkyPlan plan, Progress progress) {
        if (!plan.needsOpenGl()) {
            return cubeInJava(plan, progress);
        }
        TilePainter gl = requireDriver();
        Prepared prepared = prepare(plan, progress.between(0, preparingShare(plan)));
        return tiles(gl, plan, prepared)
                .cube(PixelFormat.floats(prepared.opaque), progress.between(preparingShare(plan), 1));
    }

    /** The plan's cube in 8 bits, if OpenGL paints it and it is opaque. That spares a cube of floats. */
    Optional<Cubemap> displayed(SkyPlan plan, DisplayTransform look, Progress progress) {
        if (!plan.needsOpenGl()) {
            return Optional.empty();
        }
        TilePainter gl = requireDriver();
        return Optional.of(prepare(plan, progress.between(0, preparingShare(plan))))
                .filter(Prepared::opaque)
                .map(prepared -> tiles(gl, plan, prepared).displayed(look, progress.between(preparingShare(plan), 1)));
    }

    /** The middle of the front face alone, at a face size of its own. */
    Image front(SkyPlan plan, int size, int width, int height, Progress progress) {
        TilePainter gl = requireDriver();
        return new Tiles(gl, prepare(plan, progress).passes, size, true, null).front(width, height);
    }

    /** The plan's passes for a viewport to run. */
    List<ShaderPass> forScreen(SkyPlan plan, Progress progress) {
        List<ShaderPass> passes = prepare(plan, progress).passes;
        if (plan.settings().draft()) {
            dropDraftsBefore(plan);
        }
        return passes;
    }

    /** Each move of a slider makes new LUTs. Left in the cache, they would push out the cubes of the other layers. */
    private synchronized void dropDraftsBefore(SkyPlan plan) {
        Set<Pass> before = lastOnScreen;
        Set<Pass> now = plan.steps().stream().map(Step::pass).collect(Collectors.toSet());
        lastOnScreen = now;
        shaders.removeIf(
                program -> before.contains(new Pass.Program(program)) && !now.contains(new Pass.Program(program)));
    }

    private TilePainter requireDriver() {
        if (painter == null) {
            throw new SkywrightException("Painted layers need OpenGL, which this job does not use.");
        }
        painter.requireDriver();
        return painter;
    }

    private static Tiles tiles(TilePainter gl, SkyPlan plan, Prepared prepared) {
        return new Tiles(gl, prepared.passes, plan.size(), plan.settings().draft(), plan.floor());
    }

    private static double preparingShare(SkyPlan plan) {
        return plan.has(Flattened.class) || plan.has(Pass.UsersShader.class) ? 0.7 : 0.1;
    }

    private Prepared prepare(SkyPlan plan, Progress progress) {
        Compositor compositor = new Compositor(plan.size(), plan.skyRotation(), plan.backmost(), masks);
        PassOrder passes = new PassOrder();
        boolean opaque = false;
        // A layer's tables are partly serial work, so the layers make them side by side.
        List<LayerShader> stepShaders = Parallel.map(
                plan.steps(),
                progress.silent(),
                step -> step.pass() instanceof Pass.Program source
                        ? shader(source.program(), progress.silent())
                        : LayerShader.ofPass("texels"));
        for (int index = 0; index < stepShaders.size(); index++) {
            Step step = plan.steps().get(index);
            Progress part = progress.step(index, stepShaders.size());
            Cubemap texels = step.pass() instanceof Pass.Texels source ? source.cube(part) : null;
            LayerShader shader = stepShaders.get(index);
            Layer layer = step.layer();
            ShaderPass pass =
                    new ShaderPass(shader, step.rotation().toSource(), texels, layer.parallax(), layer.spin());
            boolean marched = shader.has(LayerShader.RAY_MARCHED);
            if (marched) {
                passes.addRays(pass, layer.occludes());
            }
            LayerShader graded = step.grader()
                    .addTo(marched ? PassOrder.MARCHED : shader, layer.source().isEmissive());
            LayerShader blending = compositor.blending(layer, graded, index == 0);
            passes.add(pass.withShader(
                    plan.undoesToneCurveFor(layer) ? Compositor.undoing(plan.look(), blending, opaque) : blending));
            opaque = opaque
                    || compositor.makesOpaque(
                            layer, () -> texels == null ? shader.has(LayerShader.OPAQUE) : texels.isOpaque());
        }
        plan.grader().lastPass(opaque).map(ShaderPass::filter).ifPresent(passes::add);
        return new Prepared(passes.passes(), opaque);
    }

    private Cubemap cubeInJava(SkyPlan plan, Progress overall) {
        double gradingStart = plan.grader().isNeutral() ? 1 : 0.7;
        Progress progress = overall.between(0, gradingStart);
        double compositingStart = plan.steps().size() == 1 ? 1 : 0.85;
        List<Compositor.BakedLayer> layers = new ArrayList<>();
        for (Step step : plan.steps()) {
            Progress part = progress.between(0, compositingStart)
                    .step(layers.size(), plan.steps().size());
            layers.add(new Compositor.BakedLayer(
                    step.layer(),
                    ((Pass.Texels) step.pass()).cube(part),
                    step.grader().isNeutral()
                            ? null
                            : step.grader().rows(step.layer().source().isEmissive())));
        }
        Cubemap composite = new Compositor(plan.size(), plan.skyRotation(), plan.backmost(), masks)
                .composite(layers, progress.between(compositingStart, 1));
        return plan.grader().apply(composite, overall.between(gradingStart, 1));
    }
}
