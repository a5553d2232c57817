package dev.skywright.image.codec.exr;

import dev.skywright.image.codec.colour.Primaries;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the primaries that a header states, by number or by the name of a colour space. */
final class ExrPrimaries {
    private static final int CHROMATICITY_VALUES = 8;
    private static final List<String> NAME_ATTRIBUTES = List.of(
            "colorInteropID",
            "oiio:ColorSpace",
            "ocioColorSpace",
            "colorSpace",
            "ColorSpace",
            "colorspace",
            "arnold/color_space",
            "unreal/colorSpace/destination");

    /** Patterns for names in lower case without punctuation. The first that is found in a name counts. */
    private static final List<Map.Entry<String, Primaries>> NAMES = List.of(
            Map.entry("acescg|ap1", Primaries.ACES_AP1),
            Map.entry("aces2065|ap0|^aces$", Primaries.ACES_AP0),
            Map.entry("(rec|bt)2020", Primaries.REC_2020),
            Map.entry("p3d65|displayp3|p3display|dcip3d65", Primaries.DISPLAY_P3),
            Map.entry("dcip3|p3dci", Primaries.DCI_P3),
            Map.entry("adobergb", Primaries.ADOBE_RGB),
            Map.entry("xyzd65", Primaries.CIE_XYZ),
            Map.entry("(rec|bt)709|srgb", Primaries.REC_709));

    private static final Pattern NOT_LINEAR = Pattern.compile("acescc|log|pq|hlg|2084|^g\\d\\d|^srgb(ap1|p3|rec)");
    private static final Pattern SAYS_NOTHING =
            Pattern.compile("(scene|default)?(linear)?|lnf|lnh|(utility)?raw|data|noncolor|unknown|none|auto");

    private ExrPrimaries() {}

    /** Many writers state Rec. 709 by default, so anything else that the header says outranks it. */
    static Optional<Primaries> of(ExrHeader header, Consumer<String> notes) {
        List<Primaries> stated = new ArrayList<>();
        if (header.find("acesImageContainerFlag")
                .filter(flag -> flag.hasRemaining() && flag.get() == 1)
                .isPresent()) {
            stated.add(Primaries.ACES_AP0);
        }
        chromaticities(header, notes).ifPresent(stated::add);
        boolean numbered = !stated.isEmpty();
        NAME_ATTRIBUTES.stream()
                .map(header::string)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .flatMap(name -> named(name, numbered, notes))
                .ifPresent(stated::add);
        List<Primaries> wide = stated.stream()
                .filter(primaries -> !primaries.actsLike(Primaries.REC_709))
                .toList();
        if (wide.stream().anyMatch(primaries -> !primaries.hasGamutOf(wide.get(0)))) {
            notes.accept("its header names two different colour spaces, so its colours may be off.");
        }
        return (wide.isEmpty() ? stated : wide).stream().findFirst();
    }

    static Optional<Primaries> chromaticities(ExrHeader header, Consumer<String> notes) {
        Optional<Primaries> primaries = header.find("chromaticities")
                .filter(values -> values.remaining() >= CHROMATICITY_VALUES * Float.BYTES)
                .flatMap(values -> Primaries.stated(IntStream.range(0, CHROMATICITY_VALUES)
                        .mapToDouble(index -> values.getFloat(index * Float.BYTES))
                        .toArray()));
        if (primaries.isEmpty() && header.has("chromaticities")) {
            notes.accept("its chromaticities are invalid and are ignored.");
        }
        return primaries;
    }

    private static Optional<Primaries> named(String name, boolean numbered, Consumer<String> notes) {
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        Optional<Primaries> known = NAMES.stream()
                .filter(entry -> Pattern.compile(entry.getKey()).matcher(plain).find())
                .map(Map.Entry::getValue)
                .findFirst();
        if (NOT_LINEAR.matcher(plain).find()
                || (known.isEmpty() && !numbered && !SAYS_NOTHING.matcher(plain).matches())) {
            notes.accept("its colour space \"" + name
                    + "\" is not converted, so its colours may be off. Save it as linear Rec. 709 or ACEScg.");
            return Optional.empty();
        }
        return known;
    }
}
