package dev.skywright.export.plan;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.Identity;
import dev.skywright.bundle.LiveForm;
import dev.skywright.bundle.Names;
import dev.skywright.bundle.Preset;
import dev.skywright.core.io.FileNames;
import dev.skywright.cube.ibl.PrefilteredEnvironment;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.codec.env.BabylonEnvWriter;
import dev.skywright.image.texel.Pixel;
import dev.skywright.layout.Grid;
import dev.skywright.layout.Layout;
import dev.skywright.preset.Presets;
import dev.skywright.scene.settings.ExportTarget;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Chooses the defaults of an export, for the dialog and the command line alike, and refuses what cannot be. */
public final class BundlePlanner {
    private final ExportTarget target;
    private final Preset preset;
    private final FormatChoice formats;

    public BundlePlanner(ExportTarget asked) {
        target = FormatChoice.forOutput(asked);
        Preset named = Presets.find(target.preset()).orElseThrow(() -> {
            String likeliest = likeliestPreset(asked.preset());
            return new ImpossibleExport(
                    "There is no preset \"" + asked.preset() + "\" ('skywright presets' lists them)",
                    "--preset " + likeliest,
                    asked.withPreset(likeliest));
        });
        preset = target.live() ? live(named) : named;
        formats = new FormatChoice(target, preset);
    }

    private Preset live(Preset named) {
        LiveForm form = named.live()
                .orElseThrow(() -> new ImpossibleExport(
                        "The %s preset cannot play a live sky; %s can"
                                .formatted(
                                        named.key(),
                                        Presets.ALL.stream()
                                                .filter(other -> other.live().isPresent())
                                                .map(Preset::key)
                                                .collect(Collectors.joining(", "))),
                        "--hours 0:24:1, which writes a still bundle for each hour",
                        target.withLive(false)));
        ExportTarget alone = target.with()
                .ibl(false)
                .splitSun(false)
                .brdfLut(false)
                .capture(false)
                .hours(null)
                .states(false)
                .build();
        if (!alone.equals(target)) {
            throw new ImpossibleExport(
                    "A live bundle holds every state and chooses its own hours, and has no lighting maps and no capture",
                    "--live without those",
                    alone);
        }
        return form.limiting(named);
    }

    private static String likeliestPreset(String typed) {
        String letters = typed.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
        return Presets.ALL.stream()
                .map(Preset::key)
                .filter(key -> letters.length() > 2 && key.startsWith(letters.substring(0, 3)))
                .findFirst()
                .orElse("generic");
    }

    /** The bundle of the target, or else of the nearest settings that are possible. */
    public static Bundle planNearest(ExportTarget target, SkyFacts sky) {
        return new BundlePlanner(nearestPossible(target, sky)).plan(sky);
    }

    /** The target itself, if it is possible. */
    public static ExportTarget nearestPossible(ExportTarget target, SkyFacts sky) {
        try {
            new BundlePlanner(target).plan(sky);
            return target;
        } catch (ImpossibleExport impossible) {
            return nearestPossible(impossible.nearest(), sky);
        }
    }

    public Bundle plan(SkyFacts sky) {
        requireSoundSettings();
        BooleanSupplier exceedsWhite =
                () -> target.capture() || sky.exceedsWhite().getAsBoolean();
        boolean formatIsOpen = target.format() == null && target.pixel() == null;
        Preset.Offer offer = formats.usual(exceedsWhite);
        if (formatIsOpen && !offer.pixel().isHdr() && preset.hdrByDefault() && (sky.fromHdrFiles() || target.ibl())) {
            offer = formats.inHdr().filter(this::takesTheAskedSize).findFirst().orElse(offer);
        }
        return new Bundle(
                sky.name(),
                Names.of(Names.idOf(sky.name(), "")),
                preset,
                offer.form(),
                offer.format(),
                offer.pixel(),
                size(offer, sky.naturalSize()),
                target.mips() || offer.format().isPrefiltered(),
                target.ibl() ? roughnesses(offer.format()) : List.of(),
                target.ibl() && formatIsOpen && !offer.pixel().isHdr() && exceedsWhite.getAsBoolean(),
                target.splitSun(),
                Optional.empty(),
                Identity.NONE,
                Optional.empty(),
                Optional.empty());
    }

    /** The format that the preset writes for an 8-bit sky. */
    public FileFormat usualFormat() {
        return formats.usual(() -> false).format();
    }

