package dev.skywright.importer.project;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.FileNames;
import dev.skywright.importer.pack.ProjectFiles;
import dev.skywright.layout.Convention;
import dev.skywright.preset.Presets;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.picture.FaceImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Unity: skybox materials, the scenes that use them, and the HDRI Sky of an HDRP volume profile. */
final class UnityReader implements EngineReader {
    private static final Convention SIX_SIDED = Presets.convention("unity");
    private static final List<String> SIDES =
            List.of("_RightTex", "_LeftTex", "_UpTex", "_DownTex", "_FrontTex", "_BackTex");
    private static final List<String> CUBES = List.of("_Tex", "_Cubemap", "_CubeMap", "_Cube");

    // File IDs of the built-in shaders.
    private static final String CUBEMAP = "103";
    private static final String SIX_SIDES = "104";
    private static final String PROCEDURAL = "106";
    private static final String PANORAMIC = "108";
    private static final String MOBILE = "10700";

    private static final int HEAD_BYTES = 1 << 16;

    private static final Pattern TEXT_FORM = Pattern.compile("%YAML|Material:");
    private static final String BINARY_SKY = "_FrontTex|_Exposure(?s:.{0,400})_Rotation";

    /** Spares a project's ordinary materials from being parsed. */
    private static final Pattern MAY_BE_A_SKY =
            Pattern.compile("fileID:\\s*(?:10[3468]|10700)\\b|_FrontTex|\\b_Tex\\b|(?i:sky)|fileID:\\s*8900000");

    private static final Pattern SKY_SHADER = Pattern.compile("(?i)Shader\\s*\"[^\"\\n]{0,200}sky|\"Skybox\"");
    private static final Pattern DECLARED_PROPERTY = Pattern.compile("\\b(_\\w{1,64})\\s{0,16}\\(\\s{0,16}\"");

    private final ProjectFiles files;
    private final UnityProject assets;
    private final Map<Path, Set<String>> skyShaders = new HashMap<>();

    UnityReader(ProjectFiles files) {
        this.files = files;
        assets = new UnityProject(files);
    }

    @Override
    public boolean reads(Path file) {
        return Set.of("mat", "asset", "unity").contains(FileNames.extension(file));
    }

    @Override
    public List<DeclaredSky> read(List<Path> candidates, Consumer<Problem> problems) {
        return EngineReader.each(candidates, problems, file -> {
            boolean named = files.isNamed(file);
            Optional<DeclaredSky> sky =
                    named || !FileNames.extension(file).equals("unity") ? read(file, named) : Optional.empty();
            if (named && sky.isEmpty()) {
                throw new Problem.NoPictures(
                        file,
                        "declares no sky. Give a material with one of the Skybox shaders, or the project's folder.");
            }
            return sky.stream().toList();
        });
    }

    private Optional<DeclaredSky> read(Path file, boolean named) {
        String head = ProjectFiles.head(file, HEAD_BYTES);
        String extension = FileNames.extension(file);
        // The binary form starts with zero bytes, so it would pass for UTF-16 or UTF-32.
        if (!TEXT_FORM.matcher(head).find() && ProjectFiles.mentions(file, "\0", HEAD_BYTES)) {
            if (named || (extension.equals("mat") && ProjectFiles.mentions(file, BINARY_SKY, HEAD_BYTES))) {
                throw new SkywrightException(
                        file,
                        "is saved in Unity's binary form. Set Project Settings > Editor > Asset Serialization to Force Text, or give the sky's pictures.");
            }
            return Optional.empty();
        }
        return switch (extension) {
            case "asset" -> head.contains("hdriSky:") ? hdriSky(file) : Optional.empty();
            case "unity" -> scene(file, head);
            default -> named || MAY_BE_A_SKY.matcher(head).find() ? material(file, named) : Optional.empty();
        };
    }

