package dev.skywright.bundle;

import dev.skywright.cube.ibl.FogAndAmbient;
import dev.skywright.cube.ibl.Sun;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.texel.Pixel;
import dev.skywright.json.JsonPrinter;
import dev.skywright.layout.Layout;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The settled facts of one export, from which its file names and sidecars follow.
 *
 * @param hdrLighting whether the lighting maps are Radiance files, beside a sky that its engine takes only in 8 bits
 * @param roughnesses that of each specular level; empty without lighting maps
 * @param splitSun whether a sun is looked for
 * @param sun the light that was taken out of the lighting maps, after exposure. It changes no file's name
 * @param air the colours of fog and ambient light, as the pictures show them. It changes no file's name
 */
@RecordBuilder
public record Bundle(
        String name,
        Names names,
        Preset preset,
        Preset.Form form,
        FileFormat format,
        Pixel pixel,
        int size,
        boolean mips,
        List<Double> roughnesses,
        boolean hdrLighting,
        boolean splitSun,
        Optional<Sun> sun,
        Identity identity,
        Optional<Ground> ground,
        Optional<FogAndAmbient> air)
        implements BundleBuilder.With {

    private static final String HDR_LIGHTING_NOTE =
            """

            The maps are Radiance HDR files of linear light, since 8 bits would clip them. If your engine has no reader of
            those, export with `--format {ext} --split-sun`, which loses the least light in 8 bits.
            """;

    /** The scene's ground projection, in metres. */
    public record Ground(double height, double radius) {}

    /** The bundle that a manifest was written for, as far as its engine's files depend on it. */
    public static Optional<Bundle> describedBy(Manifest manifest, Preset preset, String id) {
        List<String> paths = manifest.files().stream().map(Manifest.Entry::path).toList();
        String lighting = paths.stream()
                .map(path -> path.replaceFirst("/.*", ""))
                .filter(folder -> folder.matches(Names.ANY_LIGHTING))
                .findFirst()
                .orElse(Names.LIGHTING);
        Manifest.Lighting maps = manifest.ibl();
        return preset.forms().stream()
                .filter(form -> form.layout() == manifest.layout())
                .findFirst()
                .map(form -> new Bundle(
                        manifest.name(),
                        new Names(id, lighting, Names.README),
                        preset,
                        form,
                        manifest.fileFormat(),
                        manifest.pixel(),
                        manifest.faceSize(),
                        manifest.mipLevels() > 1,
                        maps == null
                                ? List.of()
                                : maps.specular().levels().stream()
                                        .map(Manifest.Level::roughness)
                                        .toList(),
                        false,
                        manifest.sun() != null || paths.stream().anyMatch(path -> path.contains("sunless.")),
                        Optional.ofNullable(manifest.sun()).flatMap(Manifest.SunLight::toSun),
                        Identity.NONE,
                        Optional.empty(),
                        manifest.air()));
    }

    /** The same sky under other file names and in another pixel format. */
    public Bundle copyAs(String path, Pixel other) {
        return withPreset(preset.withPath(path)).withPixel(other);
    }

    /** The bundle in the format of its lighting maps. */
    public Bundle lighting() {
        return hdrLighting ? withFormat(FileFormat.HDR).withPixel(Pixel.RGBE) : this;
    }

    /** The path of the sky without its sun, where the sidecars ask for one. */
    public String sunlessPicture() {
        return names.lighting() + "/sunless." + format.key();
    }

    public Layout layout() {
        return form.layout();
    }

    public boolean hasSixFiles() {
        return layout() == Layout.FACES && !format.isContainer();
    }

    public String id() {
        return names.id();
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

    /**
     * Fills in {id}, {ext} and {size}; and for the lighting maps their folder {ibl} and {last},
     * the number of the last specular level.
     */
    public String fill(String template) {
        return template.replace("{id}", id())
                .replace("{ext}", format.key())
                .replace("{size}", Integer.toString(size))
                .replace("{ibl}", names.lighting())
                .replace("{last}", Integer.toString(roughnesses.size() - 1));
    }

    public int mipLevels() {
        return mips ? 32 - Integer.numberOfLeadingZeros(size) : 1;
    }

    /** A user's text on one line, with nothing left that Markdown would act on. */
    public static String inMarkdown(String text) {
        return text.replaceAll("\\s+", " ").replaceAll("[\\\\`*_\\[\\]<>#&|]", "\\\\$0");
    }

    public Sidecars sidecars() {
        Sidecars own = form.sidecars().apply(this);
        String readme = "# %s\n\n%s sky, %s px a face, %s, %s.\n\n%s"
                .formatted(
                        inMarkdown(name),
                        preset.label(),
                        size,
                        format.label(),
                        pixel.isHdr() ? "linear light" : "sRGB",
                        fill(own.steps()));
        String caveat = preset.proof() == Preset.Proof.UNVERIFIED
                ? "\nThis preset is unverified. Check it once with the calibration sample.\n"
                : "";

        return own.with(
                names.readme(),
                readme
                        + caveat
                        + PixelNotes.of(this)
                        + (roughnesses.isEmpty() ? "" : "\n## Lighting\n\n" + fill(own.lighting()))
                        + (hdrLighting ? fill(HDR_LIGHTING_NOTE) : "")
                        + (sun.isEmpty() ? "" : "\n## The sun\n\n" + fill(own.sunlight()))
                        + FogNotes.of(this));
    }
}
