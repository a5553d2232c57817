package dev.skywright.export.plan;

import dev.skywright.bundle.Preset;
import dev.skywright.core.Keyed;
import dev.skywright.core.io.FileNames;
import dev.skywright.export.destination.OutputKind;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.texel.Pixel;
import dev.skywright.layout.Layout;
import dev.skywright.preset.Presets;
import dev.skywright.scene.settings.ExportTarget;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the layouts, formats and pixels of a preset that agree with a target's settings. */
record FormatChoice(ExportTarget target, Preset preset) {
    private static final String PAGE_PRESET = "web";

    /** The target with what its output's name implies: sky.exr is one picture in OpenEXR, and sky.html one page. */
    static ExportTarget forOutput(ExportTarget target) {
        Path output = target.output();
        if (output == null || OutputKind.of(output) != OutputKind.FILE) {
            return target;
        }
        String name = FileNames.name(output);
        if (target.ibl() || target.brdfLut() || target.isSeries()) {
            throw needsAFolder(
                    name + " is one file, which cannot hold lighting maps, or several hours, states or variations too",
                    target,
                    output);
        }
        Preset preset = Presets.find(target.preset()).orElse(null);
        if (preset == null) {
            return target;
        }
        if (OutputKind.isPage(output)) {
            if (!Set.of(PAGE_PRESET, ExportTarget.DEFAULT.preset()).contains(preset.key())) {
                throw needsAFolder(
                        "The " + preset.key() + " preset cannot write a web page; --preset web can", target, output);
            }
            return target.withPreset(PAGE_PRESET);
        }
        if (target.live()) {
            throw needsAFolder(name + " is one picture, and a live bundle has many", target, output);
        }
        return asOnePicture(target, preset, output);
    }

    private static ExportTarget asOnePicture(ExportTarget target, Preset preset, Path output) {
        String name = FileNames.name(output);
        FileFormat format = OutputKind.formatOf(output).orElseThrow();
        if (target.format() != null && target.format() != format) {
            throw needsAFolder(
                    name + " cannot be in the format " + target.format().key(), target, output);
        }
        List<Layout> layouts = preset.forms().stream()
                .filter(form ->
                        form.formats().contains(format) && (form.layout() != Layout.FACES || format.isContainer()))
                .map(Preset.Form::layout)
                .toList();
        if (layouts.isEmpty()) {
            throw needsAFolder(
                    "The " + preset.key() + " preset has no layout that is one " + format.label() + " file",
                    target,
                    output);
        }
        // A lone picture has no sidecar to explain its cells, and any program reads a panorama.
        Layout usual = layouts.contains(Layout.EQUIRECT) ? Layout.EQUIRECT : layouts.get(0);
        Layout layout = Objects.requireNonNullElse(target.layout(), usual);
        if (layout == Layout.FACES && !format.isContainer()) {
            throw needsAFolder(
                    name + " is one file, but separate faces need six; a single picture is --layout " + usual.key(),
                    target,
                    output);
        }
        return target.withFormat(format).withLayout(layout);
    }

    static ImpossibleExport needsAFolder(String cause, ExportTarget target, Path output) {
        Path folder = output.resolveSibling(FileNames.stem(output));
        return new ImpossibleExport(cause, "-o " + folder, target.withOutput(folder));
    }

    /** The preset's first offer that agrees. A container whose pixels were left open holds an HDR sky in HDR. */
    Preset.Offer usual(BooleanSupplier exceedsWhite) {
        Preset.Offer best = preset.offers().stream()
                .min(Comparator.comparingInt(this::misfit))
                .orElseThrow();
        if (misfit(best) > 0) {
            ExportTarget nearest = nearest(best);
            throw new ImpossibleExport(
                    "The " + preset.key() + " preset cannot write " + flags(target)
                            + (target.live() ? " with --live" : ""),
                    flags(nearest),
                    nearest);
        }
        if (target.pixel() == null
                && best.format().isContainer()
                && !best.pixel().isHdr()
                && exceedsWhite.getAsBoolean()) {
            return new Preset.Offer(
                    best.form(),
                    best.format(),
                    best.form().hdrPixel(best.format()).orElse(best.pixel()));
        }
        return best;
    }

    /** The offers in HDR that agree, the best first. */
    Stream<Preset.Offer> inHdr() {
        return preset.hdrOffers().stream().filter(offer -> misfit(offer) == 0);
    }

    // A layout is given up most readily, and HDR least.
    private int misfit(Preset.Offer offer) {
        FileFormat format = offer.format();
        Pixel pixel = target.pixel();
        FileFormat asked = target.format();
        boolean wantsHdr =
                pixel == null ? asked != null && asked.pixels().get(0).isHdr() : pixel.isHdr();
        return (target.layout() == null || target.layout() == offer.form().layout() ? 0 : 20)
                + (asked == null || asked == format ? 0 : 30)
                + (pixel == null ? 0 : misfit(pixel, offer.pixel()))
                + (wantsHdr && !offer.pixel().isHdr() ? 80 : 0)
                + (target.mips() && !format.isContainer() ? 40 : 0)
                + (target.zstd() && format != FileFormat.KTX2 ? 40 : 0);
    }

    private static int misfit(Pixel asked, Pixel offered) {
        if (asked == offered) {
            return 0;
        }
        return 40
                + (asked.isHdr() == offered.isHdr() ? 0 : 4)
                + ((asked.basis() == null) == (offered.basis() == null) ? 0 : 2)
                + ((asked.blockSide() == 1) == (offered.blockSide() == 1) ? 0 : 1);
    }

    private ExportTarget nearest(Preset.Offer offer) {
        boolean usualLayout =
                target.layout() == null && offer.form().equals(preset.forms().get(0));
        boolean onlyPixel = offer.form().pixels(offer.format()).size() == 1;
        return target.withLayout(usualLayout ? null : offer.form().layout())
                .withFormat(offer.format())
                .withPixel(target.pixel() == null || onlyPixel ? null : offer.pixel())
                .withMips(target.mips() && offer.format().isContainer())
                .withZstd(target.zstd() && offer.format() == FileFormat.KTX2);
    }

    private static String flags(ExportTarget settings) {
        return (flag("--layout", settings.layout())
                        + flag("--format", settings.format())
                        + flag("--pixel", settings.pixel())
                        + (settings.mips() ? " --mips" : "")
                        + (settings.zstd() ? " --zstd" : ""))
                .strip();
    }

    private static String flag(String name, @Nullable Keyed value) {
        return value == null ? "" : " " + name + " " + value.key();
    }
}
