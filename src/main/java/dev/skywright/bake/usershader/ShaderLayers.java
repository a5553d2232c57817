package dev.skywright.bake.usershader;

import dev.skywright.core.Cache;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.SkyRotation;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.Resampler;
import dev.skywright.scene.layer.CustomShader;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Bakes the layers that are users' shaders. Every run of one passes through here, and so by the consent. Thread-safe. */
public final class ShaderLayers {
    /** For one cube. */
    public static final int DEFAULT_SECONDS = 300;

    private static final int MOST_REMEMBERED = 64;

    /** A view of a slow shader is painted with this many times fewer texels along a side, down to the least size. */
    private static final int COARSER = 3;

    private static final int LEAST_VIEW_SIZE = 16;

    /** What a bake depends on, beside its size and rotation. */
    private record Inputs(CustomShader layer, ShaderFile file) {}

    private record Key(Inputs inputs, SkyRotation rotation, int size) {}

    /** What earlier bakes of the same inputs found. */
    private static final class Findings {
        private final Set<String> warnings = new ConcurrentSkipListSet<>();
        private volatile @Nullable ShaderFailure failure;
        private volatile int tooLargeToView = Integer.MAX_VALUE;
    }

    private final ShaderRunner runner;
    private final ShaderConsent consent;
    private final Supplier<Duration> limit;
    private final @Nullable Duration viewLimit;
    private final Consumer<String> warn;
    private final Cache<Key, Cubemap> cubes = new Cache<>(Cubemap::bytes);
    private final Map<Inputs, Findings> findings = new LinkedHashMap<>(MOST_REMEMBERED, 1, true);

    private ShaderLayers(
            ShaderRunner runner,
            ShaderConsent consent,
            Supplier<Duration> limit,
            @Nullable Duration viewLimit,
            Consumer<String> warn) {
        this.runner = runner;
        this.consent = consent;
        this.limit = limit;
        this.viewLimit = viewLimit;
        this.warn = warn;
    }

    /** Every failure is thrown. */
    public static ShaderLayers forJobs(
            ShaderRunner runner, ShaderConsent consent, Supplier<Duration> limit, Consumer<String> warn) {
        return new ShaderLayers(runner, consent, limit, null, warn);
    }

    /** In a bake with placeholders, a shader that fails is clear and one that is slow is coarse. {@link #failure} and {@link #warnings} say so. */
    public static ShaderLayers forEditor(ShaderRunner runner, ShaderConsent consent, Duration viewLimit) {
        return new ShaderLayers(runner, consent, () -> Duration.ofSeconds(DEFAULT_SECONDS), viewLimit, warning -> {});
    }

    public static ShaderLayers refusingAll() {
        ShaderRunner none = (program, uniforms, width, height, progress) -> {
            throw new IllegalStateException("no shader is allowed, so none is drawn");
        };
        return forEditor(none, ShaderConsent.NONE, Duration.ZERO);
    }

    /** The layer's premultiplied radiance. {@code forView} is whether the bake may have placeholders. */
    public Cubemap bake(CustomShader layer, SkyRotation rotation, int size, boolean forView, Progress progress) {
        if (!forView || viewLimit == null) {
            return painted(new Key(allowed(layer), rotation, size), limit.get(), progress);
        }
        try {
            return view(new Key(allowed(layer), rotation, size), viewLimit, progress);
        } catch (SkywrightException shownElsewhere) {
            return Cubemap.of(face -> new Image(size, size, PixelFormat.SRGB8));
        }
    }

    /** Whether {@link #bake} has the cube at hand. */
    public boolean isCached(CustomShader layer, SkyRotation rotation, int size) {
        try {
            return cubes.peek(new Key(allowed(layer), rotation, size)) != null;
        } catch (SkywrightException shownElsewhere) {
            return false;
        }
    }

    /** Why the view of this layer is clear, if it has been tried. */
    public Optional<ShaderFailure> failure(CustomShader layer, ShaderFile file) {
        return Optional.ofNullable(findingsOf(new Inputs(layer, file)).failure);
    }

    public List<String> warnings(CustomShader layer, ShaderFile file) {
        return List.copyOf(findingsOf(new Inputs(layer, file)).warnings);
    }

    /** Lets the view try again the shaders that have failed. */
    public synchronized void forgetFailures() {
        findings.values().forEach(found -> found.failure = null);
    }

    private Inputs allowed(CustomShader layer) {
        ShaderFile file = ShaderFile.read(layer.file());
        consent.require(file);
        return new Inputs(layer, file);
    }

    /** An edit is followed by several bakes, and only the first should wait for a shader that hangs. */
    private Cubemap view(Key key, Duration patience, Progress progress) {
        Findings found = findingsOf(key.inputs);
        ShaderFailure earlier = found.failure;
        if (earlier != null) {
            throw earlier;
        }
        try {
            return key.size < found.tooLargeToView ? painted(key, patience, progress) : coarse(key, patience, progress);
        } catch (ShaderTiles.TooSlow slow) {
            found.tooLargeToView = Math.min(found.tooLargeToView, key.size);
            return view(key, patience, progress);
        } catch (ShaderFailure failure) {
            found.failure = failure;
            throw failure;
        }
    }

    private Cubemap coarse(Key key, Duration patience, Progress progress) {
        if (key.size / COARSER < LEAST_VIEW_SIZE) {
            throw new ShaderFailure(
                    key.inputs.file.path(), "is too slow to show, even at a small size. Use fewer steps in its loops.");
        }
        Cubemap small = view(new Key(key.inputs, key.rotation, key.size / COARSER), patience, progress);
        note(key.inputs, "is slow, so the view has less detail than an export.");
        return small.map(face -> Resampler.resize(face, key.size, key.size, progress.silent()));
    }

    private Cubemap painted(Key key, Duration patience, Progress progress) {
        return cubes.get(key, () -> {
            ShaderTiles tiles = new ShaderTiles(runner, key.inputs.file, key.inputs.layer, key.size, patience);
            Cubemap cube = tiles.cube(key.rotation, progress);
            if (tiles.sawNotFinite()) {
                note(
                        key.inputs,
                        "gives NaN or infinity in places, which count as 0. Look for a division by 0, or a pow or sqrt of a negative number.");
            }
            return cube;
        });
    }

    private void note(Inputs inputs, String warning) {
        if (findingsOf(inputs).warnings.add(warning)) {
            warn.accept(inputs.file.path() + ": " + warning);
        }
    }

    private synchronized Findings findingsOf(Inputs inputs) {
        Findings found = findings.computeIfAbsent(inputs, first -> new Findings());
        if (findings.size() > MOST_REMEMBERED) {
            findings.remove(findings.keySet().iterator().next());
        }
        return found;
    }
}
