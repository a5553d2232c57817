package dev.skywright.bake.repair;

import dev.skywright.core.Cache;
import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import dev.skywright.cube.CubeShrink;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.matte.SkyMatte;
import dev.skywright.cube.projection.Reprojector;
import dev.skywright.cube.projection.SphereEnlarger;
import dev.skywright.cube.repair.BrushPath;
import dev.skywright.cube.repair.Brushes;
import dev.skywright.cube.repair.Canvas;
import dev.skywright.cube.repair.Fill;
import dev.skywright.cube.repair.Highlights;
import dev.skywright.image.enlarge.Enlarger;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.repair.MaskStroke;
import dev.skywright.scene.repair.Repairs;
import dev.skywright.scene.repair.Retouch;
import dev.skywright.scene.repair.Skyline;
import dev.skywright.scene.repair.Stroke;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Bakes a layer of images with its repairs. They are made on the layer's own texels, whatever the size of the bake, so
 * every size shows the same sky. Thread-safe.
 */
public final class RepairBaker {
    /** Filters reach this many of a bake's texels beyond a stroke. */
    private static final double FILTER_TEXELS = 3;

    private static final double DIAGONAL = Math.sqrt(2);

    /** With more strokes than this to add or undo, a whole new cube is as quick as redrawing their places. */
    private static final int MOST_REDRAWN = 30;

    private final BiFunction<ImageSource, Boolean, Canvas> unrepaired;
    private final Cache<Base, StrokeHistory<Retouch>> histories;
    private final Cache<List<Object>, StrokeHistory<MaskStroke>> masks;
    private final Cache<List<Object>, AtomicReference<Drawn>> cubes;

    /** All that lies under a layer's strokes. */
    private record Base(ImageSource source, List<InputFile> files, boolean backmost) {}

    private record Drawn(List<Retouch> retouches, List<MaskStroke> maskStrokes, Cubemap cube) {}

    /** {@code unrepaired} gives a layer's own texels. It is told whether gaps are to be black, and not clear. */
    public RepairBaker(BiFunction<ImageSource, Boolean, Canvas> unrepaired) {
        this.unrepaired = unrepaired;
        histories = new Cache<>(StrokeHistory::bytes);
        masks = new Cache<>(StrokeHistory::bytes);
        cubes = new Cache<>(last -> Objects.requireNonNull(last.get()).cube.bytes());
    }

    private static Base baseOf(ImageSource source, boolean backmost) {
        return new Base(
                source.withRepairs(source.repairs().withoutRetouches()),
                source.files().stream().map(InputFile::of).toList(),
                backmost && !source.repairs().fill());
    }

    /** The layer's own texels after its repairs, before it is turned. */
    public Canvas canvas(ImageSource source, boolean backmost, Progress progress) {
        Base base = baseOf(source, backmost);
        return histories
                .get(base, () -> new StrokeHistory<>(filled(base, progress.between(0, 0.5)), RepairBaker::retouch))
                .with(source.repairs().retouches(), progress.between(0.5, 1));
    }

    private static Canvas retouch(Canvas canvas, Retouch retouch, Progress progress) {
        BrushPath path = retouch.stroke().path();
        return retouch.from() == null
                ? Brushes.remove(canvas, path, retouch.search(), progress)
                : Brushes.clone(canvas, path, retouch.toSource(), progress);
    }

    /** All that lies under the strokes of a layer's mask. */
    private static List<Object> underMask(ImageSource source, Mask mask, boolean backmost) {
        return List.of(baseOf(source, backmost), source.repairs(), Optional.ofNullable(mask.skyline()));
    }

    private Canvas masked(ImageSource source, Mask mask, boolean backmost, Progress progress) {
        return masks.get(underMask(source, mask, backmost), () -> {
                    Canvas whole =
                            canvas(source, backmost, progress.between(0, 0.4)).withAlpha();
                    Skyline skyline = mask.skyline();
                    return new StrokeHistory<>(
                            skyline == null
                                    ? whole
                                    : SkyMatte.withoutSky(
                                            whole,
                                            skyline.from().direction(),
                                            skyline.tolerance(),
                                            progress.between(0.4, 0.8)),
                            PaintedMasks.brushOver(whole));
                })
                .with(mask.strokes(), progress.between(0.8, 1));
    }

