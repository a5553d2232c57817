package dev.skywright.bake;

import dev.skywright.bake.grade.Grader;
import dev.skywright.bake.grade.Graders;
import dev.skywright.bake.pass.LiveSky;
import dev.skywright.bake.pass.Spot;
import dev.skywright.bake.pass.TilePainter;
import dev.skywright.bake.usershader.ShaderFile;
import dev.skywright.bake.usershader.ShaderLayers;
import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.cube.CubeShrink;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.ParallaxLayer;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.projection.Equirect;
import dev.skywright.cube.projection.Projection;
import dev.skywright.image.DisplayTransform;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.scene.layer.CustomShader;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.picture.Picture;
import dev.skywright.scene.sky.PixelArt;
import dev.skywright.scene.sky.ResolvedSky;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Grading;
import dev.skywright.source.SourceFiles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Bakes a sky's radiance. Exposure and the tone curve come later, in the viewport or the exporter. Thread-safe. */
public final class SkyBaker {
    private static final int LARGEST_LIVE_PICTURE = 2048;

    private final SourceFiles sources;
    private final ImageLayerBaker images;
    private final FaceSizes sizes;
    private final SkyEvaluator evaluator;
    private final SkyPlanner.Bakers bakers;
    private final DynamicRange dynamicRange;
    private final SkyProjector projector;

    /** Makes a baker of pictures alone, which never uses OpenGL. */
    public SkyBaker(SourceFiles sources) {
        this(sources, null);
    }

    /** Makes a baker that runs no user's shader. */
    public SkyBaker(SourceFiles sources, @Nullable TilePainter painter) {
        this(sources, painter, ShaderLayers.refusingAll());
    }

    public SkyBaker(SourceFiles sources, @Nullable TilePainter painter, ShaderLayers shaders) {
        this.sources = sources;
        images = new ImageLayerBaker(sources);
        sizes = new FaceSizes(images);
        evaluator = new SkyEvaluator(painter);
        bakers = new SkyPlanner.Bakers(sources, images, shaders, new Graders(), evaluator);
        projector = new SkyProjector(this, bakers);
        dynamicRange = new DynamicRange(this, sources);
    }

    /** Decodes the files of the visible layers, and returns an error message for each that cannot be read. */
    public List<String> load(Sky sky, Progress progress) {
        // One of each, since the six cells of a cross share their file.
        List<Picture> files = List.copyOf(sky.visiblePictures().stream()
                .collect(Collectors.toMap(
                        picture -> List.of(picture.file(), picture.decoding()),
                        picture -> picture,
                        (first, same) -> first,
                        LinkedHashMap::new))
                .values());
        // One file reports its own progress; several count as they finish.
        Progress each = files.size() == 1 ? progress : progress.silent();
        List<Optional<String>> problems =
                new ArrayList<>(Parallel.map(files, progress, file -> problemWith(file, each)));
        SkyPlanner planner = new SkyPlanner(bakers, sky.resolved(), progress);
        for (Layer layer : sky.visibleLayers()) {
            problems.add(
                    layer.source() instanceof CustomShader shader ? problemWith(shader) : planner.problemWith(layer));
        }
        sky.visibleGradings().forEach(grading -> problems.add(bakers.graders().problemWith(grading)));
        return problems.stream().flatMap(Optional::stream).distinct().toList();
    }

    /** As {@link #load}, but throws for the first file that cannot be read. */
    public void requireReadable(Sky sky, Progress progress) {
        load(sky, progress).stream().findFirst().ifPresent(problem -> {
            throw new SkywrightException(problem);
        });
    }

    /** Throws if a grading's look-up table cannot be read. */
    public void requireTable(Grading grading) {
        bakers.graders().of(grading, DisplayTransform.NONE, false);
    }

    private Optional<String> problemWith(Picture file, Progress progress) {
        try {
            sources.read(file.file(), file.decoding(), progress);
            return Optional.empty();
        } catch (SkywrightException unreadable) {
            return Optional.of(unreadable.text());
        }
    }

