package dev.skywright.cli;

import dev.skywright.cli.flags.Flags;
import dev.skywright.cli.flags.WrongUsage;
import dev.skywright.core.Quantities;
import dev.skywright.image.AlphaEncoding;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.ReadingSettings;
import dev.skywright.json.RangeCheck;
import dev.skywright.scene.picture.Coverage;
import dev.skywright.scene.picture.Decoding;
import dev.skywright.scene.picture.FisheyeLens;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The flags that go with any INPUT. */
final class ImportFlags {
    private String from = "";
    private boolean arrange;
    private String sky = "";
    private String layer = "";
    private @Nullable AlphaEncoding alpha;
    private @Nullable Double range;
    private @Nullable Double gamma;
    private @Nullable String coverage;
    private @Nullable Double lensAngle;
    private boolean noLevel;
    private boolean noSmoothFill;

    private boolean noGainMap;
    private boolean heal;
    private boolean fill;
    private boolean allowShares;

    void declare(Flags flags) {
        flags.group("Reading the input", "COMMAND photo.jpg --from dome-master --lens-angle 200 ...")
                .text(
                        "--from",
                        "NAME",
                        "The input's layout, projection or engine, in place of detecting it.",
                        ImportOptions::fromChoices,
                        given -> from = given)
                .text("--sky", "NAME", "Which of several skies to take, by name or number.", given -> sky = given)
                .text("--layer", "NAME", "The layer or part of an OpenEXR file.", given -> layer = given)
                .choice("--alpha", "What the alpha channel holds.", AlphaEncoding::values, given -> alpha = given)
                .text(
                        "--range",
                        "N",
                        "The brightest value of an RGBM picture.",
                        given -> range = Quantities.decimal(given, Quantities.NO_UNIT))
                .text(
                        "--gamma",
                        "G",
                        "The power that makes an RGBM or RGBD colour linear.",
                        given -> gamma = Quantities.decimal(given, Quantities.NO_UNIT))
                .text(
                        "--coverage",
                        "WIDTH,TOP,BOTTOM",
                        "The degrees that a partial or cylindrical panorama covers, such as 180,40,-20.",
                        given -> coverage = given)
                .text(
                        "--lens-angle",
                        "DEGREES",
                        "The angle across a fisheye's circle.",
                        given -> lensAngle = Quantities.decimal(given, Quantities.DEGREES))
                .toggle("--no-level", "Keep the tilt that a photo's tags report.", () -> noLevel = true)
                .toggle(
                        "--no-smooth-fill --no-fill",
                        "Leave the sphere transparent around a partial panorama.",
                        () -> noSmoothFill = true)
                .toggle("--no-gain-map", "Read an HDR photo without its gain map.", () -> noGainMap = true)
                .toggle(
                        "--allow-shares",
                        "On Windows, contact the network shares that a scene names.",
                        () -> allowShares = true);
        flags.group("Repairing", "COMMAND faces/ --arrange --heal ...")
                .toggle("--arrange", "Place, turn and flip the faces so that their edges meet.", () -> arrange = true)
                .toggle("--heal", "Mend seams, lines along edges and pinched poles.", () -> heal = true)
                .toggle("--fill", "Fill a missing face, floor or cap from its surroundings.", () -> fill = true);
    }

    boolean choosesLayer() {
        return !layer.isEmpty();
    }

    ImportOptions toOptions() {
        String key = from.isEmpty()
                ? ""
                : ImportOptions.fromKey(from)
                        .orElseThrow(() -> new WrongUsage("--from must be one of "
                                + String.join(", ", ImportOptions.fromChoices()) + "; not " + from));
        requireInRange("--range", range, value -> Decoding.DEFAULT.withRange(value), Decoding.DEFAULT);
        requireInRange("--gamma", gamma, value -> Decoding.DEFAULT.withGamma(value), Decoding.DEFAULT);
        requireInRange("--lens-angle", lensAngle, value -> new FisheyeLens(value, 0), FisheyeLens.DEFAULT);
        return new ImportOptions(
                key,
                arrange,
                sky,
                new ReadingSettings(
                        layer,
                        alpha,
                        range,
                        gamma,
                        !noGainMap,
                        coverage(),
                        lensAngle,
                        !noLevel,
                        !noSmoothFill,
                        heal,
                        fill),
                allowShares);
    }

    /** A flag has the range of the setting that it stands for. */
    private static void requireInRange(
            String flag, @Nullable Double value, Function<Double, Record> setting, Record usual) {
        if (value != null) {
            RangeCheck.firstViolation(setting.apply(value), usual).ifPresent(violation -> {
                throw new WrongUsage(flag + ": " + violation);
            });
        }
    }

    private @Nullable Coverage coverage() {
        if (coverage == null) {
            return null;
        }
        String expected =
                "--coverage must be a width of 1 to 360 and the elevations of the top and bottom, such as 180,40,-20; not "
                        + coverage;
        try {
            double[] degrees = Arrays.stream(coverage.split(",", -1))
                    .mapToDouble(angle -> Quantities.decimal(angle, Quantities.DEGREES))
                    .toArray();
            Coverage parsed = degrees.length == 3 ? new Coverage(degrees[0], degrees[1], degrees[2], 0) : null;
            if (parsed == null
                    || RangeCheck.firstViolation(parsed, Coverage.DEFAULT).isPresent()) {
                throw new WrongUsage(expected);
            }
            return parsed;
        } catch (IllegalArgumentException noCoverage) {
            throw new WrongUsage(expected);
        }
    }
}
