package dev.skywright.scene.time;

import dev.skywright.scene.value.Vec3;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * How bright each part of the sky is shown. Real light falls by some twenty stops from noon to a moonlit night. Like an
 * eye, this takes back most of them, but not all, so that dusk is still darker than day. Every value is continuous.
 *
 * @param sunElevation in degrees
 * @param moonElevation in degrees
 * @param moonLit the lit part of the moon's disc; 0 for a sky without a moon
 */
public record Adaptation(double sunElevation, double moonElevation, double moonLit) {
    /** The sun's elevations, from high to low, at which the two tables below hold. */
    private static final double[] ELEVATIONS = {30, 12, 8, 5, 3, 1.5, 0, -2, -4, -6, -8, -10, -12, -15, -18};

    /** The default atmosphere's mean luminance falls by 2.6, 9.3 and 17.4 stops to the elevations 0, -6 and -12. */
    private static final double[] STOPS = {0, 0.2, 0.4, 0.7, 1.05, 1.45, 2, 3.3, 5.2, 7.3, 9, 10.4, 11.6, 12.8, 13};

    /** The light on the land after those stops, against noon's. */
    private static final double[] AMBIENT = {
        1, 0.8, 0.68, 0.55, 0.45, 0.38, 0.3, 0.22, 0.15, 0.09, 0.05, 0.03, 0.02, 0.015, 0.015
    };

    private static final double AMBIENT_OF_FULL_MOON = 0.06;

    /** Air of 8 km's depth, as optical depths for red, green and blue. */
    private static final Vector3dc ZENITH_DEPTH = new Vector3d(0.06, 0.1, 0.18);

    static double smoothstep(double from, double to, double value) {
        double t = Math.max(0, Math.min(1, (value - from) / (to - from)));
        return t * t * (3 - 2 * t);
    }

    private double lookUp(double[] table) {
        double elevation = Math.max(ELEVATIONS[ELEVATIONS.length - 1], Math.min(ELEVATIONS[0], sunElevation));
        int lower = 1;
        while (ELEVATIONS[lower] > elevation) {
            lower++;
        }
        double part = (elevation - ELEVATIONS[lower]) / (ELEVATIONS[lower - 1] - ELEVATIONS[lower]);
        return table[lower] + part * (table[lower - 1] - table[lower]);
    }

    /** The stops by which sunlight is raised. */
    public double stops() {
        return Vec3.tidy(lookUp(STOPS));
    }

    /** Whether any of the sun's light is left in the sky. */
    public boolean hasTwilight() {
        return sunElevation > ELEVATIONS[ELEVATIONS.length - 1];
    }

    /** 0 by day, and 1 once the moon and the night's own glow light the sky. */
    public double night() {
        return smoothstep(-3, -11, sunElevation);
    }

    /**
     * How far the white balance is moved for the blue hour, from 0 to 1. Air that is marched at only three wavelengths
     * misses most of the orange that ozone absorbs, so its twilight is magenta where the real one is blue.
     */
    public double blueHour() {
        return smoothstep(1.5, -4, sunElevation) * smoothstep(-13, -5, sunElevation);
    }

    /** The moon's light above the air, against a full moon's at night. */
    public double moonlight() {
        return night() * moonLit * Math.sqrt(moonLit) * smoothstep(-9, -1, moonElevation);
    }

    /** The part of it that reaches the land directly. */
    public double directMoonlight() {
        return moonlight() * smoothstep(-1, 12, moonElevation);
    }

    /** The part of the sun's light that reaches the land directly. */
    public double directSunlight() {
        return smoothstep(-1, 5, sunElevation);
    }

    /** The linear colour of that light, whose brightest channel is 1. */
    public Vector3d sunColor() {
        double airMass = 1 / (StrictMath.sin(Math.toRadians(Math.max(0, sunElevation))) + 0.04);
        return new Vector3d(
                1,
                StrictMath.exp(airMass * (ZENITH_DEPTH.x() - ZENITH_DEPTH.y())),
                StrictMath.exp(airMass * (ZENITH_DEPTH.x() - ZENITH_DEPTH.z())));
    }

    /** Multiplies the layers of one fixed colour. */
    public double ambient() {
        return lookUp(AMBIENT) + AMBIENT_OF_FULL_MOON * directMoonlight();
    }

    /** The brightest stars come out as civil twilight ends, and a bright moon drowns the faint ones. */
    public double stars() {
        double dusk = smoothstep(-4, -15, sunElevation);
        return dusk * dusk * (1 - 0.6 * directMoonlight());
    }

    /** An aurora comes out with the stars, and outshines the moonlight. */
    public double aurora() {
        double dusk = smoothstep(-4, -13, sunElevation);
        return dusk * dusk;
    }

    /** The Milky Way needs a darker sky than the stars do. */
    public double milkyWay() {
        return smoothstep(-10, -17, sunElevation) * (1 - 0.85 * directMoonlight());
    }

    /** By day the moon is about as bright as the sky in front of it. */
    public double moonDisc() {
        return 0.3 + 0.7 * smoothstep(4, -8, sunElevation);
    }

    /** Its halo needs a dark sky, and sets with it. */
    public double moonHalo() {
        return smoothstep(0, -8, sunElevation) * smoothstep(-5, 3, moonElevation);
    }
}