    private static Optional<String> problemWith(CustomShader shader) {
        try {
            ShaderFile.read(shader.file());
            return Optional.empty();
        } catch (SkywrightException unreadable) {
            return Optional.of(unreadable.text());
        }
    }

    static boolean hasUsersShader(Sky sky) {
        return sky.visibleLayers().stream().anyMatch(layer -> layer.source() instanceof CustomShader);
    }

    /** Whether any picture of the sky takes a whole cube first, so that painting only its own pixels saves nothing. */
    public static boolean needsWholeCube(Sky sky) {
        return !sky.hasPaintedLayers()
                || sky.hasWater()
                || hasUsersShader(sky)
                || sky.visibleGradings().stream().anyMatch(grading -> grading.blur() > 0)
                || sky.pixelArt().isOn();
    }

    /** The face size that holds all of the sky's detail. */
    public int naturalSize(Sky sky) {
        return sizes.natural(sky);
    }

    /** The face sizes that a sky needs. */
    public FaceSizes sizes() {
        return sizes;
    }

    /** Whether the sky's radiance can exceed 1. Its files must be readable, and it may be baked to find out. */
    public boolean isHdr(Sky sky) {
        return dynamicRange.isHdr(sky);
    }

    /** Whether clipping the sky's light at white would be a loss. A drawing's stars and sun are meant to be plain white. */
    public boolean hasHighlights(Sky sky) {
        return !sky.isDrawn() && isHdr(sky);
    }

    /** Whether a visible layer shows an HDR file. The files must be readable. */
    public boolean hasHdrFiles(Sky sky) {
        return dynamicRange.hasHdrFiles(sky);
    }

    /** Whether a bake at the natural size only moves texels, so that a draft would be no quicker. */
    public static boolean onlyMovesTexels(Sky sky) {
        ImageSource source = soleImageSource(sky);
        return source != null
                && source.panorama() == null
                && source.heal() == 0
                && source.repairs().isEmpty()
                && sky.rotation().keepsTexels();
    }

    /** The sky's images, if it is nothing but one layer of them, unchanged. */
    static @Nullable ImageSource soleImageSource(Sky sky) {
        List<Layer> layers = sky.visibleLayers();
        return layers.size() == 1
                        && layers.get(0).isPlain()
                        && layers.get(0).rotation().toSkyRotation().isNone()
                        && sky.grading().isNeutral()
                        && !sky.pixelArt().isOn()
                        && layers.get(0).source() instanceof ImageSource source
                ? source
                : null;
    }

    /**
     * The sky as the viewport draws it: neighbouring layers that move alike share one cube. Where those cubes would not
     * add up to the export, there is one cube of the sky at rest, and {@link #moving} shows the motion.
     */
    public List<ParallaxLayer> parallaxLayers(Sky given, BakeSettings settings, Progress progress) {
        ResolvedSky sky = given.resolved();
        if (!ParallaxGroups.areSeparable(sky.sky())) {
            return List.of(new ParallaxLayer(cube(given, settings, progress), 0, 0, SkyRotation.NONE));
        }
        List<ParallaxLayer> parallaxLayers = new ArrayList<>();
        double count = Math.max(1, sky.sky().visibleLayers().size());
        int from = 0;
        for (List<Layer> group : ParallaxGroups.of(sky.sky())) {
            Layer first = group.isEmpty() ? Layer.DEFAULT : group.get(0);
            Progress part = progress.between(from / count, (from + group.size()) / count);
            parallaxLayers.add(new ParallaxLayer(
                    cube(sky, group, from == 0, settings, part), first.parallax(), first.spin(), SkyRotation.NONE));
            from += group.size();
        }
        return parallaxLayers;
    }

    /** Passes that move the layers before they are graded, for a sky whose {@link #parallaxLayers} cannot move. */
    public Optional<LiveSky> moving(Sky given, BakeSettings settings, Progress progress) {
        ResolvedSky sky = given.resolved();
        if (ParallaxGroups.areSeparable(sky.sky())) {
            return Optional.empty();
        }
        if (sky.sky().pixelArt().isOn()) {
            return Optional.of(
                    pixelArtOnScreen(sky, ParallaxGroups.of(sky.sky()), settings, Optional.empty(), progress));
        }
        SkyPlan plan = new SkyPlanner(bakers, sky, progress)
                .forMotion(settings.withSize(sizes.evaluated(sky.sky(), settings)));
        return Optional.of(onScreen(sky, plan, settings, Optional.empty(), progress));
    }

