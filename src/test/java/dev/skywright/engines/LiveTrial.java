package dev.skywright.engines;

import dev.skywright.bake.BakeSettings;
import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.ToneCurve;
import dev.skywright.json.FieldPath;
import dev.skywright.json.JsonNode;
import dev.skywright.json.JsonPrinter;
import dev.skywright.json.JsonTextParser;
import dev.skywright.json.RecordWriter;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SkyTemplate;
import dev.skywright.scene.States;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Mountains;
import dev.skywright.scene.sky.Clock;
import dev.skywright.scene.sky.ResolvedSky;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.time.Almanac;
import dev.skywright.scene.time.TimeOfDay;
import dev.skywright.testing.Bakers;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;

/** A live bundle's day against true bakes, and its sun, shadow, drift, fog and cost. */
final class LiveTrial implements Trial {
    /** In London the sun rises at 05:46 and sets at 18:27. No key falls on any of these. */
    private static final List<Double> HOURS =
            List.of(1.3, 4.7, 5.62, 6.17, 7.4, 9.55, 12.45, 15.3, 17.4, 18.37, 19.21, 21.6);

    private static final int SIDE = 256;
    private static final double SHADOW_HOUR = 11.45;
    private static final double SUN_HOUR = 9.55;
    private static final double BALL_HEIGHT = 2;
    private static final double EYE_HEIGHT = 4;
    private static final int DRIFT_SECONDS = 5;
    /** The place of the first shot after the day's. */
    private static final int EXTRAS = 6 * HOURS.size();

    /** The skies that are tried. */
    enum Subject {
        AIR,
        ANIME,
        LAKESIDE
    }

    /** {@code stage} is empty, "shadow" or "ground". {@code seconds} pass first, with the wind and not the clock. */
    public record Shot(double hour, double yaw, double pitch, double fov, String stage, double seconds) {}

    private final Subject subject;
    private Path folder = Path.of("");

    LiveTrial(Subject subject) {
        this.subject = subject;
    }

    static String shots() {
        List<Shot> shots = new ArrayList<>();
        for (double hour : HOURS) {
            Stream.of(0, 90, 180, 270).forEach(yaw -> shots.add(new Shot(hour, yaw, 0, 90, "", 0)));
            Stream.of(90, -90).forEach(pitch -> shots.add(new Shot(hour, 0, pitch, 90, "", 0)));
        }
        Bearing sun = sunAt(SUN_HOUR);
        shots.add(new Shot(SUN_HOUR, sun.azimuth(), sun.elevation(), 60, "", 0));
        shots.add(new Shot(SHADOW_HOUR, 0, -90, 90, "shadow", 0));
        shots.add(new Shot(SHADOW_HOUR, 0, 0, 90, "", 0.001));
        shots.add(new Shot(SHADOW_HOUR, 0, 0, 90, "", DRIFT_SECONDS));
        Stream.of(12.45, 18.37, 21.6).forEach(hour -> shots.add(new Shot(hour, 270, 0, 30, "ground", 0)));
        return JsonPrinter.print(new RecordWriter(Path::toString).write(shots)).replaceAll("\\s+", " ");
    }

    private static Bearing sunAt(double hour) {
        return new Almanac(TimeOfDay.DEFAULT.withHour(hour)).sun();
    }

    @Override
    public String label() {
        return " (" + subject.name().toLowerCase(Locale.ROOT) + ")";
    }

    private Sky day() {
        Sky sky =
                switch (subject) {
                    case AIR -> Sky.of(Atmosphere.GLARING).withToneCurve(ToneCurve.ACES);
                    case ANIME -> SkyTemplate.ANIME_DAY.sky(1);
                    case LAKESIDE -> SkyTemplate.LAKESIDE.sky(1);
                };
        // At midnight the wind has carried the clouds nowhere yet, so they are those of a sky without wind.
        return Clock.started(sky, TimeOfDay.DEFAULT.withHour(0));
    }

    @Override
    public Path sky(Path into) {
        folder = into;
        Scene scene = Scene.DEFAULT.withName("calibration").withSky(day());
        if (subject == Subject.AIR) {
            // It starts in a state that looks wrong, so the engine passes only if it can fade to the first.
            Scene added = States.adding(scene, "dark");
            scene = States.afterEdit(added, added.withSky(added.sky().withExposure(-3)));
        }
        SceneFile.write(scene, into.resolve("scene.json"));
        return into.resolve("scene.json");
    }

