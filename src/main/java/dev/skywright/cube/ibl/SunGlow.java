package dev.skywright.cube.ibl;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.projection.CubeSampler;
import dev.skywright.cube.projection.Equirect;
import dev.skywright.cube.projection.Reprojector;
import dev.skywright.image.Image;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;

/**
 * Locates a sun inside a blown-out area, from the glow around that area. The area's own centre will not do: the horizon
 * cuts it off and haze widens it. So each clipped cell is tried as the sun, by fitting two clear-sky models to the
 * unclipped sky nearby. Only red is used, since it clips last in a blue sky and first at a low sun.
 *
 * @param direction the mean of the tried cells, weighted by how well they explain the glow
 * @param clear whether the glow is that of a clear sky. If not, the direction is little more than the area's centre
 * @param radius degrees of the largest circle of clipped sky
 */
public record SunGlow(Vector3dc direction, boolean clear, double radius) {
    private static final int WIDTH = 256;
    private static final int ROWS = WIDTH / 4;

    /** A cell with this share of the sky's peak counts as clipped. It is 250 in 255. */
    private static final double CLIPPED = 0.955;

    private static final int MOST_TRIED = 500;
    private static final int MOST_SAMPLES = 1500;
    private static final int LEAST_SAMPLES = 20;

    /** Relative differences well above this are clouds or trees, and count for little. */
    private static final double NOISE = 0.03;

    private static final int REWEIGHTINGS = 3;

    /** A cell's weight falls with this power of its error, and more gently among clouds. */
    private static final double SHARPNESS = 25;

    /** Clear skies measured 0.2 to 1.3, and cloudy ones 1.4 to 5. */
    private static final double CLEAR_ERROR = 1.35;

    /** {@code roughness} is the second difference of the logarithm of {@code red}. */
    private record Cell(Vector3dc direction, double area, double red, double roughness) {}

    /** The largest circle of clipped sky above the horizon, with its radius in radians. */
    private record Blot(Vector3dc centre, double radius) {}

    /** Empty if too little unclipped sky is left. */
    public static Optional<SunGlow> find(Cubemap sky, Progress progress) {
        List<Cell> cells = cellsOf(new Reprojector(new CubeSampler(sky), SkyRotation.NONE, false)
                .draw(Equirect.PROJECTION, WIDTH / 4, progress));
        double white = CLIPPED * cells.stream().mapToDouble(Cell::red).max().orElseThrow();
        List<Cell> clipped = cells.stream().filter(cell -> cell.red >= white).toList();
        List<Cell> unclipped = cells.stream().filter(cell -> cell.red < white).toList();
        Blot blot = thinned(clipped, MOST_TRIED).stream()
                .map(cell -> new Blot(cell.direction, clearance(cell.direction, unclipped)))
                .max(Comparator.comparingDouble(Blot::radius))
                .orElseThrow();
        double reach = Math.toRadians(30) + 3 * blot.radius;
        // The lowest row is mostly land.
        List<Cell> samples = thinned(
                within(unclipped, blot.centre, reach).stream()
                        .filter(cell -> cell.direction.y() > Math.toRadians(1))
                        .toList(),
                MOST_SAMPLES);
        if (samples.size() < LEAST_SAMPLES) {
            return Optional.empty();
        }
        double[] weights = samples.stream()
                .mapToDouble(cell -> {
                    double angle = angle(cell.direction, blot.centre);
                    return cell.area
                            * (1 - angle / reach)
                            / (angle + blot.radius)
                            / (1 + square(cell.roughness / NOISE));
                })
                .toArray();
        List<Cell> tried = thinned(within(clipped, blot.centre, 1.5 * blot.radius + Math.toRadians(2)), MOST_TRIED);
        List<Double> errors = Parallel.map(tried, progress.silent(), cell -> error(cell.direction, samples, weights));
        double least = Collections.min(errors);
        double sharpness = SHARPNESS / square(Math.max(1, least / CLEAR_ERROR));
        Vector3d mean = new Vector3d();
        for (int index = 0; index < tried.size(); index++) {
            Cell cell = tried.get(index);
            mean.fma(cell.area * StrictMath.pow(least / errors.get(index), sharpness), cell.direction);
        }
        return Optional.of(new SunGlow(mean.normalize(), least < CLEAR_ERROR, Math.toDegrees(blot.radius)));
    }

