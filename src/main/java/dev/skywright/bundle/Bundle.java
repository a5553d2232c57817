package dev.skywright.bundle;

import dev.skywright.core.io.PortableNames;
import dev.skywright.cube.ibl.Sun;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.texel.Pixel;
import dev.skywright.json.JsonPrinter;
import dev.skywright.layout.Layout;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The settled facts of one export, from which its file names and sidecars follow.
 *
 * @param roughnesses that of each specular level; empty without lighting maps
 * @param splitSun whether a sun is looked for
 * @param sun the light that was taken out of the lighting maps, after exposure. It changes no file's name
 */
public record Bundle(
        String name,
        Preset preset,
        Preset.Form form,
        FileFormat format,
        Pixel pixel,
        int size,
        boolean mips,
        List<Double> roughnesses,
        boolean splitSun,
        Optional<Sun> sun,
        Identity identity,
        Optional<Ground> ground) {
    private static final int LONGEST_ID = 24;

    /** The scene's ground projection, in metres. */
    public record Ground(double height, double radius) {}

    public Bundle withGround(Optional<Ground> projected) {
        return new Bundle(
                name, preset, form, format, pixel, size, mips, roughnesses, splitSun, sun, identity, projected);
    }

    public Bundle withSun(Optional<Sun> found) {
        return new Bundle(
                name, preset, form, format, pixel, size, mips, roughnesses, splitSun, found, identity, ground);
    }

    public Bundle withIdentity(Identity known) {
        return new Bundle(name, preset, form, format, pixel, size, mips, roughnesses, splitSun, sun, known, ground);
    }

    /** The same sky under other file names and in another pixel format. */
    public Bundle copyAs(String path, Pixel other) {
        return new Bundle(
                name,
                preset.withPath(path),
                form,
                format,
                other,
                size,
                mips,
                roughnesses,
                splitSun,
                sun,
                identity,
                ground);
    }

    /** The path of the sky without its sun, where the sidecars ask for one. */
    public String sunlessPicture() {
        return Manifest.LIGHTING_FOLDER + "sunless." + format.key();
    }

    public Layout layout() {
        return form.layout();
    }

    public boolean hasSixFiles() {
        return layout() == Layout.FACES && !format.isContainer();
    }

    /** The name in letters that any script, file system and old engine takes as they are. */
    public String id() {
        return idOf(name);
    }

    public static String idOf(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "_");
        String id = plain.matches("_?[a-z].*") ? plain.replaceFirst("^_", "") : ("sky_" + plain).replace("__", "_");
        String cut = id.substring(0, Math.min(LONGEST_ID, id.length())).replaceFirst("_$", "");
        return PortableNames.isDevice(cut) ? "sky_" + cut : cut;
    }

    /** The name as a JSON string, quotes included. */
    public String quotedName() {
        return JsonPrinter.print(name).strip();
    }

    /** The pictures' paths, in the order of the convention's stems. */
    public List<String> pictures() {
        return (hasSixFiles() ? preset.convention().stems() : List.of("sky"))
                .stream().map(this::picture).toList();
    }

    public String picture(String stem) {
        return preset.path().replace("{id}", id()).replace("{stem}", stem) + "." + format.key();
    }

    /** The paths of the stems given, each in quotes, with commas between. */
    public String quoted(String folder, String stems) {
        return List.of(stems.split(" ", -1)).stream()
                .map(stem -> '"' + folder + picture(stem) + '"')
                .collect(Collectors.joining(", "));
    }

    /** Fills in {id}, {ext}, {size}, and {last}: the number of the last specular level. */
    public String fill(String template) {
        return template.replace("{id}", id())
                .replace("{ext}", format.key())
                .replace("{size}", Integer.toString(size))
                .replace("{last}", Integer.toString(roughnesses.size() - 1));
    }

    public int mipLevels() {
        return mips ? 32 - Integer.numberOfLeadingZeros(size) : 1;
    }

    /** What the engine will refuse of this bundle, each with flags that work. */
    public List<String> refusals() {
        List<String> refusals = new ArrayList<>();
        List<Pixel> loaded = form.pixels(format);
        if (!loaded.contains(pixel)) {
            Pixel nearest = loaded.stream()
                    .min(Comparator.comparing((Pixel other) -> other.isHdr() != pixel.isHdr())
                            .thenComparing(other -> (other.basis() == null) != (pixel.basis() == null)))
                    .orElseThrow();
            refusals.add("%s does not load %s in %s. Use --pixel %s."
                    .formatted(preset.label(), pixel.key(), format.label(), nearest.key()));
        }
        if (size > form.largestFace()) {
            refusals.add("%s does not load faces of %s px in this layout. Use --size %s or less."
                    .formatted(preset.label(), size, form.largestFace()));
        }
        return refusals;
    }

    public Sidecars sidecars() {
        Sidecars own = form.sidecars().apply(this);
        String readme = "# %s\n\n%s sky, %s px a face, %s, %s.\n\n%s"
                .formatted(
                        name.replaceAll("\\s+", " ").replaceAll("[\\\\`*_\\[\\]<>#&]", "\\\\$0"),
                        preset.label(),
                        size,
                        format.label(),
                        pixel.isHdr() ? "linear light" : "sRGB",
                        fill(own.steps()));
        String caveat = preset.proof() == Preset.Proof.UNVERIFIED
                ? "\nThis preset is unverified. Check it once with the calibration sample.\n"
                : "";
        for (String refusal : refusals()) {
            caveat += "\n**" + refusal + "**\n";
        }
        return own.with(
                "README.md",
                readme
                        + caveat
                        + PixelNotes.of(this)
                        + (roughnesses.isEmpty() ? "" : "\n## Lighting\n\n" + fill(own.lighting()))
                        + (sun.isEmpty() ? "" : "\n## The sun\n\n" + fill(own.sunlight())));
    }
}
