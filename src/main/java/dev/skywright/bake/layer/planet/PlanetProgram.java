package dev.skywright.bake.layer.planet;

import dev.skywright.bake.layer.shared.AmbientCube;
import dev.skywright.bake.layer.shared.LayerProgram;
import dev.skywright.bake.layer.shared.Lighting.KeyLight;
import dev.skywright.bake.layer.shared.Noise;
import dev.skywright.bake.layer.shared.Surroundings;
import dev.skywright.bake.pass.DataTexture;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.bake.pass.Spot;
import dev.skywright.core.Cache;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.cube.Rotations;
import dev.skywright.image.Resampler;
import dev.skywright.scene.layer.Planet;
import dev.skywright.scene.picture.Picture;
import dev.skywright.source.SourceFile;
import dev.skywright.source.SourceFiles;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * The uniforms of shaders/layers/planet/planet.frag, whose space has the globe at its centre, with radius 1 and north up.
 *
 * @param suns those that light it, in the layer's space, with irradiances of at most 1. With none, the phase is used
 * @param ambient the light of the layers behind, if it takes any
 * @param versions those of the map's file
 */
public record PlanetProgram(
        Planet planet, List<KeyLight> suns, @Nullable AmbientCube ambient, SourceFiles files, List<InputFile> versions)
        implements LayerProgram {
    /** As floats with mip levels, a map of this width takes 180 MB of video memory. */
    private static final int WIDEST_MAP = 4096;

    private static final Cache<List<Object>, DataTexture> MAPS = new Cache<>(DataTexture::bytes);

    /** In radii of the globe, a little beyond the top of the air. */
    private static final double AIR_REACH = 1.05;

    /** The shader takes the suns as the columns of a matrix. */
    private static final int MAX_SUNS = 3;

    public static PlanetProgram of(Planet planet, Surroundings around) {
        return new PlanetProgram(
                planet,
                planet.followsSun() ? sunsOn(planet, around) : List.of(),
                planet.skyLight() > 0 ? around.lighting().ambient() : null,
                around.files(),
                InputFile.allOf(planet.files()));
    }

    /** The planet's own brightness sets how strongly the brightest sun lights it, and the others are in proportion. */
    private static List<KeyLight> sunsOn(Planet planet, Surroundings around) {
        List<KeyLight> suns = planet.allSuns()
                ? around.sunlight().suns().stream().limit(MAX_SUNS).toList()
                : List.of();
        double peak = suns.stream()
                .mapToDouble(sun -> sun.irradiance().get(sun.irradiance().maxComponent()))
                .max()
                .orElse(0);
        if (peak == 0) {
            return List.of(white(around.daylight().direction()));
        }
        return suns.stream()
                .map(sun -> new KeyLight(sun.direction(), sun.irradiance().div(peak, new Vector3d()), sun.radius()))
                .toList();
    }

    private static KeyLight white(Vector3dc direction) {
        return new KeyLight(direction, new Vector3d(1), 0);
    }

    private LayerShader withLights(LayerShader shader, Matrix3dc toGlobe) {
        Vector3d byPhase = new Vector3d(0, 0, -1).mul(Rotations.aboutY(-Math.toRadians(planet.phase())));
        List<KeyLight> lights = suns.isEmpty() ? List.of(white(planet.frame().fromSource(byPhase))) : suns;
        Matrix3d directions = new Matrix3d();
        Matrix3d colors = new Matrix3d();
        Vector3d radii = new Vector3d();
        for (int index = 0; index < lights.size(); index++) {
            directions.setColumn(index, toGlobe.transform(lights.get(index).direction(), new Vector3d()));
            colors.setColumn(index, lights.get(index).irradiance());
            radii.setComponent(index, lights.get(index).radius());
        }
        Matrix3d strength = new Matrix3d().scaling(planet.skyLight());
        return shader.with("sunCount", lights.size())
                .with("sunDirections", directions)
                .with("sunColours", colors)
                .with("sunRadii", radii)
                .with(
                        "ambientPositive",
                        ambient == null ? strength : ambient.positive().mul(strength, new Matrix3d()))
                .with(
                        "ambientNegative",
                        ambient == null ? strength : ambient.negative().mul(strength, new Matrix3d()));
    }

    @Override
    public LayerShader shader(Progress progress) {
        Matrix3dc frame = planet.frame().toSource();
        Matrix3d frameToGlobe = new Matrix3d(Rotations.aboutY(-Math.toRadians(planet.longitude())))
                .mul(Rotations.aboutX(Math.toRadians(planet.tilt())));
        Matrix3dc toGlobe = new Matrix3d(frameToGlobe).mul(frame);
        double distance = 1 / StrictMath.sin(Math.toRadians(planet.size() / 2));
        double reach = Math.max(AIR_REACH, planet.rings() > 0 ? planet.ringRadius() : 0) / distance;
        // A viewer inside the rings or the air has them all around.
        double cone = reach < 1 ? StrictMath.asin(reach) : Math.PI;
        LayerShader shader = withLights(Noise.addTo(LayerShader.ofLayer("planet")), toGlobe)
                .withSpot(Spot.ofBall(planet.bearing().direction(), cone, 1 / distance))
                .defining(LayerShader.WITHIN_SPOT)
                .defining(planet.map() == null ? planet.surface().name() : "MAPPED")
                .with("toGlobe", toGlobe)
                .with("eye", frameToGlobe.transform(new Vector3d(0, 0, -distance)))
                .with("land", Noise.shift(planet.seed(), 10))
                .with("weather", Noise.shift(planet.seed(), 11))
                .with("colour", planet.color().toLinear())
                .with("secondColour", planet.secondColor().toLinear())
                .with("clouds", planet.clouds())
                .with("airScattering", planet.airColor().toLinear().mul(planet.air()))
                .with("rings", planet.rings())
                .with("ringRadius", planet.ringRadius())
                .with("ringColour", planet.ringColor().toLinear())
                .with("brightness", planet.brightness());
        return planet.map() == null
                ? shader
                : shader.with("map", map(planet.pictures().get(0), progress));
    }

    private DataTexture map(Picture picture, Progress progress) {
        return MAPS.get(List.of(picture, InputFile.of(picture.file())), () -> {
            SourceFile file = files.read(picture);
            if (file.isCube()) {
                throw new SkywrightException(picture.file()
                        + " is a cube map. A planet's map is one picture of longitude and latitude;"
                        + " export the file with --layout equirect first.");
            }
            return DataTexture.of(Resampler.limit(file.image(), WIDEST_MAP, progress), DataTexture.Wrap.PANORAMA);
        });
    }
}
