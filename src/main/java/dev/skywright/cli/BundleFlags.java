package dev.skywright.cli;

import dev.skywright.bundle.Preset;
import dev.skywright.cli.flags.Flags;
import dev.skywright.cli.flags.WrongUsage;
import dev.skywright.core.Keyed;
import dev.skywright.cube.Cubemap;
import dev.skywright.export.plan.BundlePlanner;
import dev.skywright.export.plan.ImpossibleExport;
import dev.skywright.export.plan.SkyFacts;
import dev.skywright.image.block.Effort;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.texel.Pixel;
import dev.skywright.layout.Layout;
import dev.skywright.preset.Presets;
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

/** The flags that say what a bundle is like. */
final class BundleFlags {
    private String preset = ExportTarget.DEFAULT.preset();
    private @Nullable Layout layout;
    private @Nullable FileFormat format;
    private String pixel = "";
    private Effort effort = ExportTarget.DEFAULT.effort();
    private boolean mips;
    private boolean zstd;
    private int quality = ExportTarget.DEFAULT.quality();
    private @Nullable Integer size;
    private boolean ibl;
    private @Nullable Integer iblSize;
    private boolean brdfLut;
    private boolean splitSun;
    private boolean capture;
    private @Nullable String hours;
    private boolean states;
    private boolean live;
    private @Nullable Integer variations;
    private @Nullable Double strength;
    private final List<String> keep = new ArrayList<>();

    void declare(Flags flags) {
        flags.group("Engine and format", "export sky.hdr --preset godot --size 1k -o out")
                .text(
                        "--preset",
                        "NAME",
                        "The engine; generic by default.",
                        () -> Presets.ALL.stream().map(Preset::key).toList(),
                        given -> preset = given)
                .whole(
                        "--size",
                        "PIXELS",
                        "The width of a face, such as 1024 or 1k; by default the source's.",
                        1,
                        Cubemap.MAX_SIZE,
                        given -> size = given)
                .choice("--layout", "How the faces are laid out.", Layout::values, given -> layout = given)
                .choice("--format", "The file format.", FileFormat::values, given -> format = given)
                .text(
                        "--pixel",
                        "NAME",
                        "The pixel format. For KTX2, +zstd may follow it.",
                        () -> Flags.keysOf(Pixel.values()),
                        given -> pixel = given)
                .whole(
                        "--quality",
                        "PERCENT",
                        "The quality of a JPEG; 92 by default.",
                        1,
                        100,
                        given -> quality = given)
                .choice(
                        "--effort",
                        "How hard block compression tries; normal by default.",
                        Effort::values,
                        given -> effort = given)
                .toggle("--mips", "Add mip levels to a DDS, KTX or KTX2 file.", () -> mips = true)
                .toggle("--zstd", "Compress a KTX2 file with zstd.", () -> zstd = true);
        declareLighting(flags);
        declareSeries(flags);
    }

    private void declareLighting(Flags flags) {
        flags.group("Lighting", "export sky.hdr --ibl --split-sun -o out")
                .toggle(
                        "--ibl",
                        "Add lighting maps: specular levels, irradiance and spherical harmonics.",
                        () -> ibl = true)
                .whole(
                        "--ibl-size",
                        "PIXELS",
                        "The width of the sharpest specular level: a power of two, 256 by default. Implies --ibl.",
                        32,
                        1024,
                        given -> iblSize = given)
                .toggle(
                        "--split-sun",
                        "Take the sun out of the lighting maps, and describe it as a light. Implies --ibl.",
                        () -> splitSun = true)
                .toggle("--brdf-lut", "Add the split-sum BRDF table.", () -> brdfLut = true)
                .toggle("--capture", "Include the scene's objects, as seen from the camera.", () -> capture = true);
    }

    private void declareSeries(Flags flags) {
        flags.group("Several skies", "export scene.json --hours 6,12,18 -o day")
                .text(
                        "--hours",
                        "HOURS",
                        "Write a folder for each hour: a list such as 6,12,18:30, a range such as 6-18, or FROM:TO:STEP.",
                        given -> hours = given)
                .toggle("--states", "Write a folder for each of the scene's states.", () -> states = true)
                .toggle(
                        "--live",
                        "Write one sky that plays the day, the states and the wind. For threejs, godot, unity, web and optifine.",
                        () -> live = true)
                .whole(
                        "--variations",
                        "N",
                        "Write a folder for each of N variations.",
                        1,
                        Variations.MAX_TAKES,
                        given -> variations = given)
                .decimal(
                        "--strength",
                        "S",
                        "How far variations stray, from 0 to 1; 0.5 by default.",
                        0,
                        1,
                        given -> strength = given)
                .repeated(
                        "--keep",
                        "LAYER",
                        "A layer that variations leave alone. Repeat it for more layers.",
                        keep::add);
    }

    boolean keepsLayers() {
        return !keep.isEmpty();
    }

    private @Nullable Variations variations() {
        if (variations == null && (strength != null || keepsLayers())) {
            throw new WrongUsage("--strength and --keep have no effect without --variations");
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

    /** Throws for wrong usage. */
    ExportTarget toTarget(@Nullable Path output) {
        String plain = pixel.replaceFirst("(?i)(^|[-+,_ ]+)(zstd|zstandard)$", "");
        Pixel stored = plain.isEmpty()
                ? null
                : Keyed.find(Pixel.values(), plain)
                        .orElseThrow(() -> new WrongUsage(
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
                .variations(variations())
                .hours(Optional.ofNullable(hours)
                        .map(typed -> WrongUsage.unless(() -> Hours.parse(typed)))
                        .orElse(null))
                .build();
        try {
            new BundlePlanner(target).plan(SkyFacts.ofPlainSky(4));
        } catch (ImpossibleExport impossible) {
            throw new WrongUsage(String.valueOf(impossible.getMessage()));
        }
        return target;
    }
}