    /** A scene's render settings are at its start. */
    private Optional<DeclaredSky> scene(Path file, String head) {
        String guid = UnityObject.parse(file, head, "m_SkyboxMaterial")
                .get("RenderSettings", "m_SkyboxMaterial")
                .guid();
        if (isBuiltIn(guid)) {
            throw new Problem.NoPictures(file, "has Unity's default sky or none, so there are no pictures to import.");
        }
        return material(asset(file, guid, "skybox material"), true);
    }

    private static boolean isBuiltIn(String guid) {
        return guid.isEmpty() || guid.matches("0{16}[ef]0{15}");
    }

    private Optional<DeclaredSky> material(Path file, boolean meant) {
        UnityMaterial material = UnityMaterial.read(file, assets);
        if (!isBuiltIn(material.shader().guid())) {
            return withOwnShader(file, material, meant);
        }
        return switch (material.shader().get("fileID").text()) {
            case SIX_SIDES -> Optional.of(sixSided(file, material));
            case MOBILE -> Optional.of(sixSided(file, material.only(SIDES::contains)));
            case CUBEMAP -> Optional.of(cubemap(file, material, "_Tex"));
            case PANORAMIC -> Optional.of(panoramic(file, material));
            case PROCEDURAL ->
                throw new Problem.NoPictures(
                        file,
                        "is a procedural sky, which Unity computes, so it has no pictures to import. An Atmosphere layer makes a similar one.");
            default -> Optional.empty();
        };
    }

    /** A project's own sky shader is nearly always a built-in one with additions, under the same property names. */
    private Optional<DeclaredSky> withOwnShader(Path file, UnityMaterial saved, boolean meant) {
        Optional<Path> shader = assets.find(file, saved.shader().guid());
        Set<String> declared = shader.map(this::skyProperties).orElse(Set.of());
        if (declared.isEmpty()
                && !meant
                && (shader.isPresent() || saved.texture("_FrontTex").isEmpty())) {
            return Optional.empty();
        }
        UnityMaterial material = declared.isEmpty() ? saved : saved.only(declared::contains);
        Predicate<String> filled = slot -> !material.texture(slot).isEmpty();
        Optional<DeclaredSky> sky = SIDES.stream().anyMatch(filled)
                ? Optional.of(sixSided(file, material))
                : CUBES.stream().filter(filled).findFirst().map(slot -> cubemap(file, material, slot));
        if (sky.isEmpty() && material.properties().containsKey("_ImageType") && filled.test("_MainTex")) {
            sky = Optional.of(panoramic(file, material));
        }
        if (sky.isEmpty() && !declared.isEmpty()) {
            throw new Problem.NoPictures(
                    file, "is drawn by the project's own shader, with no cube or six sides. Give the sky's pictures.");
        }
        return sky.map(found -> found.warning(List.of(
                file + ": has a shader of its own, and was read as Unity's. What that shader adds is left out.")));
    }

    /** The properties of a shader, or none if it is no sky shader. */
    private Set<String> skyProperties(Path shader) {
        return skyShaders.computeIfAbsent(shader, any -> {
            String code = ProjectFiles.head(shader, HEAD_BYTES);
            return SKY_SHADER.matcher(code).find()
                    ? DECLARED_PROPERTY
                            .matcher(code)
                            .results()
                            .map(found -> found.group(1))
                            .collect(Collectors.toSet())
                    : Set.of();
        });
    }

    private DeclaredSky sixSided(Path file, UnityMaterial material) {
        ImageSource placed = ImageSource.DEFAULT;
        List<SkywrightException> missing = new ArrayList<>();
        for (int index = 0; index < SIDES.size(); index++) {
            String guid = material.texture(SIDES.get(index));
            try {
                placed = guid.isEmpty()
                        ? placed
                        : placed.withSlot(
                                SIX_SIDED.slots().get(index), FaceImage.of(asset(file, guid, SIDES.get(index))));
            } catch (SkywrightException lost) {
                missing.add(lost);
            }
        }
        if (placed.faces().isEmpty()) {
            throw missing.isEmpty() ? noTexture(file) : missing.get(0);
        }
        ImageSource source = placed;
        return new DeclaredSky(
                        FileNames.stem(file),
                        file,
                        source.files(),
                        reason(file, "a six-sided skybox"),
                        (sources, warnings) ->
                                List.of(layer(file, material).withSource(DeclaredLayers.opaque(source, sources))))
                .warning(missing.stream().map(SkywrightException::text).toList());
    }

