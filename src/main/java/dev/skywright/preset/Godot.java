package dev.skywright.preset;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.FogNotes;
import dev.skywright.bundle.LiveData;
import dev.skywright.bundle.LiveForm;
import dev.skywright.bundle.Preset;
import dev.skywright.bundle.RuntimeSource;
import dev.skywright.bundle.Sidecars;
import dev.skywright.bundle.SunFigures;
import dev.skywright.cube.ibl.Sun;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.json.RecordWriter;
import dev.skywright.layout.Convention;
import dev.skywright.layout.Layout;
import org.joml.Matrix3d;
import org.joml.Vector3d;

/** Godot 4: a cube with a sky shader that negates Z, or a panorama, each inside an Environment. */
final class Godot {
    private static final FileFormat[] FORMATS = {FileFormat.PNG, FileFormat.JPG, FileFormat.EXR, FileFormat.HDR};

    /** An Image holds at most 16384 x 16384 pixels, and the grid has six faces. */
    private static final int LARGEST_GRID_FACE = 6688;

    /** A texture is at most 16384 px wide. */
    private static final int LARGEST_PANORAMA_FACE = 4096;

    static final Preset PRESET = Preset.of(
                    Convention.packed("godot", "Godot 4", "px nx / py ny / pz nz")
                            .turningPanoramas(180),
                    Preset.Proof.RUN,
                    "{id}",
                    Preset.Form.of(Layout.GRID_2X3, Godot::sidecars, FORMATS).upTo(LARGEST_GRID_FACE),
                    Preset.Form.of(Layout.EQUIRECT, Godot::sidecars, FORMATS).upTo(LARGEST_PANORAMA_FACE))
            .playing(new LiveForm(LiveForm.Player.RUNTIME, "", LiveForm.USUAL_SIZE, Godot::live));

    // Values of compress/mode. Earlier releases of Godot 4 store a lossless cubemap as 8-bit WebP even if it is HDR.
    private static final int LOSSLESS = 0;
    private static final int VRAM_UNCOMPRESSED = 3;

    private static final String CUBE_IMPORT =
            """
            [remap]

            importer="cubemap_texture"
            type="CompressedCubemap"

            [params]

            compress/mode=%s
            mipmaps/generate=true
            slices/arrangement=1
            """;

    // Left to itself, the editor compresses a texture once it is used in 3D, and a sky then bands.
    private static final String PANORAMA_IMPORT =
            """
            [remap]

            importer="texture"
            type="CompressedTexture2D"

            [params]

            compress/mode=0
            mipmaps/generate=false
            detect_3d/compress_to=0
            """;

    private static final String ENCODE_FOR_COMPATIBILITY =
            """
            #ifdef CURRENT_RENDERER
            #if CURRENT_RENDERER == RENDERER_COMPATIBILITY
                // This renderer takes a sky's colour as sRGB.
                COLOR = max(1.055 * pow(COLOR, vec3(1.0 / 2.4)) - 0.055, 0.0);
            #endif
            #endif
            """;

    private static final String FOG = "fog_light_color = Color({fog.srgb}, 1)\nfog_sky_affect = 0.0\n";

    private Godot() {}

    private static Sidecars sidecars(Bundle bundle) {
        boolean cube = bundle.layout() != Layout.EQUIRECT;
        String settings =
                cube ? CUBE_IMPORT.formatted(bundle.pixel().isHdr() ? VRAM_UNCOMPRESSED : LOSSLESS) : PANORAMA_IMPORT;
        Sidecars sidecars = Sidecars.steps(
                        """
                        1. Copy this folder anywhere into your project.
                        2. Add a WorldEnvironment node, and drag `{id}.tres` onto its Environment.
                        """)
                .lit(
                        "Godot filters its own ambient light and reflections from the sky, so it needs no filtered maps.\n")
                .with(bundle.picture("") + ".import", settings);
        if (cube || bundle.splitSun() || bundle.pixel().isHdr()) {
            sidecars = sidecars.with(bundle.id() + ".gdshader", shader(bundle, cube))
                    .with(bundle.id() + ".tres", environment(bundle, shaderMaterial(bundle, cube)));
        } else {
            sidecars = sidecars.with(
                    bundle.id() + ".tres",
                    environment(
                            bundle,
                            """
                            [ext_resource type="Texture2D" path="{id}.{ext}" id="picture"]

                            [sub_resource type="PanoramaSkyMaterial" id="material"]
                            panorama = ExtResource("picture")
                            """));
        }
        if (!bundle.splitSun()) {
            return sidecars;
        }
        return sidecars.withSunless(bundle.layout())
                .with(bundle.sunlessPicture() + ".import", settings)
                .with(bundle.id() + ".tscn", scene(bundle))
                .sunlit(bundle, Godot::sunSteps);
    }

