package dev.skywright.cube.repair;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.projection.CubeSampler;
import dev.skywright.cube.projection.Environment;
import dev.skywright.cube.projection.Equirect;
import dev.skywright.cube.projection.Projection;
import dev.skywright.cube.projection.Ray;
import dev.skywright.cube.projection.SphereEnlarger;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.enlarge.Magnification;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A sky's own texels, as a panorama or as a cube, for tools that work by direction. It is immutable: an edit gives a
 * new canvas, which shares the rows that were not touched.
 */
public final class Canvas {
    private static final int BLOCK = 32;

    /** One panorama, or six faces. */
    private final List<Image> sheets;

    private final List<Projection.Rays> rays;

    /** During {@link #editedInPlace}, the rows of each sheet that no other canvas shares. Otherwise empty. */
    private final List<BitSet> ownRows;

    /** Changes one texel. It is called from several threads. */
    public interface TexelEdit {
        /** {@code direction} is a unit vector, and {@code rgba} the texel's premultiplied radiance. */
        void apply(Vector3dc direction, float[] rgba);
    }

    /** Changes a run of texels in a row. A cube's sheets are in the order of {@link Face}. */
    public interface SpanEdit {
        void apply(int sheet, int left, int y, float[] rgba);
    }

    private record Block(int sheet, int left, int top, int width, int height) {}

    /** Some of a canvas's texels, kept to take an edit back. */
    public static final class Backup {
        private final Map<Block, Image> blocks;

        private Backup(Map<Block, Image> blocks) {
            this.blocks = blocks;
        }

        public long bytes() {
            return blocks.values().stream().mapToLong(Image::bytes).sum();
        }
    }

    private Canvas(List<Image> sheets, List<Projection.Rays> rays) {
        this(sheets, rays, List.of());
    }

    private Canvas(List<Image> sheets, List<Projection.Rays> rays, List<BitSet> ownRows) {
        this.ownRows = ownRows;
        this.sheets = sheets;
        this.rays = rays;
    }

    public static Canvas of(Cubemap cube) {
        return new Canvas(
                cube.faces(),
                Face.ALL.stream()
                        .map(face -> Projection.of(face).rays(cube.size()))
                        .toList());
    }

    /** Of a panorama that is twice as wide as high, and as wide as a multiple of four. Any other needs a cube. */
    public static Optional<Canvas> of(Equirect panorama) {
        Image image = panorama.image();
        return image.width() == 2 * image.height() && image.width() % 4 == 0
                ? Optional.of(new Canvas(List.of(image), List.of(Equirect.PROJECTION.rays(panorama.faceSize()))))
                : Optional.empty();
    }

    public Optional<Cubemap> asCube() {
        return sheets.size() == 1 ? Optional.empty() : Optional.of(new Cubemap(sheets));
    }

    public Environment environment() {
        return sheets.size() == 1 ? new Equirect(sheets.get(0)) : new CubeSampler(new Cubemap(sheets));
    }

    /** The same, enlarged for a cube of {@code size} if it has less detail. */
    public Environment environment(int size, Magnification filter, Progress progress) {
        int wanted = SphereEnlarger.sizeBeforeResampling(environment().faceSize(), size, filter);
        return sheets.size() == 1
                ? new Equirect(SphereEnlarger.panorama(sheets.get(0), wanted, filter, true, progress))
                : new CubeSampler(SphereEnlarger.cube(new Cubemap(sheets), wanted, filter, true, progress));
    }

    public boolean isOpaque() {
        return sheets.stream().allMatch(Image::isOpaque);
    }

    public long bytes() {
        return sheets.size() * sheets.get(0).bytes();
    }

    /** The radians across the largest texel. */
    public double texelAngle() {
        return sheets.size() == 1
                ? Math.PI / sheets.get(0).height()
                : 2.0 / sheets.get(0).height();
    }

    /** The same canvas in a format that has alpha. */
    public Canvas withAlpha() {
        PixelFormat format = sheets.get(0).format().isHdr()
                ? PixelFormat.RGBA_FLOAT
                : sheets.get(0).format();
        return map(sheet -> sheet.convert(format));
    }

