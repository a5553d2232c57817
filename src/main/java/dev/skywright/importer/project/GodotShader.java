package dev.skywright.importer.project;

import dev.skywright.core.io.FileNames;
import dev.skywright.cube.Face;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.importer.pack.ProjectFiles;
import dev.skywright.importer.project.GodotFile.Section;
import dev.skywright.layout.Layout;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.Panorama;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix3d;

/** A sky ShaderMaterial that shows one cube map or panorama, as the shader in Godot's manual does. */
final class GodotShader {
    private static final String PARAMETER = "shader_parameter/";
    private static final int MAX_SAMPLERS = 32;
    private static final Pattern COMMENT = Pattern.compile("//.*|/\\*(?s:.*?)(?:\\*/|\\z)");
    private static final Pattern SAMPLER = Pattern.compile("uniform sampler(Cube|2D) (\\w{1,64})");
    private static final Pattern OTHER_UNIFORM = Pattern.compile("uniform (?!sampler|float exposure\\b)|\\bTIME\\b");
    private static final Pattern SCALED_DIRECTION =
            Pattern.compile("EYEDIR\\*vec3\\((-?)1[.0]{0,8},(-?)1[.0]{0,8},(-?)1[.0]{0,8}\\)");
    private static final Pattern SPELLED_DIRECTION =
            Pattern.compile("vec3\\((-?)EYEDIR\\.x,(-?)EYEDIR\\.y,(-?)EYEDIR\\.z\\)");

    /** By the value of slices/arrangement in a .import file. */
    private static final List<Layout> ARRANGEMENTS =
            List.of(Layout.VSTRIP, Layout.GRID_2X3, Layout.GRID_3X2, Layout.HSTRIP);

    private final Section material;
    private final GodotResources resources;
    private final String code;
    private final String packed;

    GodotShader(Section material, GodotResources resources) {
        this.material = material;
        this.resources = resources;
        String written = material.reference("shader")
                .map(shader -> shader.kind().equals("ext_resource")
                                && !shader.attribute("path").endsWith(".tres")
                        ? ProjectFiles.text(resources.fileOf(shader), 1)
                        : resources.resolved(shader).string("code"))
                .orElse("");
        code = COMMENT.matcher(written).replaceAll(" ").replaceAll("\\s+", " ");
        packed = code.replace(" ", "");
    }

    boolean isSky() {
        return code.contains("shader_type sky");
    }

    /** Whether it has settings or motion of its own, which a picture cannot hold. */
    boolean addsEffects() {
        return OTHER_UNIFORM.matcher(code).find();
    }

    double exposure() {
        return code.contains("uniform float exposure") ? material.number(1, PARAMETER + "exposure") : 1;
    }

    /** The first cube that it has, or the first picture that it samples as a panorama. Others are noise and masks. */
    Optional<ImageSource> picture() {
        return SAMPLER.matcher(code)
                .results()
                .limit(MAX_SAMPLERS)
                .filter(sampler ->
                        sampler.group(1).equals("Cube") || packed.contains("(" + sampler.group(2) + ",SKY_COORDS"))
                .flatMap(sampler -> material
                        .reference(PARAMETER + sampler.group(2))
                        .map(resources::fileOf)
                        .map(file -> sampler.group(1).equals("Cube")
                                ? cube(file)
                                : ImageSource.of(Panorama.of(file, PanoramaKind.EQUIRECT)))
                        .stream())
                .findFirst();
    }

    /** Godot's world is right-handed, so a cube that is sampled with the raw direction is seen mirrored in Z. */
    private ImageSource cube(Path file) {
        double arrangement = resources
                .settingsOf(file)
                .map(settings -> settings.number(1, "slices/arrangement"))
                .orElse(1.0);
        ImageSource stored = Set.of("dds", "ktx", "ktx2").contains(FileNames.extension(file))
                ? DeclaredLayers.container(file)
                : ImageSource.of(
                        ARRANGEMENTS
                                .get(Math.floorMod((int) arrangement, ARRANGEMENTS.size()))
                                .grid()
                                .orElseThrow(),
                        file);
        SkyRotation lookup = new SkyRotation(new Matrix3d().scaling(sign(1), sign(2), -sign(3)));
        return stored.arranged(Face.ALL.stream().collect(Collectors.toMap(face -> face, lookup::slotFor)));
    }

    /** What the shader multiplies the direction's X (1), Y (2) or Z (3) by. */
    private int sign(int axis) {
        return Stream.of(SCALED_DIRECTION, SPELLED_DIRECTION)
                .flatMap(form -> form.matcher(packed).results())
                .findFirst()
                .map(found -> found.group(axis).isEmpty() ? 1 : -1)
                .orElse(packed.contains(",-EYEDIR)") ? -1 : 1);
    }
}
