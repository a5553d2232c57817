package dev.skywright.bake;

import dev.skywright.bake.SkyPlan.Step;
import dev.skywright.bake.grade.Grader;
import dev.skywright.bake.grade.Graders;
import dev.skywright.bake.layer.LayerType;
import dev.skywright.bake.layer.shared.AmbientCube;
import dev.skywright.bake.layer.shared.Daylight;
import dev.skywright.bake.layer.shared.FogBank;
import dev.skywright.bake.layer.shared.Lighting;
import dev.skywright.bake.layer.shared.Sunlight;
import dev.skywright.bake.layer.shared.Surroundings;
import dev.skywright.bake.pass.Spot;
import dev.skywright.bake.usershader.ShaderLayers;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.SkyRotation;
import dev.skywright.image.DisplayTransform;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.CustomShader;
import dev.skywright.scene.layer.Fog;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Silhouettes;
import dev.skywright.scene.layer.ToonClouds;
import dev.skywright.scene.sky.ResolvedSky;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Grading;
import dev.skywright.scene.value.Rgb;
import dev.skywright.source.SourceFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Turns a resolved sky into {@link SkyPlan}s. One planner serves one bake, on one thread. */
final class SkyPlanner {
    /** Enough to tell the two sides of the horizon apart. */
    private static final int AMBIENT_SIZE = 24;
    /** A draft for the screen bakes reflections anew for every edit, so they are kept small. */
    private static final int DRAFT_REFLECTION_SIZE = 128;
    /** The same for a blur and for a user's shader. */
    static final int DRAFT_CUBE_SIZE = 256;

    /** More cubes of the natural size would not fit in the cache, and would push one another out at every edit. */
    private static final int MAX_CACHED_LAYERS = 4;

    /** What turns layers into cubes. */
    record Bakers(
            SourceFiles sources,
            ImageLayerBaker images,
            ShaderLayers shaders,
            Graders graders,
            SkyEvaluator evaluator) {}

    private record BackdropKey(String layerId, boolean withHiddenDiscs, BakeSettings settings) {}

    private final Bakers bakers;
    private final ResolvedSky resolved;
    private final Sky sky;
    private final int outputSize;
    private final Progress progress;
    /** The ids of the layers whose cubes the view caches: the slow ones first. */
    private final List<String> cachedLayers;
    /** Without this, each layer of water would plan all those behind it anew. */
    private final Map<BackdropKey, SkyEvaluator.Flattened> backdrops = new HashMap<>();

    /** For plans that are not shrunk afterwards. */
    SkyPlanner(Bakers bakers, ResolvedSky resolved, Progress progress) {
        this(bakers, resolved, Cubemap.MAX_SIZE, progress);
    }

    /** {@code outputSize} is the face size that a larger plan's cube is shrunk to. {@code progress} only cancels. */
    SkyPlanner(Bakers bakers, ResolvedSky resolved, int outputSize, Progress progress) {
        this.outputSize = outputSize;
        this.bakers = bakers;
        this.resolved = resolved;
        this.progress = progress.silent();
        sky = resolved.sky();
        cachedLayers = sky.layers().stream()
                .filter(layer -> layer.visible() && !(layer.source() instanceof ImageSource))
                .sorted(Comparator.comparing(
                        layer -> !LayerType.of(layer.source()).isSlow()))
                .limit(MAX_CACHED_LAYERS)
                .map(Layer::id)
                .toList();
    }

    /** Some of the sky's layers, blurred and graded, for a cube. */
    SkyPlan forCube(List<Layer> layers, boolean backmost, BakeSettings settings) {
        List<Step> steps = sky.grading().blur() > 0
                ? List.of(blurred(layers, backmost, settings))
                : stacked(layers, backmost, settings).steps();
        return graded(steps, backmost, settings);
    }

