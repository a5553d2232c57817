package dev.skywright.cli;

import dev.skywright.bundle.Bundle;
import dev.skywright.cli.flags.FlagValues;
import dev.skywright.core.Keyed;
import dev.skywright.core.Quantities;
import dev.skywright.cube.Cubemap;
import dev.skywright.export.plan.BundlePlanner;
import dev.skywright.export.plan.ImpossibleExport;
import dev.skywright.export.plan.SkyFacts;
import dev.skywright.image.block.Effort;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.texel.Pixel;
import dev.skywright.layout.Layout;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.scene.settings.Variations;
import dev.skywright.scene.time.Hours;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what a bundle is like. */
final class BundleFlags {
    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "The engine; generic by default. 'skywright presets' lists them.")
    private String preset = ExportTarget.DEFAULT.preset();

    @Option(names = "--layout", paramLabel = "NAME", description = "One of " + FlagValues.CHOICES + ".")
    private @Nullable Layout layout;

    @Option(names = "--format", paramLabel = "NAME", description = "One of " + FlagValues.CHOICES + ".")
    private @Nullable FileFormat format;

    @Option(
            names = "--pixel",
            paramLabel = "FORMAT",
            description = "One of " + FlagValues.CHOICES + "; for KTX2 also zstd, or rgba16f+zstd and the like.")
    private String pixel = "";

    @Option(
            names = "--effort",
            paramLabel = "LEVEL",
            description = "How long BC, ASTC and Basis Universal search: " + FlagValues.CHOICES + " (default normal).")
    private Effort effort = ExportTarget.DEFAULT.effort();

    @Option(names = "--mips", description = "Add a full mip chain to a DDS, KTX or KTX2 cube.")
    private boolean mips;

    @Option(names = "--zstd", description = "Pack a KTX2 file with zstd.")
    private boolean zstd;

    @Option(names = "--quality", paramLabel = "PERCENT", description = "JPEG's quality, from 1 to 100 (default 92).")
    private int quality = ExportTarget.DEFAULT.quality();

    @Option(
            names = "--size",
            paramLabel = "PIXELS",
            description = "The face size, such as 1024 or 1k; by default the source's own.")
    private @Nullable Integer size;

    @Option(
            names = "--ibl",
            description = "Add lighting maps: a GGX specular chain, irradiance and spherical harmonics.")
    private boolean ibl;

    @Option(
            names = "--ibl-size",
            paramLabel = "PIXELS",
            description =
                    "The sharpest specular level's face size: a power of two from 32 to 1024 (default 256). Implies --ibl.")
    private @Nullable Integer iblSize;

    @Option(names = "--brdf-lut", description = "Add the split sum's BRDF table.")
    private boolean brdfLut;

    @Option(
            names = "--split-sun",
            description = "Leave the sun out of the lighting maps, and describe it as a light. Implies --ibl.")
    private boolean splitSun;

    @Option(names = "--capture", description = "Render the objects too, from the camera's position. Needs OpenGL.")
    private boolean capture;

    @Option(
            names = "--hours",
            paramLabel = "HOURS",
            description =
                    "Write a bundle for each of these hours of the day, such as 6,12,18:30 or 6-18 or FROM:TO:STEP, into subfolders of OUT.")
    private @Nullable String hours;

    @Option(names = "--states", description = "Write a bundle for each of the scene's states, into subfolders of OUT.")
    private boolean states;

    @Option(
            names = "--live",
            description =
                    "Write one bundle that plays the day, the states and the wind: for threejs, godot, unity, web and optifine.")
    private boolean live;

    @Option(
            names = "--variations",
            paramLabel = "N",
            description = "Write so many takes on the sky, into subfolders of OUT.")
    private @Nullable Integer variations;

    @Option(
            names = "--strength",
            paramLabel = "S",
            description = "How far variations stray, from 0 to 1 (default 0.5).")
    private @Nullable Double strength;

    @Option(
            names = "--keep",
            paramLabel = "LAYER",
            description = "A layer that variations leave alone, by name. It may be repeated.")
    private List<String> keep = new ArrayList<>();

    boolean keepsLayers() {
        return !keep.isEmpty();
    }

    private @Nullable Variations variations(BaseCommand command) {
        command.requireRange("--variations", variations, 1, Variations.MAX_TAKES);
        command.requireRange("--strength", strength, 0, 1);
        if (variations == null && (strength != null || keepsLayers())) {
            throw command.wrongUsage("--strength and --keep have no effect without --variations");
        }
        return variations == null
                ? null
                : new Variations(
                        Variations.numbered(1, variations),
                        Objects.requireNonNullElse(strength, Variations.DEFAULT.strength()),
                        keep);
    }

    /** The target with the ids of the layers that --keep names. Throws an {@link IllegalArgumentException} for an unknown one. */
    static ExportTarget keepingByIds(ExportTarget target, Scene scene) {
        Variations named = target.variations();
        List<Layer> layers = scene.sky().layers();
        List<String> ids = new ArrayList<>();
        for (String name : named == null ? List.<String>of() : named.keep()) {
            if (!ids.addAll(layers.stream()
                    .filter(layer -> layer.name().equalsIgnoreCase(name.strip())
                            || layer.id().equals(name))
                    .map(Layer::id)
                    .toList())) {
                throw new IllegalArgumentException("--keep must name one of the layers "
                        + layers.stream().map(Layer::name).collect(Collectors.joining(", ")) + "; not " + name);
            }
        }
        return named == null ? target : target.withVariations(named.withKeep(ids));
    }

    /** See {@link ExportCommand#set}. */
    boolean set(String flag, String value) {
        switch (flag) {
            case "--preset" -> preset = value;
            case "--layout" -> layout = Keyed.find(Layout.values(), value).orElseThrow();
            case "--format" -> format = Keyed.find(FileFormat.values(), value).orElseThrow();
            case "--pixel" -> pixel = value;
            case "--effort" -> effort = Keyed.find(Effort.values(), value).orElseThrow();
            case "--quality" -> quality = Integer.parseInt(value);
            case "--size" -> size = Quantities.side(value);
            case "--ibl-size" -> iblSize = Quantities.side(value);
            default -> {
                return false;
            }
        }
        return true;
    }

    boolean turnOn(String flag) {
        switch (flag) {
            case "--mips" -> mips = true;
            case "--zstd" -> zstd = true;
            case "--ibl" -> ibl = true;
            case "--brdf-lut" -> brdfLut = true;
            default -> {
                return false;
            }
        }
        return true;
    }

    /** The face size of the cube that is baked from a sky of this size, or 0 if the export needs no such cube. */
    int cubeSize(BaseCommand command, @Nullable Path output, int naturalSize) {
        Bundle planned = new BundlePlanner(toTarget(command, output)).plan(SkyFacts.ofPlainSky(naturalSize));
        return capture
                        || hours != null
                        || live
                        || planned.size() > naturalSize
                        || planned.layout().projection().isPresent()
                ? 0
                : planned.size();
    }

    /** Throws for wrong usage. */
    ExportTarget toTarget(BaseCommand command, @Nullable Path output) {
        command.requireRange("--size", size, 1, Cubemap.MAX_SIZE);
        command.requireRange("--quality", quality, 1, 100);
        command.requireRange("--ibl-size", iblSize, 32, 1024);
        String plain = pixel.replaceFirst("(?i)(^|[-+,_ ]+)(zstd|zstandard)$", "");
        Pixel stored = plain.isEmpty()
                ? null
                : Keyed.find(Pixel.values(), plain)
                        .orElseThrow(() -> command.wrongUsage(
                                "--pixel must be zstd or one of " + Keyed.list(Pixel.values()) + "; not " + pixel));
        ExportTarget target = ExportTarget.DEFAULT
                .with()
                .output(output)
                .preset(preset)
                .layout(layout)
                .format(format)
                .pixel(stored)
                .size(size)
                .quality(quality)
                .effort(effort)
                .mips(mips)
                .zstd(zstd || !plain.equals(pixel))
                .ibl(ibl || splitSun || iblSize != null)
                .splitSun(splitSun)
                .iblSize(iblSize == null ? ExportTarget.DEFAULT.iblSize() : iblSize)
                .brdfLut(brdfLut)
                .capture(capture)
                .states(states)
                .live(live)
                .variations(variations(command))
                .hours(Optional.ofNullable(hours)
                        .map(typed -> command.parsed(() -> Hours.parse(typed)))
                        .orElse(null))
                .build();
        try {
            new BundlePlanner(target).plan(SkyFacts.ofPlainSky(4));
        } catch (ImpossibleExport impossible) {
            throw command.wrongUsage(String.valueOf(impossible.getMessage()));
        }
        return target;
    }
}
