package dev.skywright.render;

import dev.skywright.cube.ParallaxLayer;
import dev.skywright.render.pass.ClearPass;
import dev.skywright.render.pass.ColorOutput;
import dev.skywright.render.pass.DrawItem;
import dev.skywright.render.pass.Eye;
import dev.skywright.render.pass.Pass;
import dev.skywright.render.pass.Tile;
import dev.skywright.render.pass.light.LightUniforms;
import dev.skywright.render.pass.light.SpecularIbl;
import dev.skywright.render.pass.object.FirePass;
import dev.skywright.render.pass.object.FloorPass;
import dev.skywright.render.pass.object.ObjectPass;
import dev.skywright.render.pass.object.Shading;
import dev.skywright.render.pass.sky.BareSkyPass;
import dev.skywright.render.pass.sky.LiveSkyPass;
import dev.skywright.render.pass.sky.ParallaxSky;
import dev.skywright.render.pass.sky.SkyPass;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.Rendering;
import dev.skywright.scene.settings.SkyMethod;
import dev.skywright.scene.settings.View;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Puts a frame's passes in order. */
final class FramePlan {
    private final List<Pass> passes = new ArrayList<>();
    private final Frame frame;
    private final Tile tile;
    private final Scene scene;
    private final ColorOutput output;
    private final ParallaxSky sky;

    /** Something blended, and how far away it is. */
    private record BlendedDraw(double distance, Pass pass) {}

    private FramePlan(Frame frame, Tile tile, ColorOutput output) {
        this.frame = frame;
        this.tile = tile;
        this.output = output;
        scene = frame.scene();
        sky = new ParallaxSky(
                frame.skyLayers(),
                scene.camera().position().toVector(),
                frame.time(),
                scene.rendering().ground());
    }

    static List<Pass> of(Frame frame, Tile tile, ColorOutput output) {
        FramePlan plan = new FramePlan(frame, tile, output);
        plan.addAll();
        return plan.passes;
    }

    static Pass bareSky(Frame frame, Tile tile, ColorOutput output) {
        FramePlan plan = new FramePlan(frame, tile, output);
        return plan.livePass()
                .map(live -> BareSkyPass.showing(plan.scene, live))
                .orElseGet(() -> new BareSkyPass(plan.scene, plan.sky, plan.eye(false), tile));
    }

    private Optional<LiveSkyPass> livePass() {
        return frame.live()
                .map(live -> new LiveSkyPass(
                        live, eye(false), tile, frame.time(), scene.rendering().ground()));
    }

    private void addAll() {
        SkyMethod method = scene.skyMethod();
        SkyPass baked = new SkyPass(method, scene.rendering().skyShape(), sky, eye(false), output);
        Pass skyPass = livePass().map(baked::showing).orElse(baked);
        passes.add(gpu -> tile.setViewport(false));
        livePass().ifPresent(passes::add);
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
            passes.add(new ObjectPass(balls.drawItems(), shading(balls.eye(), List.of(), 1, 0)));
        }
    }

    private Shading shading(Eye eye, List<LightUniforms> lightUniforms, double skyIntensity, double fogDistance) {
        return new Shading(
                eye,
                sky,
                frame.specularChain().map(maps -> new SpecularIbl(maps, skyIntensity)),
                frame.splitSky(),
                lightUniforms,
                skyIntensity,
                fogDistance,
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
        List<DrawItem> items = scene.objects().stream()
                .filter(object -> object.visible() && object.backdrop() == backdrop)
                .flatMap(object -> DrawItem.of(object, frame.assets()))
                .toList();
        List<Light> lights = scene.lights().stream()
                .filter(light -> light.visible() && (!backdrop || light.isSun()))
                .toList();
        List<DrawItem> casters =
                items.stream().filter(item -> item.object().castShadow()).toList();
        List<LightUniforms> lightUniforms = new ArrayList<>();
        for (Light light : items.isEmpty() ? List.<Light>of() : lights) {
            // A shader has sixteen samplers. With IBL and every layer and light in use, the last light has no shadow
            // map.
            boolean samplersFull = frame.specularChain().isPresent()
                    && sky.layers().size() + lightUniforms.size() + 1 == ParallaxLayer.MAX_COUNT + Scene.MAX_LIGHTS;
            LightUniforms uniforms = uniformsOf(light, lightUniforms.size(), samplersFull ? List.of() : casters);
            lightUniforms.add(uniforms);
            uniforms.shadowPass(settings.cubeShadows()).ifPresent(passes::add);
        }
        Shading shading = shading(
                eye,
                lightUniforms,
                settings.skyLight(),
                settings.fogDistance() / (backdrop ? settings.backdropScale() : 1));
        List<DrawItem> opaque = items.stream().filter(item -> !item.isBlended()).toList();
        // A sky drawn last would paint over an object that stores no depth, so it goes before the first such.
        int beforeSky = (int)
                opaque.stream().takeWhile(item -> item.object().depth().write()).count();
        passes.add(new ObjectPass(opaque.subList(0, beforeSky), shading));
        if (!backdrop && !items.isEmpty() && settings.ground().enabled()) {
            passes.add(new FloorPass(shading));
        }
        passes.addAll(afterOpaque);
        passes.add(new ObjectPass(opaque.subList(beforeSky, opaque.size()), shading));
        addBlended(items, lights, shading);
    }

    /** The sky has one sun, so a second light that asks for it keeps its own colour. */
    private LightUniforms uniformsOf(Light light, int index, List<DrawItem> casters) {
        LightUniforms own = LightUniforms.of(light, index, casters, frame.time());
        boolean takesSun =
                scene.lights().stream().filter(Light::isSkysSun).limit(1).anyMatch(light::equals);
        boolean moving = frame.live().isPresent() && scene.sky().atmosphere().isPresent();
        return frame.splitSky()
                .filter(any -> takesSun)
                .map(split -> split.asSun(own, scene.rendering().skyLight(), moving))
                .orElse(own);
    }

    private void addBlended(List<DrawItem> items, List<Light> lights, Shading shading) {
        List<BlendedDraw> blended = new ArrayList<>();
        Eye eye = shading.eye();
        items.stream()
                .filter(DrawItem::isBlended)
                .forEach(item -> blended.add(new BlendedDraw(
                        item.centre().distance(eye.position()), new ObjectPass(List.of(item), shading))));
        for (Light light : lights) {
            if (light.source() instanceof LightSource.Campfire fire) {
                blended.add(new BlendedDraw(
                        fire.position().toVector().distance(eye.position()),
                        new FirePass(fire, frame.time(), shading)));
            }
        }
        blended.stream()
                .sorted(Comparator.comparingDouble(BlendedDraw::distance).reversed())
                .map(BlendedDraw::pass)
                .forEach(passes::add);
    }
}
