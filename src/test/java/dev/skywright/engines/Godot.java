package dev.skywright.engines;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Godot's web runtime, given a project that holds the bundle as it is. */
final class Godot {
    private static final int PACK_VERSION = 2;
    private static final int RESERVED_BYTES = 64;
    private static final int DIRECTORY_BYTES = 1 << 16;
    private static final int MD5_BYTES = 16;

    private Godot() {}

    static List<BufferedImage> views(Bundle bundle) throws IOException {
        // Godot's EXR decoder starts threads, which this build lacks.
        for (String picture : List.of("calibration/calibration.exr", "calibration/ibl/sunless.exr")) {
            if (Files.exists(bundle.scratch().resolve(picture))) {
                Started.run(bundle, "oiiotool", picture, "--ch", "R,G,B", "-o", picture + ".hdr");
            }
        }
        return views(bundle, "godot.gd");
    }

    static List<BufferedImage> liveViews(Bundle bundle) throws IOException {
        return views(bundle, "godot-live.gd");
    }

    private static List<BufferedImage> views(Bundle bundle, String script) throws IOException {
        List<Path> project = List.of(
                bundle.write(".godot/global_script_class_cache.cfg", "list=[]\n"),
                bundle.write("project.godot", "config_version=5\n[application]\nrun/main_scene=\"res://main.tscn\"\n"),
                bundle.write("main.gd", bundle.harness(script)),
                bundle.write(
                        "main.tscn",
                        """
                        [gd_scene format=3]
                        [ext_resource type="Script" path="res://main.gd" id="1"]
                        [node name="Main" type="Node"]
                        script = ExtResource("1")
                        """));
        try (Stream<Path> files = Files.walk(bundle.folder())) {
            pack(
                    bundle.scratch(),
                    Stream.concat(project.stream(), files.filter(Files::isRegularFile))
                            .toList());
        }
        return Browser.engine("godot").views(bundle);
    }

    /** A .pck is a header, a directory, and the files one after another. */
    private static void pack(Path root, List<Path> files) throws IOException {
        ByteBuffer head = ByteBuffer.allocate(DIRECTORY_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        head.put("GDPC".getBytes(StandardCharsets.US_ASCII)).putInt(PACK_VERSION);
        // For Godot 4.0.0, with no flags.
        head.putInt(4).putInt(0).putInt(0).putInt(0);
        head.putLong(DIRECTORY_BYTES).put(new byte[RESERVED_BYTES]).putInt(files.size());
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        for (Path file : files) {
            byte[] name = ("res://" + root.relativize(file)).getBytes(StandardCharsets.UTF_8);
            head.putInt(name.length).put(name).putLong(content.size()).putLong(Files.size(file));
            head.put(new byte[MD5_BYTES]).putInt(0);
            Files.copy(file, content);
        }
        try (var out = Files.newOutputStream(root.resolve("project.pck"))) {
            out.write(head.array());
            content.writeTo(out);
        }
    }
}
