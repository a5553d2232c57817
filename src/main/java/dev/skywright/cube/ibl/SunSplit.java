package dev.skywright.cube.ibl;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.image.PixelFormat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A sky's light in two parts: its sun as a directional light, and the rest with the sun's place filled. */
public final class SunSplit {
    /** Another source with this share of the sun's flux is worth a word. */
    private static final double RIVAL_SHARE = 0.3;

    /** A sun found in the pixels replaces the scene's own only with this many times its flux. */
    private static final double OUTSHINES = 2;

    /** Degrees that the centroid of a placed disc's light may lie from its centre without moving the light. */
    private static final double CENTRE_TOLERANCE = 1;

    /** The disc is what is at least this share of the peak; the rest is glow. */
    private static final double DISC_LEVEL = 0.1;

    /** Degrees. The real sun is about half a degree wide. */
    private static final double WIDE_SUN = 4;

    /** Cells of under two degrees, since the sun's glow is much of the light on a surface that the sun grazes. */
    private static final int FINE_DEPTH = 6;

    /** The share by which a cube's sun may differ from its source's. Filled in, that would show as a bright disc. */
    private static final double RESAMPLING_ERROR = 0.015;

    private final RadianceTree rest;
    private final @Nullable SunCap cap;
    private final boolean placed;
    private final boolean rivalled;

    /** The light that was taken out. */
    private final List<Patch> taken;

    private final Optional<Sun> sun;

    /** A place that may hold the sun. {@code disc} is set if the scene put one there. */
    private record Candidate(SunCap cap, double flux, PlacedLights.@Nullable Disc disc) {}

    private SunSplit(RadianceTree sky, List<Candidate> candidates) {
        Candidate first = candidates.isEmpty() ? null : candidates.get(0);
        SunCap strongest = first == null ? null : first.cap;
        PlacedLights.Disc disc = first == null ? null : first.disc;
        cap = strongest;
        placed = disc != null;
        rivalled = candidates.size() > 1 && candidates.get(1).flux > RIVAL_SHARE * candidates.get(0).flux;
        rest = strongest == null ? sky : sky.without(strongest);
        taken = strongest == null
                ? List.of()
                : sky.patchesNear(strongest.centre(), strongest.outerRadius()).stream()
                        .map(patch -> new Patch(patch.centroid(), patch.solidAngle(), strongest.excess(patch)))
                        .filter(patch -> patch.luminance() > 0)
                        .toList();
        sun = disc != null
                ? Optional.of(sumOf(taken, disc))
                : taken.isEmpty() ? Optional.empty() : Optional.of(sumOf(taken));
    }

    /** Looks for the sun in the pixels. */
    public static SunSplit of(RadianceTree sky) {
        return of(sky, PlacedLights.UNKNOWN);
    }

    /** Takes the light that the pixels hold at the strongest placed disc, so whatever covers the disc dims the light. */
    public static SunSplit of(RadianceTree sky, PlacedLights lights) {
        List<Candidate> known = lights.discs().stream()
                .map(disc -> {
                    SunCap cap = SunFinder.capAround(sky, disc);
                    return new Candidate(cap, SunFinder.flux(sky, cap), disc);
                })
                .sorted(Comparator.comparingDouble(candidate -> -candidate.flux))
                .toList();
        List<Candidate> found = (lights.search() ? SunFinder.find(sky) : List.<SunCap>of())
                .stream()
                        .map(cap -> new Candidate(cap, SunFinder.flux(sky, cap), null))
                        .toList();
        boolean outshone = !found.isEmpty() && (known.isEmpty() || found.get(0).flux > OUTSHINES * known.get(0).flux);
        return new SunSplit(sky, outshone ? found : known);
    }

    /** The whole sky as the rest. */
    public static SunSplit none(RadianceTree sky) {
        return new SunSplit(sky, List.of());
    }

    private static Sun sumOf(List<Patch> patches, PlacedLights.Disc disc) {
        Vector3d direction = new Vector3d(disc.direction());
        if (!patches.isEmpty()) {
            // The light of a large crescent comes from its lit side, and not from its centre.
            Vector3dc centroid = sumOf(patches).direction();
            double offset = Math.toDegrees(centroid.distance(direction));
            direction
                    .lerp(centroid, 1 - CENTRE_TOLERANCE / Math.max(CENTRE_TOLERANCE, offset))
                    .normalize();
        }
        return new Sun(direction, irradianceOf(patches, direction), disc.diameter());
    }

    private static Vector3d irradianceOf(List<Patch> patches, Vector3dc normal) {
        Vector3d irradiance = new Vector3d();
        patches.forEach(
                patch -> irradiance.fma(patch.solidAngle() * patch.centroid().dot(normal), patch.radiance()));
        return irradiance;
    }

