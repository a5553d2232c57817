package dev.skywright.cube.projection;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.Rotations;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.projection.Reprojector.Sampling;
import dev.skywright.image.Image;
import dev.skywright.image.PixelWeights;
import dev.skywright.image.ResamplingAxis;
import dev.skywright.image.Taps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.joml.Matrix3d;
import org.joml.Vector3d;

/**
 * Draws the six faces of a level equirectangular panorama together. A quarter turn about the vertical, and a mirroring
 * in the horizon, take texels to texels and pixels to pixels. So footprints are listed for an eighth of the cube, the
 * upper half of the front and a quadrant of the top, and each list is applied eight times.
 */
final class SymmetricCube {
    private static final int QUARTER_TURNS = 4;
    /** A tile's height in samples. Its width is {@link EquirectFootprints#BATCH}. */
    private static final int TILE_HEIGHT = 64;
    /** Filtered tiles overlap by half a texel, which would be much of a smaller one. */
    private static final int LEAST_TILE_SIDE = 8;

    private final Image panorama;
    private final Image flipped;
    private final int size;
    private final Function<Face, Sampling> samplings;
    private final Cubemap cube;

    /** Texels of the front or the top, with the copies that share their footprints. */
    private record Tile(Sampling sampling, List<Copy> copies, int left, int top, int width, int height) {}

    /** One symmetry: where it reads the panorama, and where a step right or down leads on the face that it writes. */
    private record Copy(Image source, int shift, Image target, int rightX, int rightY, int downX, int downY) {}

    SymmetricCube(Image panorama, int size, Function<Face, Sampling> samplings) {
        this.panorama = panorama;
        this.size = size;
        this.samplings = samplings;
        flipped = panorama.flipped();
        cube = new Cubemap(
                Parallel.map(Face.ALL, Progress.NONE, face -> new Image(size, size, panorama.filteredFormat())));
    }

    /** Whether a quarter turn is a whole number of pixels, and no texel is its own mirror image. */
    static boolean suits(Image panorama, SkyRotation rotation, int size) {
        return panorama.width() % QUARTER_TURNS == 0
                && size % 2 == 0
                && rotation.asYaw().isPresent();
    }

    Cubemap draw(Progress progress) {
        // The slowest tiles, at the pole, go first.
        List<Tile> tiles = tiles(Face.PY, size / 2);
        Collections.reverse(tiles);
        tiles.addAll(tiles(Face.PZ, size));
        Sampling sampling = tiles.get(0).sampling;
        ResamplingAxis axis =
                sampling.isFine() ? ResamplingAxis.of(sampling.faceSize(), sampling.margin(), size) : null;
        Parallel.each(tiles.size(), progress, index -> {
            if (axis == null) {
                drawDirectly(tiles.get(index));
            } else {
                drawFiltered(tiles.get(index), axis, progress);
            }
        });
        return cube;
    }

    /** Covers the upper half of a face, as far as column {@code width}. */
    private List<Tile> tiles(Face face, int width) {
        Sampling sampling = samplings.apply(face);
        List<Copy> copies = copiesOf(face);
        int tileWidth = Math.max(LEAST_TILE_SIDE, EquirectFootprints.BATCH * size / sampling.faceSize());
        int tileHeight = Math.max(LEAST_TILE_SIDE, TILE_HEIGHT * size / sampling.faceSize());
        List<Tile> tiles = new ArrayList<>();
        for (int top = 0; top < size / 2; top += tileHeight) {
            for (int left = 0; left < width; left += tileWidth) {
                tiles.add(new Tile(
                        sampling,
                        copies,
                        left,
                        top,
                        Math.min(tileWidth, width - left),
                        Math.min(tileHeight, size / 2 - top)));
            }
        }
        return tiles;
    }

