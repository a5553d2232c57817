package dev.skywright.engines;

import dev.skywright.bundle.Preset;
import dev.skywright.preset.Presets;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Behind scripts/check-engines. */
public final class CheckEngines {
    static final Path WORK = Path.of("target/engines").toAbsolutePath();
    /** What an unturned camera should see, then after each quarter turn to the right, then up and down. */
    static final List<String> VIEWS = List.of("pz", "px", "nz", "nx", "py", "ny");

    private static final int FACE_SIZE = 256;
    private static final String SPLIT_SUN = " --split-sun --ibl-size 64 --tonemap none";
    private static final Trial SUN = new SunStage(2.5, true);
    // Bright enough to pass 1 on white where it falls squarely, which PlayCanvas counts in another way.
    private static final Trial BRIGHT_SUN = new SunStage(3.3, true);

    /** Something outside that shows a bundle: six square views with a field of 90 degrees. */
    interface Consumer {
        List<BufferedImage> views(Bundle bundle) throws IOException;
    }

    record Check(String name, Consumer consumer, String flags, Trial trial) {
        Check(String name, Consumer consumer, String flags) {
            this(name, consumer, flags, flags.contains("--ibl") ? SixViews.OF_LIGHTING : SixViews.OF_SKY);
        }
    }

    private CheckEngines() {}

    /** A check of the sky in every layout, format and pixel that the preset offers. */
    static List<Check> everyOffer(String name, String preset, Consumer consumer) {
        return Presets.find(preset).orElseThrow().offers().stream()
                .map(offer -> new Check(name, consumer, flags(preset, offer)))
                .toList();
    }

    /** A check of the split sun for each way in which the README loads the lighting maps. */
    private static List<Check> sunlit(String preset, Consumer consumer, String... variants) {
        return Stream.of(variants)
                .map(flags -> new Check(preset, consumer, "--preset " + preset + " " + flags + SPLIT_SUN, SUN))
                .toList();
    }

    private static String flags(String preset, Preset.Offer offer) {
        String flags = "--preset %s --layout %s --format %s --pixel %s"
                .formatted(
                        preset,
                        offer.form().layout().key(),
                        offer.format().key(),
                        offer.pixel().key());
        // Babylon.js and PlayCanvas read panoramas unfiltered, which at 256 px would hide the real question.
        if (flags.matches(".*(babylon|playcanvas).*equirect.*")) {
            return flags + " --size 1024";
        }
        int block = offer.pixel().blockSide();
        return FACE_SIZE % block == 0 ? flags : flags + " --size " + FACE_SIZE / 2 * 3;
    }

    private static List<Check> inBrowsers() {
        List<Check> checks = new ArrayList<>();
        for (String preset : List.of("threejs", "babylon", "playcanvas", "aframe", "cesium")) {
            checks.addAll(everyOffer(preset, preset, Browser.engine(preset)));
        }
        checks.addAll(everyOffer("web", "web", SentPage::views));
        checks.add(new Check("threejs", Browser::threeJsLighting, "--preset threejs --ibl"));
        checks.add(new Check(
                "threejs", Browser.engine("threejs"), "--preset threejs --format ktx2 --mips --pixel bc7+zstd"));
        checks.add(
                new Check("threejs", Browser.engine("threejs"), "--preset threejs --format dds --mips --pixel bc6h"));
        checks.add(new Check(
                "babylon", Browser.engine("babylon"), "--preset babylon --format dds --mips --pixel rgba16f"));
        checks.add(new Check(
                "playcanvas", Browser.engine("playcanvas"), "--preset playcanvas --format dds --mips --pixel bc1"));
        checks.addAll(sunlit(
                "threejs",
                Browser.engine("threejs"),
                "--format png",
                "--format hdr",
                "--layout equirect --format hdr",
                "--format exr",
                "--pixel gainmap",
                "--pixel uastc-hdr",
                "--pixel bc6h"));
        checks.addAll(sunlit(
                "babylon",
                Browser.engine("babylon"),
                "--format png",
                "--format hdr",
                "--format exr",
                "--format env",
                "--format dds"));
        checks.addAll(sunlit(
                "playcanvas",
                Browser.engine("playcanvas"),
                "--format png",
                "--pixel rgbm",
                "--format hdr",
                "--format dds"));
        checks.add(new Check(
                "playcanvas",
                Browser.engine("playcanvas"),
                "--preset playcanvas --format ktx" + SPLIT_SUN,
                BRIGHT_SUN));
        checks.add(new Check(
                "threejs-ground", Browser.engine("threejs"), "--preset threejs --layout equirect", new GroundStage()));
        checks.add(new Check("babylon-ground", Browser.engine("babylon"), "--preset babylon", new GroundStage()));
        checks.addAll(sunlit("aframe", Browser.engine("aframe"), "--format jpg", "--layout equirect"));
        checks.add(
                new Check("cesium", Browser.engine("cesium"), "--preset cesium" + SPLIT_SUN, new SunStage(2.5, false)));
        // three.js reads an uncompressed KTX2 cube as one flat picture, so those are left to libktx in the tests.
        for (String pixel : List.of("uastc", "uastc+zstd", "etc1s")) {
            checks.add(new Check("threejs-ktx2", Browser::threeJsKtx2, "--format ktx2 --mips --pixel " + pixel));
        }
        for (String pixel : List.of("rgba8", "bc1")) {
            checks.add(new Check("babylon-dds", Browser::babylonDds, "--format dds --mips --pixel " + pixel));
        }
        return checks;
    }