    @Override
    public Verdict judge(List<BufferedImage> views) {
        DoubleSummaryStatistics errors = IntStream.range(0, HOURS.size())
                .mapToDouble(index -> error(HOURS.get(index), views.subList(6 * index, 6 * index + 6)))
                .summaryStatistics();
        double shadow = shadowError(views.get(EXTRAS + 1));
        double[] moved = moved(views.get(EXTRAS + 2), views.get(EXTRAS + 3));
        int line = views.subList(EXTRAS + 4, views.size()).stream()
                .mapToInt(LiveTrial::horizonStep)
                .max()
                .orElseThrow();
        JsonNode figures = JsonTextParser.parse(
                InputFile.of(folder.resolve("figures.json")).head(1 << 16));
        double cost = number(figures, "cost");
        double stray = subject == Subject.AIR ? strayWhite(views.get(EXTRAS)) : 0;
        boolean drifts = subject == Subject.AIR || (moved[0] > 0.3 && moved[1] == 0);
        return new Verdict(
                errors.getAverage() <= 4
                        && errors.getMax() <= 8
                        && stray < 6
                        && shadow < 1.5
                        && drifts
                        && line <= 3
                        && cost <= 3
                        && number(figures, "pictures") <= 8,
                "off by %.1f/255, %.1f at worst; white up to %.1f deg from the sun; shadow off by %.2f deg; sky moved %.2f, land %.2f; horizon steps by %d/255; a frame costs %.2fx; %s"
                        .formatted(
                                errors.getAverage(),
                                errors.getMax(),
                                stray,
                                shadow,
                                moved[0],
                                moved[1],
                                line,
                                cost,
                                JsonPrinter.print(figures.plain()).replaceAll("\\s+", " ")));
    }

    private static double number(JsonNode figures, String name) {
        return ((Number) figures.member(name).orElseThrow().value()).doubleValue();
    }

    /** The mean over all pixels and channels, against an export at that hour with the wind stopped. */
    private double error(double hour, List<BufferedImage> views) {
        Path truth = folder.resolveSibling("true-" + subject).resolve(Double.toString(hour));
        Sky windless = day().withLayers(day().layers().stream()
                .map(layer -> layer.source() instanceof LayerSource.Drifting
                        ? (Layer) FieldPath.parse("source.windSpeed").set(layer, 0.0)
                        : layer)
                .toList());
        SceneFile.write(Scene.DEFAULT.withSky(windless), truth.resolveSibling("scene.json"));
        if (!Files.exists(truth)) {
            Run.ok(
                    "export",
                    truth.resolveSibling("scene.json"),
                    "--hour",
                    hour,
                    "--size",
                    SIDE,
                    "--format",
                    "png",
                    "-o",
                    truth);
        }
        double sum = 0;
        for (int view = 0; view < 6; view++) {
            BufferedImage exact = Skies.read(truth.resolve(CheckEngines.VIEWS.get(view) + ".png"));
            for (int at = 0; at < 3 * SIDE * SIDE; at++) {
                sum += Math.abs(channel(views.get(view), at) - channel(exact, at));
            }
        }
        return sum / (18 * SIDE * SIDE);
    }

    private static int channel(BufferedImage picture, int at) {
        return (picture.getRGB(at / 3 % SIDE, at / 3 / SIDE) >> (8 * (at % 3))) & 0xFF;
    }

    /** The view looks at the sun. A second one, or a sun out of place, would be white far from its middle. */
    private static double strayWhite(BufferedImage view) {
        return IntStream.range(0, SIDE * SIDE)
                .filter(at -> IntStream.range(0, 3).allMatch(channel -> channel(view, 3 * at + channel) >= 250))
                .mapToDouble(at -> Math.toDegrees(Math.atan(
                        Math.hypot(at % SIDE - 127.5, at / SIDE - 127.5) / 128 * Math.tan(Math.toRadians(30)))))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The view looks down on a ball over white ground. Degrees between the sun and the line from the shadow to the ball. */
    private static double shadowError(BufferedImage view) {
        int lit = channel(view, 1);
        Vector3d sum = new Vector3d();
        int count = 0;
        for (int at = 0; at < SIDE * SIDE; at++) {
            double x = Face.coordinate(at % SIDE, SIDE);
            double z = -Face.coordinate(at / SIDE, SIDE);
            if (Math.hypot(x, z) > 0.28 && channel(view, 3 * at + 1) < 0.88 * lit) {
                sum.add(EYE_HEIGHT * x, 0, EYE_HEIGHT * z);
                count++;
            }
        }
        return Math.toDegrees(
                sum.div(-count).add(0, BALL_HEIGHT, 0).angle(sunAt(SHADOW_HOUR).direction()));
    }

    /** The mean change of the sky, and the largest of any pixel of the mountains. */
    private double[] moved(BufferedImage before, BufferedImage after) {
        ResolvedSky sky = day().resolved();
        List<Layer> land = sky.sky().layers().stream()
                .filter(layer -> layer.source() instanceof Mountains)
                .toList();
        Image cover = land.isEmpty()
                ? new Image(SIDE, SIDE, PixelFormat.SRGB8)
                : Bakers.withOpenGl()
                        .layers(sky, land, BakeSettings.export(SIDE), Progress.NONE)
                        .face(Face.PZ);
        double[] moved = new double[2];
        for (int at = 0; at < 3 * SIDE * SIDE / 2; at++) {
            int change = Math.abs(channel(before, at) - channel(after, at));
            if (cover.pixel(at / 3 % SIDE, at / 3 / SIDE)[3] > 0.99) {
                moved[1] = Math.max(moved[1], change);
            } else {
                moved[0] += change / (1.5 * SIDE * SIDE);
            }
        }
        return moved;
    }

    /** The largest step between two rows where the ground ends, which is 0.9 degrees below the horizon. */
    private static int horizonStep(BufferedImage view) {
        return IntStream.range(3 * SIDE * 131, 3 * SIDE * 139)
                .map(at -> Math.abs(channel(view, at) - channel(view, at + 3 * SIDE)))
                .max()
                .orElseThrow();
    }
}