    /** A half float that was only the default gives way to a float if the sky's {@code peak}, after exposure, needs it. */
    public Bundle widened(Bundle bundle, DoubleSupplier peak) {
        Preset.Offer wider = new Preset.Offer(bundle.form(), bundle.format(), Pixel.RGBA32F);
        return target.pixel() == null
                        && bundle.pixel() == Pixel.RGBA16F
                        && bundle.form().pixels(bundle.format()).contains(Pixel.RGBA32F)
                        && canEncode(wider, bundle.size())
                        && peak.getAsDouble() > Pixel.RGBA16F.brightest()
                ? bundle.withPixel(Pixel.RGBA32F)
                : bundle;
    }

    private void requireSoundSettings() {
        if (target.variations() != null && (target.states() || target.live())) {
            throw new ImpossibleExport(
                    "Variations cannot be combined with all states or a live sky",
                    "--variations alone",
                    target.withStates(false).withLive(false));
        }
        if (target.zstd() && target.pixel() == Pixel.ETC1S) {
            throw new ImpossibleExport(
                    "ETC1S is already supercompressed, so zstd cannot be added",
                    "--pixel uastc --zstd",
                    target.withPixel(Pixel.UASTC));
        }
        Path output = target.output();
        if (output != null
                && preset.key().equals("minecraft-bedrock")
                && FileNames.extension(output).equals("mcpack")) {
            throw FormatChoice.needsAFolder(
                    "A bundle cannot be an .mcpack, since each has a manifest.json. The pack is a folder inside it",
                    target,
                    output);
        }
        if (Integer.bitCount(target.iblSize()) != 1) {
            int smaller = Integer.highestOneBit(target.iblSize());
            throw new ImpossibleExport(
                    "The size of lighting maps must be a power of two",
                    "--ibl-size " + smaller,
                    target.withIblSize(smaller));
        }
    }

    private boolean takesTheAskedSize(Preset.Offer offer) {
        Integer asked = target.size();
        return asked == null || nearestSize(offer, asked) == asked;
    }

    private int size(Preset.Offer offer, int naturalSize) {
        Integer asked = target.size();
        int size = nearestSize(offer, asked == null ? preset.usualSize().applyAsInt(naturalSize) : asked);
        String what = offer.pixel().label() + " " + offer.format().label();
        if (!canEncode(offer, size)) {
            int encodable = IntStream.iterate(size, smaller -> smaller > 0, smaller -> smaller - 1)
                    .filter(smaller -> nearestSize(offer, smaller) == smaller && canEncode(offer, smaller))
                    .findFirst()
                    .orElseThrow();
            throw new ImpossibleExport(
                    "%s with faces of %s px is too large to write".formatted(what, size),
                    "--size " + encodable,
                    target.withSize(encodable));
        }
        if (asked != null && size != asked) {
            throw new ImpossibleExport(
                    "%s as %s cannot have faces of %s px".formatted(preset.label(), what, asked),
                    "--size " + size,
                    target.withSize(size));
        }
        return size;
    }

    /** The nearest face size that the engine loads and the file format holds. */
    private int nearestSize(Preset.Offer offer, int wanted) {
        Layout layout = offer.form().layout();
        int across = layout.grid()
                .map(grid -> Math.max(grid.columns(), grid.rows()))
                .orElse(layout.projection().map(each -> each.width(1)).orElse(1));
        int largest = Math.min(offer.form().largestFace(), offer.format().longestSide() / across);
        int block = offer.form().sizeMultiple(offer.pixel());
        int size = offer.format().fitSize(preset.fitSize().applyAsInt(Math.min(wanted, largest)));
        return Math.min((size + block - 1) / block, largest / block) * block;
    }

    private List<Double> roughnesses(FileFormat format) {
        return format.isPrefiltered()
                ? BabylonEnvWriter.roughnesses(target.iblSize())
                : PrefilteredEnvironment.roughnesses(target.iblSize(), preset.levelRoughness());
    }

    private boolean canEncode(Preset.Offer offer, int size) {
        Layout layout = offer.form().layout();
        int width = layout.projection()
                .map(each -> each.width(size))
                .orElse(size * layout.grid().map(Grid::columns).orElse(1));
        int height = layout.projection()
                .map(each -> each.height(size))
                .orElse(size * layout.grid().map(Grid::rows).orElse(1));
        return offer.format().canEncode(width, height, target.mips(), offer.pixel());
    }
}