    /** The sky as passes that paint a viewport's own pixels, with the detail of a cube of the settings' size. */
    public LiveSky live(Sky given, BakeSettings settings, Progress progress) {
        ResolvedSky sky = given.resolved();
        if (sky.sky().pixelArt().isOn()) {
            Optional<LiveSky> displaced = moving(given, settings, progress);
            return pixelArtOnScreen(sky, List.of(sky.sky().visibleLayers()), settings, displaced, progress);
        }
        int pictureSize = Math.min(naturalSize(given), LARGEST_LIVE_PICTURE);
        SkyPlan plan =
                new SkyPlanner(bakers, sky, progress).forScreen(settings, sizes.leastDetail(sky.sky()), pictureSize);
        // A blur flattens the layers, which then cannot move by themselves.
        Optional<LiveSky> displaced = sky.sky().grading().blur() > 0
                ? moving(
                        given,
                        settings.atMost(SkyPlanner.DRAFT_CUBE_SIZE).atLeast(sizes.leastDetail(sky.sky())),
                        progress)
                : Optional.empty();
        return onScreen(sky, plan, settings, displaced, progress);
    }

    /** Pixel art is made from a whole cube, so each group of layers comes as one. */
    private LiveSky pixelArtOnScreen(
            ResolvedSky sky,
            List<List<Layer>> groups,
            BakeSettings asked,
            Optional<LiveSky> displaced,
            Progress progress) {
        List<SkyPlan.Step> steps = new ArrayList<>();
        int size = asked.size();
        for (List<Layer> group : groups) {
            Cubemap pixels = pixelArt(
                    sky,
                    group,
                    steps.isEmpty(),
                    asked.draft() ? asked.atMost(SkyPlanner.DRAFT_CUBE_SIZE) : asked,
                    progress.step(steps.size(), groups.size()));
            Cubemap sharp = Pixelator.forScreen(pixels, sky.sky().pixelArt(), progress.silent());
            size = Math.max(size, sharp.size());
            SkyPlan.Step step = SkyPlan.Step.plain(SkyRotation.NONE, (Pass.Texels) any -> sharp);
            steps.add(displaced.isPresent() ? step : SkyPlanner.movingWith(group, step));
        }
        SkyPlan plan = new SkyPlan(steps, SkyRotation.NONE, Grader.NONE, true, asked.withSize(size));
        return onScreen(sky, plan, asked, displaced, progress);
    }

    private LiveSky onScreen(
            ResolvedSky sky, SkyPlan plan, BakeSettings asked, Optional<LiveSky> displaced, Progress progress) {
        return new LiveSky(
                sky.sky(), evaluator.forScreen(plan, progress), asked.size(), plan.size(), SkyRotation.NONE, displaced);
    }

    /** All layers in one cube, without parallax or spin. */
    public Cubemap cube(Sky sky, BakeSettings settings, Progress progress) {
        ResolvedSky resolved = sky.resolved();
        return cube(resolved, resolved.sky().visibleLayers(), true, settings, progress);
    }

    /** Some of a sky's layers over nothing, with their alpha. The others still light them, and show in their water. */
    public Cubemap layers(ResolvedSky sky, List<Layer> layers, BakeSettings settings, Progress progress) {
        return cube(sky, layers, false, settings, progress);
    }

    /** The same cube in 8 bits, after the sky's display transform, if OpenGL can make it without a cube of floats. */
    public Optional<Cubemap> displayedCube(Sky given, BakeSettings settings, Progress progress) {
        ResolvedSky resolved = given.resolved();
        Sky sky = resolved.sky();
        if (!sky.hasPaintedLayers() || sky.pixelArt().isOn() || sizes.evaluated(sky, settings) != settings.size()) {
            return Optional.empty();
        }
        SkyPlan plan = new SkyPlanner(bakers, resolved, progress).forCube(sky.visibleLayers(), true, settings);
        return evaluator.displayed(plan, sky.displayTransform(), progress);
    }