    /**
     * The whole sky for the screen, where programs paint the screen's own pixels.
     *
     * @param leastDetail the least face size to paint at. Where that is over twice what a draft asks for, slow layers come as small cubes
     */
    SkyPlan forScreen(BakeSettings settings, int leastDetail, int pictureSize) {
        int detail = Math.max(settings.size(), leastDetail);
        BakeSettings reflection =
                settings.draft() ? settings.withSize(Math.min(settings.size() / 2, DRAFT_REFLECTION_SIZE)) : settings;
        BakeSettings whole = settings.draft() ? settings.atMost(DRAFT_CUBE_SIZE) : settings;
        List<Layer> layers = ParallaxGroups.movingWithTheirGroups(sky);
        if (sky.grading().blur() > 0) {
            Step blurred = blurred(sky.visibleLayers(), true, whole.atLeast(leastDetail));
            return graded(
                    List.of(ParallaxGroups.of(sky).size() == 1 ? movingWith(layers, blurred) : blurred),
                    true,
                    settings);
        }
        List<Step> steps = new ArrayList<>();
        for (Layer layer : readable(layers, settings)) {
            boolean asCube = settings.draft()
                    && detail > 2 * settings.size()
                    && LayerType.of(layer.source()).isSlow();
            BakeSettings own = asCube ? whole : settings.withSize(detail);
            if (layer.grading().blur() > 0) {
                own = whole.atLeast(leastDetail);
            } else if (layer.source() instanceof ImageSource) {
                own = new BakeSettings(pictureSize, false, settings.preview());
            } else if (layer.source() instanceof CustomShader shader) {
                BakeSettings baked = settings.withSize(Spot.NATURAL_SIZE);
                own = bakers.shaders.isCached(shader, resolved.rotationOf(layer), baked.size()) ? baked : whole;
            }
            Step step = step(layer, steps.isEmpty(), own, reflection);
            steps.add(asCube ? cached(step, own.filtered()) : step);
        }
        return graded(steps, true, settings.withSize(detail));
    }

    /** The whole sky for the screen, as cached cubes that each move by themselves. */
    SkyPlan forMotion(BakeSettings settings) {
        List<Step> steps = new ArrayList<>();
        if (sky.grading().blur() > 0) {
            for (List<Layer> group : ParallaxGroups.of(sky)) {
                steps.add(movingWith(group, blurred(group, steps.isEmpty(), settings)));
            }
        } else {
            for (Layer layer : readable(ParallaxGroups.movingWithTheirGroups(sky), settings)) {
                BakeSettings own =
                        layer.source() instanceof ImageSource ? settings : settings.atMost(Spot.NATURAL_SIZE);
                steps.add(cached(step(layer, steps.isEmpty(), own, own), own));
            }
        }
        return graded(steps, true, settings);
    }

    static Step movingWith(List<Layer> group, Step step) {
        Layer first = group.isEmpty() ? Layer.DEFAULT : group.get(0);
        return new Step(
                step.layer().withParallax(first.parallax()).withSpin(first.spin()),
                step.rotation(),
                step.pass(),
                step.grader());
    }

    private SkyPlan graded(List<Step> steps, boolean backmost, BakeSettings settings) {
        Grader grader = bakers.graders.of(sky.grading(), sky.displayTransform(), settings.preview());
        return new SkyPlan(steps, sky.rotation(), grader, backmost, settings).shownAs(sky);
    }

    private Step blurred(List<Layer> layers, boolean backmost, BakeSettings settings) {
        // A blur spreads a sun over much of the sky, so even a draft needs that sun's true light.
        SkyPlan sharp = stacked(layers, backmost, settings.filtered()).shownAs(sky);
        return Step.plain(
                SkyRotation.NONE,
                new Pass.Blurred(bakers.evaluator, sharp, sky.grading().blur(), settings.draft()));
    }