    List<Image> sheets() {
        return sheets;
    }

    /** A canvas of other sheets of the same size. */
    Canvas map(UnaryOperator<Image> change) {
        return new Canvas(sheets.stream().map(change).toList(), rays);
    }

    /** Sets {@code rgba} to the radiance in a direction, interpolated between the four nearest texels. */
    public void sample(Vector3dc direction, float[] rgba) {
        Arrays.fill(rgba, 0);
        if (sheets.size() == 1) {
            samplePanorama(direction, rgba);
            return;
        }
        Face face = Face.of(direction);
        int size = sheets.get(0).width();
        double x = (face.u(direction) + 1) * size / 2 - 0.5;
        double y = (face.v(direction) + 1) * size / 2 - 0.5;
        for (int corner = 0; corner < 4; corner++) {
            int column = (int) Math.floor(x) + corner % 2;
            int row = (int) Math.floor(y) + corner / 2;
            float weight = (float) ((1 - Math.abs(x - column)) * (1 - Math.abs(y - row)));
            Face holder = face;
            if (column < 0 || row < 0 || column == size || row == size) {
                Vector3d beyond =
                        face.direction(Face.coordinate(column, size), Face.coordinate(row, size), new Vector3d());
                holder = Face.of(beyond);
                column = Math.min(size - 1, (int) ((holder.u(beyond) + 1) * size / 2));
                row = Math.min(size - 1, (int) ((holder.v(beyond) + 1) * size / 2));
            }
            Image sheet = sheets.get(holder.ordinal());
            sheet.format().add(sheet.row(row), column, weight, rgba, 0);
        }
    }

    private void samplePanorama(Vector3dc direction, float[] rgba) {
        Image image = sheets.get(0);
        double x = Equirect.u(direction) * image.width() - 0.5;
        double y = Equirect.v(direction) * image.height() - 0.5;
        for (int corner = 0; corner < 4; corner++) {
            int column = (int) Math.floor(x) + corner % 2;
            int row = (int) Math.floor(y) + corner / 2;
            float weight = (float) ((1 - Math.abs(x - column)) * (1 - Math.abs(y - row)));
            int[] words = image.row(Math.max(0, Math.min(image.height() - 1, row)));
            image.format().add(words, Math.floorMod(column, image.width()), weight, rgba, 0);
        }
    }

    /** The canvas with the texels inside a cap edited. */
    public Canvas edited(Cap cap, TexelEdit edit, Progress progress) {
        double leastCosine = cap.leastCosine();
        return editedBySpan(
                cap,
                (sheet, left, y, rgba) -> {
                    Ray ray = new Ray();
                    float[] texel = new float[4];
                    for (int x = 0; x < rgba.length / 4; x++) {
                        rays.get(sheet).aim(left + x, y, ray);
                        if (ray.direction.normalize().dot(cap.centre()) >= leastCosine) {
                            System.arraycopy(rgba, 4 * x, texel, 0, 4);
                            edit.apply(ray.direction, texel);
                            System.arraycopy(texel, 0, rgba, 4 * x, 4);
                        }
                    }
                },
                progress);
    }

    /** The same for runs of texels, which may reach a little beyond the cap. */
    public Canvas editedBySpan(Cap cap, SpanEdit edit, Progress progress) {
        List<Block> blocks = blocksIn(cap);
        Map<Block, Image> changed = new ConcurrentHashMap<>();
        // An edit may sample this canvas, so nothing is pasted until all blocks are done.
        Parallel.each(blocks.size(), progress, index -> edited(blocks.get(index), edit)
                .ifPresent(texels -> changed.put(blocks.get(index), texels)));
        return pasted(changed);
    }