    private Cubemap cube(
            ResolvedSky sky, List<Layer> layers, boolean backmost, BakeSettings settings, Progress progress) {
        if (!sky.sky().pixelArt().isOn()) {
            return gradedCube(sky, layers, backmost, settings, progress);
        }
        Cubemap pixels = pixelArt(sky, layers, backmost, settings, progress.between(0, 0.8));
        return Pixelator.resized(pixels, settings.size(), progress.between(0.8, 1));
    }

    /** A cube with one texel for each of the sky's pixels. It does not depend on the size asked for, unless they are finer than that. */
    private Cubemap pixelArt(
            ResolvedSky sky, List<Layer> layers, boolean backmost, BakeSettings settings, Progress progress) {
        PixelArt art = sky.sky().pixelArt();
        int finest = Math.max(settings.size(), settings.draft() ? SkyPlanner.DRAFT_CUBE_SIZE : Spot.NATURAL_SIZE);
        int pixels = Pixelator.pixelsAlongFace(art);
        int size = pixels <= finest ? pixels : sizes.evaluated(sky.sky(), settings.filtered());
        Cubemap smooth =
                gradedCube(sky, layers, backmost, settings.filtered().withSize(size), progress.between(0, 0.9));
        return Pixelator.posterised(smooth, art, progress.between(0.9, 1));
    }

    private Cubemap gradedCube(
            ResolvedSky sky, List<Layer> layers, boolean backmost, BakeSettings settings, Progress progress) {
        int size = sizes.evaluated(sky.sky(), settings);
        requireMemory(sky.sky(), layers, size);
        SkyPlan plan = new SkyPlanner(bakers, sky, settings.size(), progress)
                .forCube(layers, backmost, settings.withSize(size));
        return size == settings.size()
                ? evaluator.cube(plan, progress)
                : CubeShrink.to(
                        evaluator.cube(plan, progress.between(0, 0.95)), settings.size(), progress.between(0.95, 1));
    }

    /** Refuses early what the layers alone show to be too large. Each later step checks again with its true format. */
    private static void requireMemory(Sky sky, List<Layer> layers, int size) {
        boolean floats =
                layers.stream().anyMatch(layer -> layer.isEmissive() || !(layer.source() instanceof ImageSource));
        PixelFormat composite = floats ? PixelFormat.RGB_FLOAT : PixelFormat.SRGB8;
        if (sky.grading().isNeutral() && !sky.pixelArt().isOn()) {
            Cubemap.requireMemory(size, composite);
        } else {
            Cubemap.requireMemory(size, composite, PixelFormat.RGB_FLOAT);
        }
    }

    /** A draft of the middle of the front face, once the sky is turned. A painted sky is painted there alone. */
    public Image glimpse(Sky sky, SkyRotation turn, int size, int width, int height, Progress progress) {
        BakeSettings settings = BakeSettings.draftView(size);
        if (sky.hasPaintedLayers()
                && !sky.pixelArt().isOn()
                && sky.visiblePictures().isEmpty()) {
            SkyPlan plan = new SkyPlanner(bakers, sky.resolved(), progress).forScreen(settings, 0, size);
            if (!plan.has(Pass.Texels.class)) {
                return evaluator.front(plan.turned(turn), size, width, height, progress);
            }
        }
        return project(sky, Projection.front(turn, size, width, height), settings, progress);
    }

    /** The sky as one picture. */
    public Image project(Sky sky, Projection projection, BakeSettings settings, Progress progress) {
        return projector.project(sky, projection, settings, progress);
    }

    /** The unrotated picture of a sky that is one equirectangular panorama and nothing else. */
    @Nullable
    Image soleEquirect(Sky sky, Progress progress) {
        return projector.solePanorama(sky, 0, false, progress) instanceof Equirect equirect ? equirect.image() : null;
    }
}