    /** Layers over one another, ungraded. */
    private SkyPlan stacked(List<Layer> layers, boolean backmost, BakeSettings settings) {
        // The view caches layers' cubes, so that an edit repaints only the layers that it changes.
        boolean cachesLayers = settings.preview() && settings.size() <= Spot.NATURAL_SIZE;
        BakeSettings reflection = settings.atMost(Spot.NATURAL_SIZE);
        List<Step> steps = new ArrayList<>();
        for (Layer layer : readable(layers, settings)) {
            Step step = step(layer, backmost && steps.isEmpty(), settings, reflection);
            // A backdrop that is baked for a reflection also stands in for the steps that it is made of.
            SkyEvaluator.Flattened backdrop = backdrops.get(new BackdropKey(layer.id(), false, settings));
            if (backdrop != null
                    && backmost
                    && !sky.undoesToneCurve()
                    && backdrop.plan().steps().equals(steps)) {
                steps = new ArrayList<>(List.of(Step.plain(SkyRotation.NONE, backdrop)));
            }
            steps.add(cachesLayers && cachedLayers.contains(layer.id()) ? cached(step, settings) : step);
        }
        return new SkyPlan(steps, sky.rotation(), Grader.NONE, backmost, settings);
    }

    /** The same step, with its program replaced by that program's cached cube. */
    private Step cached(Step step, BakeSettings settings) {
        return step.pass() instanceof Pass.Texels
                ? step
                : step.withPass(bakers.evaluator.flattened(step.alone(settings)));
    }

    private Step step(Layer layer, boolean backmost, BakeSettings settings, BakeSettings reflection) {
        SkyRotation rotation = resolved.rotationOf(layer);
        Pass pass;
        if (layer.source() instanceof ImageSource source) {
            pass = texels(
                    settings,
                    // An HDR picture's sun must spread alike at every size, or the layers in front would dim it
                    // unalike.
                    bakers.images.isHdr(source) ? settings.size() : bakers.images.naturalSize(source),
                    own -> new Pass.Pictures(
                            bakers.images,
                            source,
                            InputFile.allOf(source.files()),
                            layer.mask().painted(),
                            rotation,
                            backmost,
                            own));
        } else if (layer.source() instanceof CustomShader shader) {
            // A user's shader can read its resolution, which must be the size that was asked for.
            pass = texels(settings, outputSize, own -> new Pass.UsersShader(bakers.shaders, shader, rotation, own));
        } else {
            pass = new Pass.Program(LayerType.programOf(layer.source(), new Around(layer, settings, reflection)));
        }
        Step sharp = new Step(
                layer, rotation, pass, bakers.graders.of(layer.grading(), DisplayTransform.NONE, settings.preview()));
        if (layer.grading().blur() == 0) {
            return sharp;
        }
        Pass blurred = new Pass.Blurred(
                bakers.evaluator,
                sharp.alone(settings.filtered()),
                layer.grading().blur(),
                settings.draft());
        return sharp.withPass(bakers.evaluator.flattened(sharp.withPass(blurred).alone(settings)));
    }

    /** A cube is made no larger than its own detail or the output needs. */
    private Pass texels(BakeSettings settings, int detail, Function<BakeSettings, Pass.Texels> make) {
        int needed = Math.max(detail, outputSize);
        return settings.size() > needed
                ? new Pass.Enlarged(make.apply(settings.withSize(needed)), settings.size())
                : make.apply(settings);
    }

    /** The view goes on without a painted layer whose file is unreadable, which {@link SkyBaker#load} reports. */
    private List<Layer> readable(List<Layer> layers, BakeSettings settings) {
        return layers.stream()
                .filter(layer -> !settings.preview() || problemWith(layer).isEmpty())
                .toList();
    }

    /** Why a painted layer cannot use its files. */
    Optional<String> problemWith(Layer layer) {
        try {
            BakeSettings small = BakeSettings.view(AMBIENT_SIZE);
            if (!layer.source().files().isEmpty()
                    && step(layer.withGrading(Grading.DEFAULT), false, small, small)
                                    .pass()
                            instanceof Pass.Program pass) {
                bakers.evaluator.shader(pass.program(), progress);
            }
            return Optional.empty();
        } catch (SkywrightException unreadable) {
            return Optional.of(unreadable.text());
        }
    }

    private final class Around implements Surroundings {
        private final Layer layer;
        private final BakeSettings settings;
        private final BakeSettings reflection;