    /** The upper half of a panorama. */
    private static List<Cell> cellsOf(Image panorama) {
        List<Cell> cells = new ArrayList<>();
        for (int y = 0; y < ROWS; y++) {
            double elevation = 90 - 90.0 * (y + 0.5) / ROWS;
            for (int x = 0; x < WIDTH; x++) {
                double twice = 2 * logRed(panorama, x, y);
                double across = logRed(panorama, x - 1, y) + logRed(panorama, x + 1, y) - twice;
                double down = logRed(panorama, x, Math.max(0, y - 1)) + logRed(panorama, x, y + 1) - twice;
                cells.add(new Cell(
                        new Bearing(360 * (x + 0.5) / WIDTH - 180, elevation).direction(),
                        StrictMath.cos(Math.toRadians(elevation)),
                        StrictMath.exp(twice / 2),
                        Math.max(Math.abs(across), Math.abs(down))));
            }
        }
        return cells;
    }

    private static double logRed(Image panorama, int x, int y) {
        return StrictMath.log(Math.max(0, panorama.pixel(Math.floorMod(x, WIDTH), y)[0]) + 1e-3);
    }

    /** The angle to the nearest unclipped cell or to the horizon. */
    private static double clearance(Vector3dc direction, List<Cell> unclipped) {
        double cosine = Math.sqrt(1 - square(direction.y()));
        for (Cell cell : unclipped) {
            cosine = Math.max(cosine, cell.direction.dot(direction));
        }
        return StrictMath.acos(Math.min(1, cosine));
    }

    private static List<Cell> within(List<Cell> cells, Vector3dc centre, double radians) {
        return cells.stream()
                .filter(cell -> angle(cell.direction, centre) < radians)
                .toList();
    }

    private static List<Cell> thinned(List<Cell> cells, int most) {
        List<Cell> shuffled = new ArrayList<>(cells);
        Collections.shuffle(shuffled, new Random(0));
        return shuffled.subList(0, Math.min(most, cells.size()));
    }

    /**
     * How badly a sun in this direction explains the samples, as the geometric mean of two models' errors. One is a
     * function of the angle from the sun times one of the elevation, like Perez's sky, and puts a sun too high. The other
     * adds glare and airlight that fall as one over that angle, and puts it too low.
     */
    private static double error(Vector3dc sun, List<Cell> samples, double[] weights) {
        Vector4d[] product = new Vector4d[samples.size()];
        Vector4d[] sum = new Vector4d[samples.size()];
        for (int index = 0; index < product.length; index++) {
            Cell cell = samples.get(index);
            double angle = angle(cell.direction, sun) + 0.02;
            double airMass = 1 / (cell.direction.y() + 0.2);
            product[index] = new Vector4d(1, StrictMath.log(angle), angle, StrictMath.log(cell.direction.y() + 0.25));
            sum[index] = new Vector4d(1, airMass, 1 / angle, airMass / angle).div(cell.red);
        }
        return Math.sqrt(fitError(product, index -> StrictMath.log(samples.get(index).red), weights)
                * fitError(sum, index -> 1, weights));
    }

    /** The mean Cauchy loss of a linear fit, by iteratively reweighted least squares. */
    private static double fitError(Vector4d[] terms, IntToDoubleFunction target, double[] weights) {
        double[] targets = IntStream.range(0, terms.length).mapToDouble(target).toArray();
        double[] misfits = new double[terms.length];
        for (int round = 0; round < REWEIGHTINGS; round++) {
            Vector4d[] normal = {
                new Vector4d(1e-9, 0, 0, 0),
                new Vector4d(0, 1e-9, 0, 0),
                new Vector4d(0, 0, 1e-9, 0),
                new Vector4d(0, 0, 0, 1e-9)
            };
            Vector4d solution = new Vector4d(0);
            for (int index = 0; index < terms.length; index++) {
                double weight = weights[index] / (1 + misfits[index]);
                solution.fma(weight * targets[index], terms[index]);
                for (int column = 0; column < 4; column++) {
                    normal[column].fma(weight * terms[index].get(column), terms[index]);
                }
            }
            new Matrix4d(normal[0], normal[1], normal[2], normal[3]).invert().transform(solution);
            Arrays.setAll(misfits, index -> square((targets[index] - solution.dot(terms[index])) / NOISE));
        }
        double loss = IntStream.range(0, terms.length)
                .mapToDouble(index -> weights[index] * StrictMath.log1p(misfits[index]))
                .sum();
        // A singular fit is a bad one, and the floor keeps a perfect one from dividing by zero.
        return Double.isFinite(loss) ? 1e-9 + loss / Arrays.stream(weights).sum() : Float.MAX_VALUE;
    }

    private static double angle(Vector3dc first, Vector3dc second) {
        return StrictMath.acos(Math.max(-1, Math.min(1, first.dot(second))));
    }

    private static double square(double value) {
        return value * value;
    }
}
