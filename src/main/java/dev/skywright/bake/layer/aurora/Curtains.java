package dev.skywright.bake.layer.aurora;

import dev.skywright.bake.layer.shared.Noise;
import dev.skywright.core.Curves;
import dev.skywright.scene.layer.Aurora;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.joml.SimplexNoise;
import org.joml.Vector2d;
import org.joml.Vector3dc;

/** Lays out an aurora's curtains as rows of {@link Column}s. They run along X, and lengths are kilometres. */
final class Curtains {
    private static final double EARTH_RADIUS = 6360;
    private static final double BASE = 100;

    /** Half a curtain's length. Its ends lie below the horizon. */
    private static final double HALF_LENGTH = 1300;

    /** The wavelengths of the shears that fold a curtain. */
    private static final double[] FOLDS = {26, 60, 110, 190, 300, 520, 1000};

    /** The direction along which each shear varies, in radians from X. Slanted ones make folds that overhang. */
    private static final double[] SLANTS = {0.1, -0.3, 0.9, 0, 1.3, -0.2, 0.2};

    /** How far each shear moves a curtain at most, in wavelengths. */
    private static final double[] DEPTHS = {0.08, 0.14, 0.14, 0.3, 0.3, 0.28, 0.2};

    /** The distance between a curtain's curls, and their radius. */
    private static final double CURL_SPACING = 230;

    private static final double CURL_RADIUS = 48;

    /** The distance between the single rays that stand beside a curtain. */
    private static final double STRAY_SPACING = 3;

    /** The distance between neighbouring columns, in radii. Up to this, their sum shows no ripple. */
    private static final double PITCH = 0.45;

    private final Aurora aurora;
    private final Vector3dc shift;
    private final double[] slantCosines =
            Arrays.stream(SLANTS).map(StrictMath::cos).toArray();
    private final double[] slantSines =
            Arrays.stream(SLANTS).map(StrictMath::sin).toArray();
    private final double driftX;
    private final double driftY;

    /** The rows of columns that make up one curtain. */
    private enum Part {
        RAYS(0.0065, 1.5),
        SHEET(0.022, 4),
        GLOW(0.4, 60);

        /** A column's radius over its distance. */
        final double angle;

        final double softness;

        Part(double angle, double softness) {
            this.angle = angle;
            this.softness = softness;
        }
    }

    Curtains(Aurora aurora) {
        this.aurora = aurora;
        shift = Noise.shift(aurora.seed(), 20);
        // Time goes round a circle in the noise, so that nothing jumps at midnight.
        double phase = 2 * Math.PI * aurora.elapsed() / 24;
        driftX = 2 * StrictMath.cos(phase);
        driftY = 2 * StrictMath.sin(phase);
    }

