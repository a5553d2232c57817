package dev.skywright.fuzz;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.skywright.core.SkywrightException;
import dev.skywright.importer.project.Declarations;
import dev.skywright.json.JsonPrinter;
import dev.skywright.json.JsonTextParser;
import dev.skywright.json.RecordReader;
import dev.skywright.json.RecordWriter;
import dev.skywright.scene.sky.Sky;
import dev.skywright.source.SourceFiles;
import dev.skywright.testing.Containers;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.imageio.ImageIO;

/**
 * The targets of scripts/fuzz for game projects. An input is the text files of one engine's project, parted by form
 * feeds. Any bytes must give layers that a scene can hold, with pictures from inside the project, or a clear problem.
 */
public final class ProjectFuzzer {
    private static final String SEPARATOR = "\f";
    private static final String GUID = "0123456789abcdef0123456789abcdef";

    private static final String MATERIAL =
            """
            %YAML 1.1
            --- !u!21 &2100000
            Material:
              m_Shader: {fileID: 108, guid: 0000000000000000f000000000000000}
              m_Parent: {fileID: 0}
              m_SavedProperties:
                m_TexEnvs:
                - _MainTex: {m_Texture: {guid: GUID}}
                - _Tex: {m_Texture: {guid: GUID}}
                - first: {name: _FrontTex}
                  second: {m_Texture: {guid: GUID}}
                m_Floats: {_Rotation: 10, _Exposure: 2, _Layout: 1, _ImageType: 1, _Mapping: 1}
                m_Colors:
                  data: {first: _Tint, second: {r: .4, g: 1, b: 0}}
            \fguid: GUID
            TextureImporter: {generateCubemap: 6}
            \fMonoBehaviour:
              hdriSky: {m_Value: {guid: GUID}}
              rotation: {m_OverrideState: 1, m_Value: 20}
            """;

    private static final String SCENE =
            """
            [gd_scene format=3]
            [ext_resource type="Texture2D" uid="uid://a" path="res://p_rt.png" id="1"]
            [ext_resource type="Sky" path="b.tres" id=2]
            [sub_resource type="PanoramaSky" id=1]
            panorama = ExtResource("1")
            [sub_resource type="Environment" id=2]
            background_sky = SubResource( 1 )
            background_sky_orientation = Basis( 0, 1, 0, 0, 0, -1, -1, 0, 0 )
            [sub_resource type="Environment" id=3]
            sky = ExtResource(2)
            sky_rotation = Vector3(1, 2e-3, 0)
            background_energy_multiplier = 2
            \f[gd_resource type="Sky"]
            [ext_resource path="uid://a" id=1]
            [sub_resource type="Shader" id=1]
            code = "shader_type sky; uniform samplerCube c; /* */ texture(c, EYEDIR * vec3(1, 1, -1))"
            [sub_resource type="ShaderMaterial" id=2]
            shader = SubResource(1)
            shader_parameter/c = ExtResource(1)
            [resource]
            sky_material = SubResource(2)
            \fuid="uid://a"
            [params]
            slices/arrangement=2
            """;

    private static final String LAYERS =
            """
            source=./p_rt.png
            startFadeIn=5\\:30
            endFadeIn=6:00
            endFadeOut=18:00
            blend=multiply
            \fsource=minecraft:optifine/sky/world0/../world0/p_rt
            weather=rain, clear
            blend=screen
            """;

    /** {@code files} lie in {@code folder}, beside the pictures p_rt.png and p_rt.vtf. */
    record Target(String folder, List<String> files, String seed) {}