    private List<Copy> copiesOf(Face face) {
        List<Copy> copies = new ArrayList<>();
        for (int up : new int[] {1, -1}) {
            for (int turns = 0; turns < QUARTER_TURNS; turns++) {
                Matrix3d symmetry = Rotations.aboutY(turns * Math.PI / 2).scale(1, up, 1);
                Face target = Face.of(symmetry.transform(face.centre(), new Vector3d()));
                Vector3d right =
                        symmetry.transform(face.right(), new Vector3d()).round();
                Vector3d down = symmetry.transform(face.down(), new Vector3d()).round();
                copies.add(new Copy(
                        up > 0 ? panorama : flipped,
                        turns * panorama.width() / QUARTER_TURNS,
                        cube.face(target),
                        (int) right.dot(target.right()),
                        (int) right.dot(target.down()),
                        (int) down.dot(target.right()),
                        (int) down.dot(target.down())));
            }
        }
        return copies;
    }

    private void drawDirectly(Tile tile) {
        EquirectFootprints footprints = new EquirectFootprints(panorama, tile.sampling.newRay());
        Taps taps = new Taps(panorama.width(), panorama.height(), tile.width);
        float[] rgba = new float[4 * tile.width];
        Image line = new Image(tile.width, 1, cube.format());
        for (int y = tile.top; y < tile.top + tile.height; y++) {
            footprints.listExactly(tile.sampling.row(y), tile.left, tile.width, taps);
            for (Copy copy : tile.copies) {
                Arrays.fill(rgba, 0);
                taps.addTo(copy.source, copy.shift, rgba, 0);
                line.writeRow(0, rgba);
                place(line, copy, tile.left, y);
            }
        }
    }

    private void drawFiltered(Tile tile, ResamplingAxis axis, Progress progress) {
        EquirectFootprints footprints = new EquirectFootprints(panorama, tile.sampling.newRay());
        Taps taps = new Taps(panorama.width(), panorama.height(), EquirectFootprints.BATCH);
        int first = axis.start(tile.left);
        int count = axis.end(tile.left + tile.width - 1) - first;
        float[] fine = new float[4 * count];
        float[][][] sums = new float[tile.copies.size()][tile.height][fine.length];
        PixelWeights angles = new FaceWeights(tile.sampling.faceSize(), tile.sampling.margin(), size);
        float[] weights = new float[count];
        float[][] weightSums = new float[tile.height][count];
        for (int row = axis.start(tile.top); row < axis.end(tile.top + tile.height - 1); row++) {
            progress.checkCancelled();
            footprints.listExactly(tile.sampling.row(row), first, count, taps);
            angles.fill(row, first, weights);
            axis.spread(weights, row, weightSums, tile.top);
            for (int index = 0; index < sums.length; index++) {
                Copy copy = tile.copies.get(index);
                Arrays.fill(fine, 0);
                taps.addTo(copy.source, copy.shift, fine, 0);
                PixelWeights.multiply(fine, weights);
                axis.spread(fine, row, sums[index], tile.top);
            }
        }
        float[][] totals = new float[tile.height][tile.width];
        for (int y = 0; y < tile.height; y++) {
            axis.filterScalars(weightSums[y], first, totals[y], tile.left);
        }
        float[] rgba = new float[4 * tile.width];
        Image line = new Image(tile.width, 1, cube.format());
        for (int index = 0; index < sums.length; index++) {
            for (int y = 0; y < tile.height; y++) {
                axis.filter(sums[index][y], first, rgba, tile.left);
                PixelWeights.divide(rgba, totals[y]);
                line.writeRow(0, rgba);
                place(line, tile.copies.get(index), tile.left, tile.top + y);
            }
        }
    }

    /** Puts a run of texels, which starts at (x, y) on the tile's own face, where the symmetry takes it. */
    private void place(Image line, Copy copy, int x, int y) {
        int words = line.format().words();
        int[] texels = line.row(0);
        int column = coordinate(copy.rightX, x) + coordinate(copy.downX, y);
        int row = coordinate(copy.rightY, x) + coordinate(copy.downY, y);
        if (copy.rightX == 1) {
            System.arraycopy(texels, 0, copy.target.row(row), column * words, texels.length);
            return;
        }
        for (int word = 0; word < words; word++) {
            for (int texel = 0; texel < line.width(); texel++) {
                copy.target.row(row + texel * copy.rightY)[(column + texel * copy.rightX) * words + word] =
                        texels[texel * words + word];
            }
        }
    }

    /** How far along an axis {@code steps} lead, counted from its far end if they go backward. */
    private int coordinate(int direction, int steps) {
        return direction < 0 ? size - 1 - steps : direction * steps;
    }
}
