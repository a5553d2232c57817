package dev.skywright.bake.repair;

import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.LuminanceHistogram;
import dev.skywright.cube.ibl.GgxPrefilter;
import dev.skywright.cube.ibl.RadianceTree;
import dev.skywright.cube.ibl.Sun;
import dev.skywright.cube.ibl.SunGlow;
import dev.skywright.cube.ibl.SunSplit;
import dev.skywright.image.RadianceRange;
import dev.skywright.image.Srgb;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Vec3;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The sun that an 8-bit picture has lost.
 *
 * @param seen whether a clipped disc or a clear sky's glow shows its place. If not, the place is a guess
 */
public record LostSun(SunDisc disc, boolean seen) {
    /** Above the air, the sun's irradiance is about this many times what a clear sky gives the ground. */
    private static final double SUN_OVER_SKY = 8;

    /** The optical depth of clear air straight up, for red, green and blue. */
    private static final Vector3dc OPTICAL_DEPTH = new Vector3d(0.10, 0.15, 0.27);

    /** Degrees. The brightest place may be a reflection, but the sun is not under the ground. */
    private static final double LOWEST_ELEVATION = 1;

    /** Degrees of radius. The horizon and haze distort a wider clipped area, so its glow tells more than its centre. */
    private static final double WIDEST_ROUND_BLOT = 7.5;

    /** Degrees of radius. Around a wider clipped area, the glow can mislead by more than ten degrees. */
    private static final double WIDEST_TRUSTED_BLOT = 16;

    /** Empty if the sky has a sun that is not clipped. Its faces should be 256 px or more. */
    public static Optional<LostSun> of(Cubemap sky, Progress progress) {
        RadianceTree tree = RadianceTree.of(sky, progress);
        SunSplit split = SunSplit.of(tree);
        if (split.sun().isPresent() && RadianceRange.of(sky.faces()).max() > 2) {
            return Optional.empty();
        }
        Optional<SunGlow> glow = SunGlow.find(sky, progress.silent());
        Optional<SunGlow> clear = glow.filter(SunGlow::clear);
        Bearing place = clear.filter(wide -> wide.radius() > WIDEST_ROUND_BLOT)
                .map(SunGlow::direction)
                .or(() -> split.sun().map(Sun::direction))
                .or(() -> glow.map(SunGlow::direction))
                .map(Bearing::of)
                .orElseGet(() -> LuminanceHistogram.brightestSpot(sky));
        boolean seen = split.sun().isPresent()
                || clear.filter(narrow -> narrow.radius() < WIDEST_TRUSTED_BLOT).isPresent();
        double elevation = Math.max(LOWEST_ELEVATION, Math.abs(place.elevation()));
        Vector3d transmittance = transmittance(elevation);
        float[] lit =
                GgxPrefilter.of(tree, 1, 1, progress.silent()).face(Face.PY).pixel(0, 0);
        double irradiance = SUN_OVER_SKY * Math.PI * Srgb.luminance(lit[0], lit[1], lit[2]) * transmittance.x;
        transmittance.div(transmittance.x);
        Rgb colour = new Rgb(
                0xFF << 16 | Srgb.encode8((float) transmittance.y) << 8 | Srgb.encode8((float) transmittance.z));
        SunDisc disc = new SunDisc(
                Vec3.tidy(place.azimuth()),
                Vec3.tidy(elevation),
                SunDisc.DEFAULT.size(),
                colour,
                Vec3.tidy(irradiance));
        return Optional.of(new LostSun(disc, seen));
    }

    /** By the air mass of Kasten and Young (1989). */
    private static Vector3d transmittance(double elevation) {
        double airMass = 1
                / (StrictMath.sin(Math.toRadians(elevation)) + 0.50572 * StrictMath.pow(elevation + 6.07995, -1.6364));
        Vector3d depth = OPTICAL_DEPTH.mul(-airMass, new Vector3d());
        return depth.set(StrictMath.exp(depth.x), StrictMath.exp(depth.y), StrictMath.exp(depth.z));
    }
}
