package dev.skywright.cli;

import dev.skywright.cli.flags.FlagValues;
import dev.skywright.core.Keyed;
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
import picocli.CommandLine.Option;

/** The flags that go with any INPUT. */
final class ImportFlags {
    @Option(
            names = "--from",
            paramLabel = "NAME",
            description =
                    "The input's layout, projection or preset, in place of detection: " + FlagValues.CHOICES + ".")
    private String from = "";

    @Option(names = "--arrange", description = "Solve the faces' places, turns and flips from their pixels.")
    private boolean arrange;

    @Option(names = "--sky", paramLabel = "NAME", description = "Which of several skies to take, by name or number.")
    private String sky = "";

    @Option(names = "--layer", paramLabel = "NAME", description = "The layer or part of an OpenEXR file to read.")
    private String layer = "";

    @Option(names = "--alpha", paramLabel = "KIND", description = "What alpha holds: " + FlagValues.CHOICES + ".")
    private @Nullable String alpha;

    @Option(names = "--range", paramLabel = "N", description = "The brightest value of an RGBM picture.")
    private @Nullable Double range;

    @Option(
            names = "--gamma",
            paramLabel = "G",
            description = "The power that makes an RGBM or RGBD picture's colour linear.")
    private @Nullable Double gamma;

    @Option(
            names = "--coverage",
            paramLabel = "WIDTH,TOP,BOTTOM",
            description = "Degrees that a partial or cylindrical panorama covers, such as 180,40,-20.")
    private @Nullable String coverage;

    @Option(names = "--lens-angle", paramLabel = "DEGREES", description = "Degrees across a fisheye's circle.")
    private @Nullable Double lensAngle;

    @Option(names = "--no-level", description = "Keep the tilt that a photo's tags report.")
    private boolean noLevel;

    @Option(names = "--no-smooth-fill", description = "Leave the sphere transparent around a partial panorama.")
    private boolean noSmoothFill;

    /** The former name of --no-smooth-fill, which scripts may still use. */
    @Option(names = "--no-fill", hidden = true)
    private boolean noFill;

    @Option(names = "--no-gain-map", description = "Read only the base picture of an HDR photo.")
    private boolean noGainMap;

    @Option(names = "--heal", description = "Mend bad seams, lines along edges and pinched poles.")
    private boolean heal;

    @Option(names = "--fill", description = "Invent a missing face, floor or cap from its surroundings.")
    private boolean fill;

    @Option(names = "--allow-shares", description = "On Windows, contact the network shares that a scene names.")
    private boolean allowShares;

    /** Whether a panorama is baked from other pixels than its file's default ones. */
    boolean changeThePicture() {
        return !layer.isEmpty() || alpha != null || noGainMap || heal || fill;
    }

    ImportOptions toOptions(BaseCommand command) {
        String key = from.isEmpty()
                ? ""
                : ImportOptions.fromKey(from)
                        .orElseThrow(() -> command.wrongUsage("--from must be one of "
                                + String.join(", ", ImportOptions.fromChoices()) + "; not " + from));
        requireInRange(command, "--range", range, value -> Decoding.DEFAULT.withRange(value), Decoding.DEFAULT);
        requireInRange(command, "--gamma", gamma, value -> Decoding.DEFAULT.withGamma(value), Decoding.DEFAULT);
        requireInRange(command, "--lens-angle", lensAngle, value -> new FisheyeLens(value, 0), FisheyeLens.DEFAULT);
        return new ImportOptions(
                key,
                arrange,
                sky,
                new ReadingSettings(
                        layer,
                        alphaEncoding(command),
                        range,
                        gamma,
                        !noGainMap,
                        coverage(command),
                        lensAngle,
                        !noLevel,
                        !(noSmoothFill || noFill),
                        heal,
                        fill),
                allowShares);
    }

    /** A flag has the range of the setting that it stands for. */
    private static void requireInRange(
            BaseCommand command, String flag, @Nullable Double value, Function<Double, Record> setting, Record usual) {
        if (value != null) {
            RangeCheck.firstViolation(setting.apply(value), usual).ifPresent(violation -> {
                throw command.wrongUsage(flag + ": " + violation);
            });
        }
    }

    private @Nullable AlphaEncoding alphaEncoding(BaseCommand command) {
        return alpha == null
                ? null
                : Keyed.find(AlphaEncoding.values(), alpha)
                        .orElseThrow(() -> command.wrongUsage(
                                "--alpha must be one of " + Keyed.list(AlphaEncoding.values()) + "; not " + alpha));
    }

    private @Nullable Coverage coverage(BaseCommand command) {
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
                throw command.wrongUsage(expected);
            }
            return parsed;
        } catch (IllegalArgumentException noCoverage) {
            throw command.wrongUsage(expected);
        }
    }
}