    static final Map<String, Target> TARGETS = Map.of(
            "unity", new Target("Assets", List.of("a.mat", "p_rt.png.meta", "b.asset"), MATERIAL.replace("GUID", GUID)),
            "godot", new Target("", List.of("a.tscn", "b.tres", "p_rt.png.import"), SCENE),
            "optifine",
                    new Target(
                            "assets/minecraft/optifine/sky/world0",
                            List.of("sky1.properties", "sky2.properties"),
                            LAYERS),
            "quake", new Target("scripts", List.of("a.shader"), "/* a */ b { // c\n skyParms \"Scripts/./p\" 512 - }"),
            "source",
                    new Target(
                            "materials",
                            List.of("art.vmt", "alf.vmt", "aup.vmt", "adn.vmt"),
                            "Sky { $basetexture p_rt $color \"[1 .5 2]\" hdr?$basetexturetransform \"center 0 0 scale 1 2 rotate 0 translate 0 0\" }\f"
                                    + "patch { include materials/art.vmt insert { $hdrbasetexture \"p_rt\" [!$X360] } }\f"
                                            .repeat(3)));

    private static final Map<Target, Path> PROJECTS = new HashMap<>();
    private static final SourceFiles SOURCES = new SourceFiles();

    private ProjectFuzzer() {}

    /** Writes the seed of the target named first into the folder named second. */
    public static void main(String[] arguments) throws IOException {
        Files.writeString(
                Files.createDirectories(Path.of(arguments[1])).resolve("seed"),
                Objects.requireNonNull(TARGETS.get(arguments[0]), "no such target").seed);
    }

    /** Jazzer instruments classes as they load, which would otherwise count toward the first input's time limit. */
    public static void fuzzerInitialize() throws IOException {
        Target target = Objects.requireNonNull(TARGETS.get(System.getProperty("fuzz.target")));
        layers(target, target.seed.getBytes(StandardCharsets.UTF_8));
    }

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        layers(Objects.requireNonNull(TARGETS.get(System.getProperty("fuzz.target"))), bytes);
    }

    /** How many layers the bytes declare. Anything but a clear error is thrown. */
    static int layers(Target target, byte[] bytes) throws IOException {
        Path project = PROJECTS.containsKey(target) ? PROJECTS.get(target) : newProject(target);
        String[] parts = new String(bytes, StandardCharsets.ISO_8859_1).split(SEPARATOR, -1);
        for (int index = 0; index < target.files.size(); index++) {
            Files.writeString(
                    project.resolve(target.folder).resolve(target.files.get(index)),
                    index < parts.length ? parts[index] : "",
                    StandardCharsets.ISO_8859_1);
        }
        List<Declarations.Entry> skies =
                Declarations.among(List.of(project), Optional.empty()).skies();
        int layers = 0;
        for (Declarations.Entry entry : skies) {
            Sky sky;
            try {
                sky = Sky.DEFAULT.withLayers(entry.sky().stack().layers(SOURCES, warning -> {}));
            } catch (SkywrightException noPicture) {
                continue;
            }
            layers += sky.layers().size();
            if (sky.visibleLayers().isEmpty() || !sky.files().stream().allMatch(file -> file.startsWith(project))) {
                throw new AssertionError("nothing shows, or a picture is outside the project: " + sky);
            }
            // Reading checks every number's range.
            String saved = JsonPrinter.print(new RecordWriter(Path::toString).write(sky));
            new RecordReader(Path::of, warning -> {})
                    .read(JsonTextParser.parse(saved.getBytes(StandardCharsets.UTF_8)), Sky.class);
        }
        return layers;
    }

    private static Path newProject(Target target) throws IOException {
        Path project = Jimfs.newFileSystem(Configuration.unix()).getPath("/work/game");
        Path folder = Files.createDirectories(project.resolve(target.folder));
        Files.writeString(project.resolve("project.godot"), "");
        for (Path place : List.of(folder, project.getParent())) {
            try (OutputStream out = Files.newOutputStream(place.resolve("p_rt.png"))) {
                ImageIO.write(Skies.picture(6, 4, (x, y) -> -1), "png", out);
            }
            Containers.save(place.resolve("p_rt.vtf"), Containers.vtf(2, 4, 4, new byte[64]));
        }
        PROJECTS.put(target, project);
        return project;
    }
}