    /** The block's new texels, or empty if the edit changes none. */
    private Optional<Image> edited(Block block, SpanEdit edit) {
        Image sheet = sheets.get(block.sheet);
        PixelFormat format = sheet.format();
        Image texels = new Image(block.width, block.height, format);
        float[] before = new float[4 * block.width];
        boolean changed = false;
        for (int y = 0; y < block.height; y++) {
            int[] row = texels.row(y);
            System.arraycopy(sheet.row(block.top + y), block.left * format.words(), row, 0, row.length);
            Arrays.fill(before, 0);
            for (int x = 0; x < block.width; x++) {
                format.add(row, x, 1, before, 4 * x);
            }
            float[] after = before.clone();
            edit.apply(block.sheet, block.left, block.top + y, after);
            for (int at = 0; at < after.length; at += 4) {
                // A texel that the edit left alone keeps its very bits.
                if (!Arrays.equals(before, at, at + 4, after, at, at + 4)) {
                    format.store(after, at, row, at / 4);
                    changed = true;
                }
            }
        }
        return changed ? Optional.of(texels) : Optional.empty();
    }

    /**
     * The result of a series of edits that copies each row at most once. This canvas is unchanged, but within
     * {@code edits}, each edit overwrites the canvas that it was made from.
     */
    public Canvas editedInPlace(UnaryOperator<Canvas> edits) {
        List<BitSet> none = sheets.stream().map(sheet -> new BitSet()).toList();
        return new Canvas(edits.apply(new Canvas(sheets, rays, none)).sheets, rays);
    }

    /** The blocks of this canvas that differ in {@code edited}, which changed nothing outside the cap. */
    public Backup backUp(Cap cap, Canvas edited) {
        return new Backup(blocksIn(cap).stream()
                .filter(block -> differs(block, edited))
                .collect(Collectors.toMap(block -> block, block -> sheets.get(block.sheet)
                        .crop(block.left, block.top, block.width, block.height))));
    }

    private boolean differs(Block block, Canvas other) {
        Image before = sheets.get(block.sheet);
        Image after = other.sheets.get(block.sheet);
        int from = block.left * before.format().words();
        int to = from + block.width * before.format().words();
        return IntStream.range(block.top, block.top + block.height)
                .anyMatch(y -> !Arrays.equals(before.row(y), from, to, after.row(y), from, to));
    }

    public Canvas restored(Backup backup) {
        return pasted(backup.blocks);
    }

    private Canvas pasted(Map<Block, Image> blocks) {
        Canvas result = withOwnRows(blocks.keySet());
        blocks.forEach((block, texels) -> result.sheets.get(block.sheet).paste(texels, block.left, block.top));
        return result;
    }

    private Canvas withOwnRows(Collection<Block> blocks) {
        List<Image> copies = new ArrayList<>(sheets);
        blocks.stream().collect(Collectors.groupingBy(Block::sheet)).forEach((sheet, inSheet) -> {
            BitSet rows = new BitSet();
            inSheet.forEach(block -> rows.set(block.top, block.top + block.height));
            if (!ownRows.isEmpty()) {
                rows.andNot(ownRows.get(sheet));
                ownRows.get(sheet).or(rows);
            }
            copies.set(sheet, sheets.get(sheet).withOwnRows(rows));
        });
        return new Canvas(List.copyOf(copies), rays, ownRows);
    }

    private List<Block> blocksIn(Cap cap) {
        // No texel of a block is farther than this from its middle.
        double leastCosine = cap.widened(0.75 * BLOCK * texelAngle()).leastCosine();
        List<Block> blocks = new ArrayList<>();
        Ray ray = new Ray();
        for (int sheet = 0; sheet < sheets.size(); sheet++) {
            Image image = sheets.get(sheet);
            for (int top = 0; top < image.height(); top += BLOCK) {
                for (int left = 0; left < image.width(); left += BLOCK) {
                    int width = Math.min(BLOCK, image.width() - left);
                    int height = Math.min(BLOCK, image.height() - top);
                    rays.get(sheet).aim(left + width / 2, top + height / 2, ray);
                    if (ray.direction.normalize().dot(cap.centre()) >= leastCosine) {
                        blocks.add(new Block(sheet, left, top, width, height));
                    }
                }
            }
        }
        return blocks;
    }
}