    private static Sidecars live(Bundle bundle, LiveData data) {
        Sidecars sidecars = Sidecars.steps(RuntimeSource.of("live/godot.md"))
                .with(bundle.id() + ".json", RecordWriter.print(data))
                .with(bundle.id() + ".gd", RuntimeSource.of("live/godot.gd"))
                .with(bundle.id() + ".gdshader", data.fitted(RuntimeSource.of("live/godot.gdshader")))
                .with(bundle.id() + ".tscn", bundle.fill(RuntimeSource.of("live/godot.tscn")));
        for (String picture : data.pictures()) {
            // The script decodes each picture when it needs it. Imported, a day would be many times as large.
            sidecars = sidecars.with(picture + ".import", "[remap]\n\nimporter=\"keep\"\n");
        }
        return sidecars;
    }

    private static String shader(Bundle bundle, boolean cube) {
        String name = cube ? "cube" : "panorama";
        String uniform = cube
                ? "uniform samplerCube %s : source_color, filter_linear_mipmap;\n"
                : "uniform sampler2D %s : source_color, filter_linear;\n";
        String lookup = cube ? "texture(%s, EYEDIR * vec3(1.0, 1.0, -1.0)).rgb" : "texture(%s, SKY_COORDS).rgb";
        // The cubemap pass draws what Godot filters for ambient light and reflections.
        String color = bundle.splitSun()
                ? "AT_CUBEMAP_PASS ? " + lookup.formatted("sunless") + " : " + lookup.formatted(name)
                : lookup.formatted(name);
        return "shader_type sky;\n\n"
                + uniform.formatted(name)
                + (bundle.splitSun() ? uniform.formatted("sunless") : "")
                + "\nvoid sky() {\n    COLOR = " + color + ";\n"
                + (bundle.pixel().isHdr() ? ENCODE_FOR_COMPATIBILITY : "")
                + "}\n";
    }

    private static String shaderMaterial(Bundle bundle, boolean cube) {
        String resource =
                "[ext_resource type=\"" + (cube ? "CompressedCubemap" : "Texture2D") + "\" path=\"%s\" id=\"%s\"]\n";
        return resource.formatted(bundle.picture(""), "picture")
                + (bundle.splitSun() ? resource.formatted(bundle.sunlessPicture(), "sunless") : "")
                + """
                [ext_resource type="Shader" path="{id}.gdshader" id="shader"]

                [sub_resource type="ShaderMaterial" id="material"]
                shader = ExtResource("shader")
                shader_parameter/%s = ExtResource("picture")
                """
                        .formatted(cube ? "cube" : "panorama")
                + (bundle.splitSun() ? "shader_parameter/sunless = ExtResource(\"sunless\")\n" : "");
    }

    private static String environment(Bundle bundle, String material) {
        return bundle.fill(
                """
                [gd_resource type="Environment" format=3]

                %s
                [sub_resource type="Sky" id="sky"]
                sky_material = SubResource("material")

                [resource]
                background_mode = 2
                sky = SubResource("sky")
                """
                                .formatted(material)
                        + (bundle.layout() == Layout.EQUIRECT ? Presets.GODOT_FRONT + " = \"-Z\"\n" : "")
                        + bundle.air().map(air -> FogNotes.fill(air, FOG)).orElse(""));
    }

    private static String scene(Bundle bundle) {
        return bundle.fill(
                        """
                        [gd_scene format=3]

                        [ext_resource type="Environment" path="{id}.tres" id="environment"]

                        [node name="Sky" type="WorldEnvironment"]
                        environment = ExtResource("environment")
                        """)
                + bundle.sun().map(Godot::light).orElse("");
    }

    // A light shines along its own -Z. A basis is written row by row.
    private static String light(Sun sun) {
        SunFigures figures = new SunFigures(sun);
        Matrix3d basis = new Matrix3d()
                .rotationYXZ(Math.toRadians(figures.travelYawLeft()), Math.toRadians(-figures.elevation()), 0);
        return """

                [node name="Sun" type="DirectionalLight3D" parent="."]
                transform = Transform3D(%s, 0, 0, 0)
                light_color = Color(%s, 1)
                light_energy = %s
                light_angular_distance = %s
                shadow_enabled = true
                """
                .formatted(
                        SunFigures.numbers(", ", basis.transpose().get(new double[9])),
                        SunFigures.vector(figures.srgb(), ""),
                        SunFigures.number(figures.matte()),
                        SunFigures.number(sun.angularDiameter()));
    }

    private static String sunSteps(Sun sun) {
        SunFigures figures = new SunFigures(sun);
        return """
                In place of step 2, drag `{id}.tscn` into your scene. It holds the WorldEnvironment, and a DirectionalLight3D with
                Rotation %s, Color `%s` and Energy %s, for a project without physical light units.

                The sun counts once: the sky's shader shows the camera the sky with its disc, and gives ambient light and
                reflections `{ibl}/sunless.{ext}`.
                """
                .formatted(
                        SunFigures.vector(new Vector3d(-figures.elevation(), figures.travelYawLeft(), 0), ""),
                        figures.hex(),
                        SunFigures.number(figures.matte()));
    }
}