        Around(Layer layer, BakeSettings settings, BakeSettings reflection) {
            this.layer = layer;
            this.settings = settings;
            this.reflection = reflection;
        }

        @Override
        public double texelAngle() {
            return 2.0 / settings.size();
        }

        @Override
        public SourceFiles files() {
            return bakers.sources;
        }

        @Override
        public Sunlight sunlight() {
            return Sunlight.on(layer, resolved);
        }

        @Override
        public Daylight daylight() {
            return Daylight.on(layer, resolved);
        }

        @Override
        public Lighting.KeyLight keyLight() {
            return Lighting.keyLight(layer, resolved);
        }

        @Override
        public Lighting lighting() {
            // The air lights a layer from the front too, which is where it belongs if stars are to lie behind it.
            // The air's gain is left out, or a layer would get the blue hour's white balance twice.
            List<Layer> behind = layersBehind();
            List<Layer> glowing = sky.layers().stream()
                    .filter(other ->
                            behind.contains(other) || (other.visible() && other.source() instanceof Atmosphere))
                    .filter(other -> LayerType.of(other.source()).givesAmbientLight())
                    .map(other -> other.source() instanceof Atmosphere
                            ? other.withDiscHidden().withExposure(0).withTint(Rgb.WHITE)
                            : other)
                    .toList();
            SkyPlan ambient = stacked(glowing, true, new BakeSettings(AMBIENT_SIZE, false, settings.preview()));
            return Lighting.on(
                    layer,
                    resolved,
                    AmbientCube.of(bakers.evaluator.flattened(ambient).cube(progress), rotation()));
        }

        @Override
        public @Nullable FogBank fog() {
            return Stream.concat(Stream.of(layer), layersBehind().stream())
                    .filter(other -> other.source() instanceof Fog)
                    .findFirst()
                    .map(fog -> FogBank.of(fog, new Around(fog, settings, reflection).lighting(), layer, sky))
                    .orElse(null);
        }

        @Override
        public List<Vector3dc> horizonColors() {
            List<Layer> clearSky = layersBehind().stream()
                    .filter(other -> LayerType.of(other.source()).givesAmbientLight())
                    .filter(other -> !(other.source() instanceof ToonClouds || other.source() instanceof Silhouettes))
                    .map(Layer::withDiscHidden)
                    .toList();
            SkyPlan plan = stacked(clearSky, true, new BakeSettings(AMBIENT_SIZE, false, settings.preview()));
            return HorizonColors.of(
                    bakers.evaluator.flattened(plan.shownAs(sky)).cube(progress), rotation(), layer, sky);
        }

        @Override
        public Backdrop behind() {
            return backdrop(layersBehind(), new BackdropKey(layer.id(), false, reflection));
        }

        @Override
        public Backdrop lightFromBehind() {
            List<Layer> shining =
                    layersBehind().stream().map(Layer::withDiscDrawn).toList();
            return shining.equals(layersBehind())
                    ? behind()
                    : backdrop(shining, new BackdropKey(layer.id(), true, reflection.atMost(DRAFT_REFLECTION_SIZE)));
        }

        private Backdrop backdrop(List<Layer> layers, BackdropKey key) {
            SkyEvaluator.Flattened backdrop = backdrops.get(key);
            if (backdrop == null) {
                // Water reflects the upper half alone. The lower half is needed only where it shows through the water.
                boolean hidesLowerHalf = layer.occludes() && layer.grading().blur() == 0;
                backdrop = bakers.evaluator.flattened(
                        stacked(layers, true, key.settings).above(hidesLowerHalf ? rotation() : null));
                backdrops.put(key, backdrop);
            }
            return backdrop;
        }

        @Override
        public SkyRotation rotation() {
            return resolved.rotationOf(layer);
        }

        /** Soloing a layer leaves it its light and its reflections. */
        private List<Layer> layersBehind() {
            return sky.layers().stream()
                    .takeWhile(other -> !other.id().equals(layer.id()))
                    .filter(Layer::visible)
                    .map(other -> other.withSource(other.source().asLight()))
                    .toList();
        }
    }
}