    private static Sun sumOf(List<Patch> patches) {
        double peak = patches.stream().mapToDouble(Patch::luminance).max().orElseThrow();
        Vector3d direction = new Vector3d();
        Vector3d disc = new Vector3d();
        double discFlux = 0;

        for (Patch patch : patches) {
            double flux = patch.solidAngle() * patch.luminance();
            direction.fma(flux, patch.centroid());
            if (patch.luminance() >= DISC_LEVEL * peak) {
                disc.fma(flux, patch.centroid());
                discFlux += flux;
            }
        }
        direction.normalize();
        // The mean direction over an even disc of radius r has the length (1 + cos r) / 2.
        double radius = Math.acos(Math.max(-1, Math.min(1, 2 * disc.length() / discFlux - 1)));
        return new Sun(
                direction, irradianceOf(patches, direction), Math.max(Sun.LEAST_DIAMETER, Math.toDegrees(2 * radius)));
    }

    public Optional<Sun> sun() {
        return sun;
    }

    public RadianceTree rest() {
        return rest;
    }

    /** What the user should know before trusting the light. */
    public List<String> warnings() {
        if (cap == null || sun.isEmpty()) {
            return List.of("The sky has no sun that stands out from it, so the lighting maps hold all its light.");
        }
        List<String> warnings = new ArrayList<>();
        if (cap.clipped()) {
            warnings.add("The sun is clipped to white, so its light is far weaker than it really was.");
        } else if (!placed && sun.get().angularDiameter() > WIDE_SUN) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The light that was taken for the sun is %.0f degrees wide. It may be a lamp, a window or a bright cloud.",
                    sun.get().angularDiameter()));
        }
        if (rivalled) {
            warnings.add("The sky has more than one strong light. Only the strongest was taken for the sun.");
        }
        return warnings;
    }

    /** A cube of the same sky, with the sun's place filled. */
    public Cubemap filled(Cubemap sky, Progress progress) {
        if (cap == null) {
            return sky;
        }
        int size = sky.size();
        // Filtering has spread the sun over neighbouring texels.
        SunCap wider = cap.widened(Math.toDegrees(3.0 / size));
        Vector3d surplus = new Vector3d();
        double[] area = {0};
        float[] row = new float[4 * size];
        for (int at = 0; at < Face.ALL.size() * size; at++) {
            sky.face(Face.ALL.get(at / size)).readRow(at % size, row);
            forEachIn(wider, Face.ALL.get(at / size), at % size, row, (patch, x) -> {
                surplus.fma(patch.solidAngle(), wider.excess(patch));
                area[0] += patch.solidAngle() * wider.coverage(patch);
            });
        }
        // The wider cap also takes light that is not the sun's, which goes back evenly.
        taken.forEach(patch -> surplus.fma(-(1 + RESAMPLING_ERROR) * patch.solidAngle(), patch.radiance()));
        Vector3dc returned = surplus.max(new Vector3d()).div(area[0] + Double.MIN_NORMAL);
        return Cubemap.compute(size, PixelFormat.floats(sky.isOpaque()), progress, face -> (y, rgba) -> {
            sky.face(face).readRow(y, rgba);
            forEachIn(wider, face, y, rgba, (patch, x) -> {
                Vector3d radiance =
                        new Vector3d(patch.radiance()).sub(wider.excess(patch)).fma(wider.coverage(patch), returned);
                for (int channel = 0; channel < 3; channel++) {
                    rgba[4 * x + channel] = (float) radiance.get(channel);
                }
            });
        });
    }

    /** Hands over each texel of a face's row that lies in a cap, with its column. */
    private static void forEachIn(SunCap cap, Face face, int y, float[] rgba, ObjIntConsumer<Patch> action) {
        int size = rgba.length / 4;
        double leastCosine = StrictMath.cos(Math.toRadians(cap.outerRadius()));
        Vector3d direction = new Vector3d();
        double v = Face.coordinate(y, size);
        for (int x = 0; x < size; x++) {
            double u = Face.coordinate(x, size);
            if (face.direction(u, v, direction).normalize().dot(cap.centre()) > leastCosine) {
                Vector3d radiance = new Vector3d(rgba[4 * x], rgba[4 * x + 1], rgba[4 * x + 2]);
                action.accept(new Patch(direction, Face.solidAngle(u, v, size), radiance), x);
            }
        }
    }

    /**
     * Irradiance over pi from all but the directional light. A sun has a width, so it still lights a surface that a
     * point at its centre just misses; that sliver stays in the map.
     */
    public Cubemap irradiance(int size, Progress progress) {
        if (sun.isEmpty()) {
            return GgxPrefilter.of(rest, 1, size, progress);
        }
        Cubemap ofRest = GgxPrefilter.of(rest, 1, size, FINE_DEPTH, progress);
        Sun light = sun.get();
        return Cubemap.compute(size, PixelFormat.RGB_FLOAT, progress.silent(), face -> (y, rgba) -> {
            ofRest.face(face).readRow(y, rgba);
            for (int x = 0; x < size; x++) {
                Vector3d normal = face.direction(Face.coordinate(x, size), Face.coordinate(y, size), new Vector3d())
                        .normalize();
                Vector3d sliver = light.irradiance().mul(-Math.max(0, normal.dot(light.direction())), new Vector3d());
                taken.forEach(patch -> sliver.fma(patch.solidAngle() * patch.meanCosine(normal), patch.radiance()));
                for (int channel = 0; channel < 3; channel++) {
                    rgba[4 * x + channel] = (float) Math.max(0, rgba[4 * x + channel] + sliver.get(channel) / Math.PI);
                }
            }
        });
    }
}