    private Canvas filled(Base base, Progress progress) {
        Canvas plain = unrepaired.apply(base.source.withRepairs(Repairs.DEFAULT), base.backmost);
        Repairs repairs = base.source.repairs();
        return Highlights.restored(repairs.fill() ? Fill.of(plain, progress) : plain, repairs.highlights(), progress);
    }

    public Cubemap cube(
            ImageSource source,
            Mask mask,
            SkyRotation rotation,
            boolean backmost,
            int size,
            boolean draft,
            Progress progress) {
        Canvas canvas = mask.isPainted()
                ? masked(source, mask, backmost, progress.between(0, 0.7))
                : canvas(source, backmost, progress.between(0, 0.7));
        Progress drawing = progress.between(0.7, 1);
        Cubemap own = canvas.asCube().orElse(null);
        if (own != null && rotation.keepsTexels() && (own.size() == size || !draft)) {
            Cubemap large = SphereEnlarger.cube(own, size, source.enlarge(), false, drawing.silent());
            return Cubemap.of(face ->
                    CubeShrink.face(rotation.slotFor(face).imageFrom(large), size, drawing.step(face.ordinal(), 6)));
        }
        Reprojector reprojector =
                new Reprojector(canvas.environment(size, source.enlarge(), drawing.silent()), rotation, draft);
        if (draft || !reprojector.drawsSpans(size)) {
            return reprojector.cube(size, drawing);
        }
        List<Retouch> retouches = source.repairs().retouches();
        // A skyline is found in the retouched sky, so under one a retouch can change any place.
        Object under = mask.skyline() == null ? baseOf(source, backmost) : underMask(source, mask, backmost);
        AtomicReference<Drawn> last = cubes.get(
                List.of(under, mask.isPainted(), rotation, size),
                () -> new AtomicReference<>(
                        new Drawn(retouches, mask.strokes(), reprojector.sampledCube(size, drawing))));
        Drawn before = Objects.requireNonNull(last.get());
        List<Stroke> changed = Stream.concat(
                        differing(before.retouches, retouches), differing(before.maskStrokes, mask.strokes()))
                .toList();
        Cubemap cube =
                redrawn(before, changed, reprojector, canvas.environment().faceSize(), drawing);
        last.set(new Drawn(retouches, mask.strokes(), cube));
        return reprojector.withExactPeaks(cube, drawing.silent());
    }

    private static Stream<Stroke> differing(List<? extends Stroke.Holder> one, List<? extends Stroke.Holder> other) {
        int shared = StrokeHistory.shared(one, other);
        return Stream.concat(one.stream().skip(shared), other.stream().skip(shared))
                .map(Stroke.Holder::stroke);
    }

    /** The last cube, drawn again only under the strokes that have come or gone. */
    private static Cubemap redrawn(
            Drawn last, List<Stroke> changed, Reprojector reprojector, int ownSize, Progress progress) {
        int size = last.cube.size();
        if (changed.size() > MOST_REDRAWN) {
            return reprojector.sampledCube(size, progress);
        }
        double reach = (FILTER_TEXELS + (ownSize < size ? DIAGONAL * Enlarger.REACH : 0)) * 2 / Math.min(size, ownSize);
        Canvas cube = Canvas.of(last.cube);
        for (Stroke stroke : changed) {
            cube = cube.editedBySpan(
                    stroke.path().cap().widened(reach).rotated(reprojector.rotation()),
                    (face, left, y, rgba) -> reprojector.drawSpan(Face.ALL.get(face), size, left, y, rgba),
                    progress.silent());
        }
        return cube.asCube().orElseThrow();
    }
}