    private DeclaredSky cubemap(Path file, UnityMaterial material, String slot) {
        return cube(file, asset(file, material.texture(slot), slot), layer(file, material), "a cubemap skybox");
    }

    private DeclaredSky cube(Path file, Path texture, Layer layer, String kind) {
        int mapping = (int) assets.settingsOf(texture).get("generateCubemap").number(UnityLayouts.AUTO);
        return new DeclaredSky(
                FileNames.stem(file),
                file,
                List.of(texture),
                reason(file, kind),
                (sources, warnings) -> List.of(layer.withSource(DeclaredLayers.opaque(
                        UnityLayouts.cube(texture, mapping == 0 ? UnityLayouts.AUTO : mapping, sources), sources))));
    }

    private DeclaredSky panoramic(Path file, UnityMaterial material) {
        Path texture = asset(file, material.texture("_MainTex"), "_MainTex");
        return new DeclaredSky(
                FileNames.stem(file),
                file,
                List.of(texture),
                reason(file, "a panoramic skybox"),
                (sources, warnings) -> UnityLayouts.panoramic(texture, material, layer(file, material), sources));
    }

    /** HDRP's intensity is in nits, which its camera exposes away again, so only the rotation is taken. */
    private Optional<DeclaredSky> hdriSky(Path file) {
        UnityObject sky =
                UnityObject.parse(file, ProjectFiles.text(file, 1), "hdriSky:").get("MonoBehaviour");
        String guid = sky.get("hdriSky", "m_Value").guid();
        // Templates keep a default HDRI Sky whose cube lies in HDRP's own package.
        if (guid.isEmpty() || (!files.isNamed(file) && assets.find(file, guid).isEmpty())) {
            return Optional.empty();
        }
        boolean overridden = sky.get("rotation", "m_OverrideState").number(1) != 0;
        double rotation = overridden ? sky.get("rotation", "m_Value").number(0) : 0;
        Layer layer = UnityLayouts.turned(DeclaredLayers.of(file, ImageSource.DEFAULT), -rotation);
        return Optional.of(cube(file, asset(file, guid, "HDRI Sky"), layer, "an HDRI Sky"));
    }

    /** _Rotation turns the mesh so that its front moves to the left. */
    private static Layer layer(Path file, UnityMaterial material) {
        Layer tinted = material.tint().applyTo(DeclaredLayers.of(file, ImageSource.DEFAULT));
        return UnityLayouts.turned(tinted, -material.number("_Rotation", 0));
    }

    private static String reason(Path file, String kind) {
        return "Unity's " + FileNames.name(file) + " declares it as " + kind + ".";
    }

    private Path asset(Path file, String guid, String role) {
        if (guid.isEmpty()) {
            throw noTexture(file);
        }
        return assets.find(file, guid)
                .orElseThrow(() -> new SkywrightException(
                        file,
                        "its " + role + " has the GUID " + guid + ", and nothing in " + assets.rootOf(file)
                                + " has. Keep it in its project, with the textures and their .meta files."));
    }

    private static SkywrightException noTexture(Path file) {
        return new Problem.NoPictures(
                file, "is a skybox with no texture. Assign one in Unity, or give the sky's pictures.");
    }

    @Override
    public Optional<Path> projectOf(Path file) {
        return assets.projectOf(file);
    }

    @Override
    public List<Path> foldersDeclaring(Path picture) {
        return files.sidecar(picture, UnityProject.META).isPresent() ? List.of(assets.rootOf(picture)) : List.of();
    }

    @Override
    public boolean loadsUndeclaredSkies() {
        return false;
    }
}