    private static List<Check> checks() {
        List<Check> checks = inBrowsers();
        checks.addAll(everyOffer("blender", "blender", Programs::blender));
        checks.addAll(sunlit("blender", Programs::blender, "--format exr", "--format png"));
        checks.addAll(everyOffer("jmonkey", "jmonkey", Programs::jMonkey));
        checks.addAll(everyOffer("libgdx", "libgdx", Programs::libGdx));
        checks.addAll(everyOffer("opengl", "opengl", Programs::openGl));
        checks.add(new Check("opengl", Programs::openGlLighting, "--preset opengl --ibl"));
        checks.addAll(everyOffer("luanti", "luanti", Games::luanti));
        checks.addAll(everyOffer("darkplaces", "quake", Games::darkPlaces));
        checks.addAll(everyOffer("ioquake3", "quake3", Quake3::views));
        checks.addAll(everyOffer("godot", "godot", Godot::views));
        checks.addAll(sunlit("godot", Godot::views, "--format exr", "--layout equirect --format hdr", "--format png"));
        for (LiveTrial.Subject sky : LiveTrial.Subject.values()) {
            checks.add(new Check(
                    "threejs-live", Browser.engine("threejs-live"), "--preset threejs --live", new LiveTrial(sky)));
            checks.add(new Check("godot-live", Godot::liveViews, "--preset godot --live", new LiveTrial(sky)));
        }
        checks.addAll(everyOffer("filament", "filament", Browser.engine("filament")));
        checks.addAll(sunlit("filament", Browser.engine("filament"), "--pixel r11g11b10", "--pixel rgba16f"));
        for (String layout : List.of("equirect", "3x2", "hstrip", "vstrip")) {
            checks.add(new Check("ffmpeg", bundle -> Programs.ffmpeg(bundle, layout), "--layout " + layout));
        }
        return checks;
    }

    /** Each argument is an engine's name, or NAME:TEXT for those of its checks whose flags hold that text. */
    public static void main(String[] arguments) {
        List<Check> all = checks();
        for (String argument : arguments) {
            if (all.stream().noneMatch(check -> picks(argument, check))) {
                System.err.println("No check matches " + argument + ". The engines are "
                        + String.join(
                                ", ", all.stream().map(Check::name).distinct().toList()) + ".");
                System.exit(2);
            }
        }
        List<Check> chosen = all.stream()
                .filter(check -> arguments.length == 0 || Stream.of(arguments).anyMatch(each -> picks(each, check)))
                .toList();
        long failed = chosen.stream().filter(check -> !passes(check)).count();
        System.out.println((chosen.size() - failed) + " passed, " + failed + " failed");
        System.exit(failed == 0 ? 0 : 1);
    }

    private static boolean picks(String argument, Check check) {
        String[] parts = (argument + ":").split(":", -1);
        return parts[0].equals(check.name) && (check.flags + check.trial.label()).contains(parts[1]);
    }

    private static boolean passes(Check check) {
        String title = "%-13s %-80s ".formatted(check.name, check.flags + check.trial.label());
        try {
            Path folder = WORK.resolve((check.name + check.flags + check.trial.label()).replaceAll("\\W+", "-"));
            Run.tool("rm", "-rf", folder);
            String flags = check.flags + (check.flags.contains("--size") ? "" : " --size " + FACE_SIZE);
            Run.ok(Stream.concat(
                            Stream.of("export", check.trial.sky(folder), "-o", folder.resolve("calibration")),
                            Stream.of(flags.split(" ")))
                    .toArray());
            List<BufferedImage> views = check.consumer.views(new Bundle(folder));
            for (int view = 0; view < views.size(); view++) {
                Skies.write(
                        views.get(view),
                        folder.resolve("seen-" + (views.size() == 6 ? VIEWS.get(view) : view) + ".png"));
            }
            Trial.Verdict verdict = check.trial.judge(views);
            System.out.println(title + (verdict.passed() ? "pass  " : "FAIL  ") + verdict.measured());
            return verdict.passed();
        } catch (IOException | RuntimeException | AssertionError failure) {
            System.out.println(title + "FAIL  " + failure);
            return false;
        }
    }
}
