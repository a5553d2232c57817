package dev.skywright.render;

import dev.skywright.cube.ParallaxLayer;
import dev.skywright.render.pass.BareSkyPass;
import dev.skywright.render.pass.ClearPass;
import dev.skywright.render.pass.DrawItem;
import dev.skywright.render.pass.Eye;
import dev.skywright.render.pass.FirePass;
import dev.skywright.render.pass.LightUniforms;
import dev.skywright.render.pass.ObjectPass;
import dev.skywright.render.pass.Output;
import dev.skywright.render.pass.Pass;
import dev.skywright.render.pass.Shading;
import dev.skywright.render.pass.SkyBoxes;
import dev.skywright.render.pass.SkyPass;
import dev.skywright.render.pass.SpecularIbl;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.Rendering;
import dev.skywright.scene.settings.SkyMethod;
import dev.skywright.scene.settings.View;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Puts a frame's passes in order. */
final class FramePlan {
    private final List<Pass> passes = new ArrayList<>();
    private final Frame frame;
    private final Scene scene;
    private final Output output;
    private final SkyBoxes sky;

    /** Something blended, and how far away it is. */
    private record Late(double distance, Pass pass) {}

    private FramePlan(Frame frame, Output output) {
        this.frame = frame;
        this.output = output;
        scene = frame.scene();
        sky = new SkyBoxes(frame.shells(), scene.camera().position().toVector(), frame.time());
    }

    static List<Pass> of(Frame frame, Output output) {
        FramePlan plan = new FramePlan(frame, output);
        plan.addAll();
        return plan.passes;
    }

    static Pass bareSky(Frame frame, Output output) {
        FramePlan plan = new FramePlan(frame, output);
        return new BareSkyPass(plan.scene, plan.sky, plan.eye(false));
    }

    private void addAll() {
        SkyMethod method = scene.skyMethod();
        Pass skyPass = new SkyPass(method, scene.rendering().skyShape(), sky, eye(false), output);
        if (method != SkyMethod.PSEUDO_CLEAR || output.overdraw()) {
            passes.add(ClearPass.ALL);
        }
        if (!method.isLast()) {
            passes.add(skyPass);
        }
        if (method == SkyMethod.BACKDROP_CLEAR) {
            passes.add(ClearPass.DEPTH);
        }
        if (scene.hasBackdrop()) {
            addObjects(true, List.of());
            passes.add(ClearPass.DEPTH);
        }
        addObjects(false, method.isLast() ? List.of(skyPass) : List.of());
        if (scene.rendering().previewBalls() && scene.rendering().view() == View.COLOR) {
            PreviewBalls balls = new PreviewBalls(scene.camera(), (double) frame.width() / frame.height());
            passes.add(ClearPass.DEPTH);
            passes.add(new ObjectPass(balls.pieces(), shading(balls.eye(), List.of(), 1)));
        }
    }

    private Shading shading(Eye eye, List<LightUniforms> lamps, double skyLight) {
        return new Shading(
                eye,
                sky,
                frame.ibl().map(maps -> new SpecularIbl(maps, skyLight)),
                lamps,
                skyLight,
                scene.rendering().depthBits().top(),
                output);
    }

    private Eye eye(boolean backdrop) {
        return Eye.of(scene.cameraFor(backdrop), (double) frame.width() / frame.height());
    }

    /** Adds the main scene or the miniature, with {@code afterOpaque} before its blended objects. */
    private void addObjects(boolean backdrop, List<Pass> afterOpaque) {
        Rendering settings = scene.rendering();
        Eye eye = eye(backdrop);
        List<DrawItem> pieces = scene.objects().stream()
                .filter(object -> object.visible() && object.backdrop() == backdrop)
                .flatMap(object -> DrawItem.of(object, frame.assets()))
                .toList();
        List<Light> lights = scene.lights().stream()
                .filter(light -> light.visible() && (!backdrop || light.isSun()))
                .toList();
        List<DrawItem> casters =
                pieces.stream().filter(piece -> piece.object().castShadow()).toList();
        List<LightUniforms> lamps = new ArrayList<>();
        for (Light light : pieces.isEmpty() ? List.<Light>of() : lights) {
            // A shader has sixteen samplers. With every box, lamp and lighting map in use, the last shadow gives way.
            boolean full = frame.ibl().isPresent()
                    && sky.shells().size() + lamps.size() + 1 == ParallaxLayer.MOST + Scene.MAX_LIGHTS;
            LightUniforms lamp = LightUniforms.of(light, lamps.size(), full ? List.of() : casters, frame.time());
            lamps.add(lamp);
            lamp.shadowPass(settings.cubeShadows()).ifPresent(passes::add);
        }
        Shading shading = shading(eye, lamps, settings.skyLight());
        List<DrawItem> opaque =
                pieces.stream().filter(piece -> !piece.isBlended()).toList();
        // A sky drawn last would paint over an object that stores no depth, so it goes before the first such.
        int early = (int) opaque.stream()
                .takeWhile(piece -> piece.object().depth().write())
                .count();
        passes.add(new ObjectPass(opaque.subList(0, early), shading));
        passes.addAll(afterOpaque);
        passes.add(new ObjectPass(opaque.subList(early, opaque.size()), shading));
        addBlended(pieces, lights, shading);
    }

    private void addBlended(List<DrawItem> pieces, List<Light> lights, Shading shading) {
        List<Late> blended = new ArrayList<>();
        Eye eye = shading.eye();
        pieces.stream()
                .filter(DrawItem::isBlended)
                .forEach(piece -> blended.add(
                        new Late(piece.centre().distance(eye.position()), new ObjectPass(List.of(piece), shading))));
        for (Light light : lights) {
            if (light.source() instanceof LightSource.Campfire fire) {
                blended.add(new Late(
                        fire.position().toVector().distance(eye.position()),
                        new FirePass(fire, frame.time(), shading)));
            }
        }
        blended.stream()
                .sorted(Comparator.comparingDouble(Late::distance).reversed())
                .map(Late::pass)
                .forEach(passes::add);
    }
}
