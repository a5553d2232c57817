package dev.skywright.importer.pack;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.FileNames;
import dev.skywright.image.AlphaEncoding;
import dev.skywright.image.Image;
import dev.skywright.scene.picture.Decoding;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The texture that one material of a sky shows.
 *
 * @param parameter the one that names it
 * @param parameters all that are in force with it
 * @param named every texture in the pack that the material names, shown or not
 */
record MaterialFace(Path material, Path texture, String parameter, Map<String, String> parameters, Set<Path> named) {
    static final String COMPRESSED = "$hdrcompressedtexture";
    static final String HDR_BASE = "$hdrbasetexture";
    static final String BASE = "$basetexture";

    /** Valve's Sky shader shows a compressed texture as rgb x a x 8, with no gamma. */
    private static final double COMPRESSED_RANGE = 8;

    private static final double DIMMEST_FACTOR = 0.001;
    private static final double BRIGHTEST_FACTOR = 1000;

    /**
     * The engine's choice among the textures that are there, unless the user has {@code chosen} another of them.
     *
     * @param warnings takes each better texture that is missing
     */
    static MaterialFace read(Path file, PackFiles pack, Set<Path> chosen, Consumer<String> warnings) {
        SourceMaterial material = SourceMaterial.read(file, pack);

        List<MaterialFace> found = new ArrayList<>();
        Set<String> missing = new LinkedHashSet<>();
        for (Map.Entry<String, Map<String, String>> choice : choices(material)) {
            String name = choice.getValue().getOrDefault(choice.getKey(), "");
            if (!name.isEmpty()) {
                pack.find(file, name, ".vtf")
                        .ifPresent(texture -> found.add(
                                new MaterialFace(file, texture, choice.getKey(), choice.getValue(), Set.of())));
                if (found.isEmpty()) {
                    missing.add('"' + name + '"');
                }
            }
        }
        String lack = missing.isEmpty()
                ? "names no texture"
                : "names " + String.join(" and ", missing) + ", which the pack does not hold";
        if (found.isEmpty()) {
            throw new SkywrightException(file, lack + ".");
        }
        if (!missing.isEmpty()) {
            warnings.accept(file + ": " + lack + ". " + FileNames.name(found.get(0).texture) + " is used instead.");
        }
        MaterialFace best = found.stream()
                .filter(face -> chosen.contains(face.texture))
                .findFirst()
                .orElse(found.get(0));
        Set<Path> named = found.stream().map(MaterialFace::texture).collect(Collectors.toSet());
        return new MaterialFace(file, best.texture, best.parameter, best.parameters, named);
    }

    /** The parameters that may name the texture, best first, each with those that are in force with it. */
    private static List<Map.Entry<String, Map<String, String>>> choices(SourceMaterial material) {
        boolean sameBase =
                Objects.equals(material.hdr().get(BASE), material.ldr().get(BASE));
        List<Map.Entry<String, Map<String, String>>> hdr =
                List.of(Map.entry(COMPRESSED, material.hdr()), Map.entry(HDR_BASE, material.hdr()));
        List<Map.Entry<String, Map<String, String>>> base =
                List.of(Map.entry(BASE, sameBase ? material.ldr() : material.hdr()), Map.entry(BASE, material.ldr()));
        // Only the Sky shader reads the HDR parameters. Under any other they are never seen, and may be wrong.
        return (material.shader().startsWith("sky") ? Stream.of(hdr, base) : Stream.of(base, hdr))
                .flatMap(List::stream)
                .toList();
    }

    FaceImage image(SourceFiles sources, Consumer<String> warnings) {
        FaceImage plain = FaceImage.of(texture)
                .withDecoding(decoding(sources.read(texture).image(), warnings));
        String transform = parameters.getOrDefault("$basetexturetransform", "");
        Optional<FaceImage> placed = TextureTransform.apply(transform, plain);
        if (placed.isEmpty()) {
            warnings.accept(material + ": its $basetexturetransform \"" + transform + "\" is not applied.");
        }
        return placed.orElse(plain);
    }

    private Decoding decoding(Image stored, Consumer<String> warnings) {
        String colour = parameters.getOrDefault("$color", "1");
        // Braces hold values from 0 to 255.
        double[] tint = DoubleStream.of(SourceMaterial.numbers(colour))
                .map(value -> colour.startsWith("{") ? value / 255 : value)
                .distinct()
                .toArray();
        boolean grey = tint.length == 1 && tint[0] >= DIMMEST_FACTOR && tint[0] <= BRIGHTEST_FACTOR;
        // Some materials name one ordinary picture for both. It has no multiplier, and eight times it is all white.
        boolean ordinary =
                stored.isOpaque() && parameters.getOrDefault(BASE, "").equalsIgnoreCase(parameters.get(COMPRESSED));
        boolean compressed =
                parameter.equals(COMPRESSED) && !ordinary && !stored.format().isHdr();
        if (!grey || (!compressed && tint[0] != 1)) {
            warnings.accept(material + ": its $color \"" + colour + "\" is not applied.");
        }
        if (compressed) {
            return Decoding.DEFAULT.withAlpha(AlphaEncoding.RGBM).withRange(COMPRESSED_RANGE * (grey ? tint[0] : 1));
        }
        // The engine draws every sky opaque.
        return stored.isOpaque() ? Decoding.DEFAULT : Decoding.DEFAULT.withAlpha(AlphaEncoding.IGNORE);
    }
}