    List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        for (int curtain = 0; curtain < aurora.curtains(); curtain++) {
            for (Part part : Part.values()) {
                addRow(curtain, part, columns);
            }
            addStrays(curtain, columns);
        }
        return columns;
    }

    private void addRow(int curtain, Part part, List<Column> columns) {

        for (double along = -HALF_LENGTH; along < HALF_LENGTH; ) {
            Vector2d place = placeAt(curtain, along);
            double stretch = Math.max(0.2, placeAt(curtain, along + 0.5).distance(place) / 0.5);
            double radius = part.angle * Column.range(place.x, place.y);
            double step = PITCH * radius / (part == Part.GLOW ? 1.5 : stretch);
            double length = part == Part.GLOW ? step : step * stretch;
            columns.add(columnAt(curtain, part, along, step, place, radius, length));
            along += step;
        }
    }

    /** {@code step} is the distance to the next column before folding, and {@code length} what it stands for after. */
    private Column columnAt(
            int curtain, Part part, double along, double step, Vector2d place, double radius, double length) {
        int stream = 10 * (curtain + 1);
        double strength = length * strengthAt(curtain, along);
        double height = aurora.height() * (1 + 0.4 * noise(stream + 2, along / 240));
        double base = BASE + 5 * noise(stream + 3, along / 150) - place.lengthSquared() / (2 * EARTH_RADIUS);
        double top = 0.3 * StrictMath.exp(1.1 * noise(stream + 4, along / 500));
        // Stretches that break into rays alternate with smooth ones.
        double rayed = aurora.rays() * Curves.smoothstep(-1.1, 0.6, noise(stream + 9, along / 170));
        switch (part) {
            case RAYS -> {
                double ray = rayAt(stream + 5, along, step);
                strength *= 0.7 * rayed * StrictMath.exp(1.3 * ray - 0.3);
                height *= StrictMath.exp(0.3 * ray);
                base -= 1.5 * ray;
            }
            case SHEET -> {
                strength *= (1 - 0.8 * rayed) * StrictMath.exp(0.6 * aurora.rays() * rayAt(stream + 5, along, step));
                height *= 0.75;
            }
            case GLOW -> {
                strength *= 0.42 * aurora.glow();
                base += 10;
            }
        }
        return new Column(place.x, place.y, radius, strength, base, height, part.softness, top);
    }

    private double strengthAt(int curtain, double along) {
        int stream = 10 * (curtain + 1);
        double surge = noise(stream, along / 420) + 0.45 * noise(stream + 1, along / 110);
        double share = Math.min(1, aurora.curtains() - curtain) / (1 + 0.45 * curtain);
        return share
                * StrictMath.exp(1.4 * surge - 0.35)
                * Curves.smoothstep(HALF_LENGTH, 0.6 * HALF_LENGTH, Math.abs(along));
    }

    /** Tall, single rays on both sides of a curtain. Seen from below, they converge into a corona. */
    private void addStrays(int curtain, List<Column> columns) {
        SplittableRandom random = new SplittableRandom(31L * aurora.seed() + curtain);
        for (double along = -HALF_LENGTH; along < HALF_LENGTH; along += STRAY_SPACING) {
            double aside = random.nextDouble(-1, 1);
            Vector2d place = placeAt(curtain, along).add(random.nextDouble(-10, 10), 55 * aside * Math.abs(aside));
            double range = Column.range(place.x, place.y);
            double flicker = StrictMath.exp(1.6 * noise(9, random.nextDouble(200)));
            // Far ones would only blur the curtain.
            double near = Curves.smoothstep(420, 160, range);
            columns.add(new Column(
                    place.x,
                    place.y,
                    range * random.nextDouble(0.014, 0.05),
                    0.22 * STRAY_SPACING * aurora.rays() * near * flicker * strengthAt(curtain, along),
                    BASE + random.nextDouble(30, 60) - place.lengthSquared() / (2 * EARTH_RADIUS),
                    aurora.height() * random.nextDouble(0.7, 1.4),
                    55,
                    0.6));
        }
    }

    /** Noise along a curtain, without the octaves that columns a step apart cannot hold. */
    private double rayAt(int stream, double along, double step) {
        double sum = 0;
        double wavelength = 30;
        for (int octave = 0; octave < 4; octave++) {
            sum += 0.6 * noise(stream + octave, along / wavelength) * Curves.smoothstep(0.6, 0.25, step / wavelength);
            wavelength /= 2.5;
        }
        return sum;
    }

    /** Twists a straight line into curls, and then shears it again and again, which folds it without a crossing. */
    private Vector2d placeAt(int curtain, double along) {
        int side = curtain % 2 == 0 ? 1 : -1;
        int rank = (curtain + 1) / 2;
        double centre = CURL_SPACING * Math.rint(along / CURL_SPACING + 0.37 * curtain) - CURL_SPACING * 0.37 * curtain;
        double fromCentre = along - centre;
        double twist = aurora.folds()
                * (2.1 + 1.6 * noise(8, centre / 100 + 7 * curtain))
                * StrictMath.exp(-Curves.square(fromCentre / CURL_RADIUS))
                * Curves.smoothstep(CURL_SPACING / 2, CURL_RADIUS, Math.abs(fromCentre));
        double x = centre + fromCentre * StrictMath.cos(twist);
        double z = side * rank * aurora.spacing() + fromCentre * StrictMath.sin(twist);
        for (int fold = 0; fold < FOLDS.length; fold++) {
            double wave = noise(fold, (x * slantCosines[fold] + z * slantSines[fold]) / FOLDS[fold]);
            double moved = DEPTHS[fold] * aurora.folds() * FOLDS[fold] * wave;
            x -= moved * slantSines[fold];
            z += moved * slantCosines[fold];
        }
        return new Vector2d(x, z + aurora.distance());
    }

    private double noise(int stream, double at) {
        return SimplexNoise.noise((float) (at + shift.x() + driftX), (float) (shift.y() + 3.7 * stream + driftY));
    }
}
