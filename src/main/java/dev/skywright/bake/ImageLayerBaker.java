package dev.skywright.bake;

import dev.skywright.bake.repair.FaceHealing;
import dev.skywright.bake.repair.RepairBaker;
import dev.skywright.core.Cache;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.projection.CubeSampler;
import dev.skywright.cube.projection.Environment;
import dev.skywright.cube.projection.Equirect;
import dev.skywright.cube.projection.Reprojector;
import dev.skywright.cube.projection.SphereEnlarger;
import dev.skywright.cube.repair.Canvas;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.enlarge.Enlarger;
import dev.skywright.image.enlarge.Magnification;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.source.FacePictures;
import dev.skywright.source.PanoramaEnvironments;
import dev.skywright.source.SourceFile;
import dev.skywright.source.SourceFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Bakes a layer of image files. Faces and panoramas are cached singly, so changing one leaves the others alone. */
final class ImageLayerBaker {
    private final SourceFiles sources;
    private final PanoramaEnvironments panoramas;
    private final Cache<List<Object>, Image> faces;
    private final Cache<List<Object>, Cubemap> projected;
    private final RepairBaker repairs;

    ImageLayerBaker(SourceFiles sources) {
        this.sources = sources;
        panoramas = new PanoramaEnvironments(sources);
        faces = new Cache<>(Image::bytes);
        projected = new Cache<>(Cubemap::bytes);
        repairs = new RepairBaker(this::unrepairedCanvas);
    }

    /** The face size that holds all of the layer's detail, or 0 if it has no readable image. */
    int naturalSize(ImageSource source) {
        return Face.ALL.stream()
                .mapToInt(face -> naturalSize(source, face))
                .max()
                .orElseThrow();
    }

    /** Whether a picture of the layer can be brighter than white. False if one cannot be read. */
    boolean isHdr(ImageSource source) {
        return isReadable(source)
                && (source.exceedsWhite()
                        || source.pictures().stream()
                                .anyMatch(picture ->
                                        sources.read(picture).image().format().isHdr()));
    }

    private int naturalSize(ImageSource source, Face face) {
        FaceImage image = source.faces().get(face);
        Panorama panorama = source.panorama();
        try {
            if (image != null) {
                return FacePictures.naturalSize(image, sources.read(image));
            }
            return panorama == null ? 0 : panoramas.of(panorama, 0, false).faceSize();
        } catch (SkywrightException unreadable) {
            // The bake itself reports it, or shows a placeholder.
            return 0;
        }
    }

    /**
     * The light of a layer that is one panorama and has nothing behind it, before it is turned.
     *
     * @param size the detail that it is enlarged to, if it has less
     * @param direct whether an equirectangular picture will be written as it is
     */
    Environment environment(ImageSource source, Panorama panorama, int size, boolean direct, Progress progress) {
        return source.repairs().isEmpty()
                ? panoramas.of(panorama, source.heal(), true, size, source.enlarge(), direct, progress)
                : repairs.canvas(source, true, progress).environment(size, source.enlarge(), progress);
    }

    /** A plain panorama is repaired on its own pixels, so that all the others are still resampled only once. */
    private Canvas unrepairedCanvas(ImageSource source, boolean backmost) {
        Panorama panorama = source.panorama();
        Optional<Canvas> own = panorama != null
                        && source.faces().isEmpty()
                        && panoramas.of(panorama, source.heal(), backmost) instanceof Equirect equirect
                ? Canvas.of(equirect)
                : Optional.empty();
        int size = Math.max(1, Math.min(Cubemap.MAX_SIZE, naturalSize(source)));
        return own.orElseGet(() ->
                Canvas.of(unrepaired(source, SkyRotation.NONE, backmost, BakeSettings.export(size), Progress.NONE)));
    }

    /** {@code backmost} says that nothing lies behind the layer, so an empty face cannot be left clear. */
    Cubemap bake(
            ImageSource source,
            Mask mask,
            SkyRotation rotation,
            boolean backmost,
            BakeSettings settings,
            Progress progress) {
        // The view shows a layer whose files cannot all be read with placeholders, which are not to be repaired.
        if ((source.repairs().isEmpty() && !mask.isPainted())
                || source.pictures().isEmpty()
                || (settings.preview() && !isReadable(source))) {
            return unrepaired(source, rotation, backmost, settings, progress);
        }
        return repairs.cube(source, mask, rotation, backmost, settings.size(), settings.draft(), progress);
    }

    private boolean isReadable(ImageSource source) {
        try {
            source.pictures().forEach(sources::read);
            return true;
        } catch (SkywrightException unreadable) {
            return false;
        }
    }

    private Cubemap unrepaired(
            ImageSource source, SkyRotation rotation, boolean backmost, BakeSettings settings, Progress progress) {
        // A panorama is rotated while it is projected, which resamples it only once.
        SkyRotation projectionRotation =
                source.faces().isEmpty() && source.panorama() != null ? rotation : SkyRotation.NONE;
        boolean resampled = !projectionRotation.equals(rotation) && !rotation.keepsTexels();
        Progress assembling = resampled ? progress.between(0, 0.3) : progress;
        // Faces are enlarged together, since each goes on in its neighbours.
        int own = source.faces().isEmpty() ? 0 : naturalSize(source);
        Supplier<Cubemap> healed = () -> FaceHealing.apply(
                source,
                assemble(source, projectionRotation, backmost, own == 0 ? settings : settings.atMost(own), assembling),
                sources,
                progress.silent());
        Cubemap cube = own == 0 || own >= settings.size()
                ? healed.get()
                : projected.get(
                        List.of(source, InputFile.allOf(source.files()), backmost, settings, resampled),
                        () -> SphereEnlarger.cube(
                                healed.get(), settings.size(), source.enlarge(), resampled, progress.silent()));
        if (resampled) {
            return new Reprojector(new CubeSampler(cube), rotation, settings.draft())
                    .cube(settings.size(), progress.between(0.3, 1));
        }
        return projectionRotation.equals(rotation)
                ? cube
                : Cubemap.of(face -> rotation.slotFor(face).imageFrom(cube));
    }

    private Cubemap assemble(
            ImageSource source, SkyRotation rotation, boolean backmost, BakeSettings settings, Progress progress) {
        Panorama panorama = source.panorama();
        double panoramaShare = panorama == null ? 0 : 1 - source.faces().size() / 6.0;
        Cubemap behind = null;
        if (panorama != null && panoramaShare > 0) {
            try {
                behind = project(panorama, source, rotation, backmost, settings, progress.between(0, panoramaShare));
            } catch (SkywrightException unreadable) {
                requirePlaceholders(settings, unreadable);
            }
        }
        List<Image> images = new ArrayList<>();
        for (Face face : Face.ALL) {
            FaceImage image = source.faces().get(face);
            Progress step = progress.between(panoramaShare, 1).step(face.ordinal(), 6);
            if (image != null) {
                images.add(face(face, image, source.enlarge(), settings, step));
            } else if (behind != null) {
                images.add(behind.face(face));
            } else if ((backmost || panorama != null) && settings.preview()) {
                images.add(placeholder(face, settings.size(), step));
            } else {
                images.add(
                        Image.filled(settings.size(), settings.size(), PixelFormat.SRGB8, 0, 0, 0, backmost ? 1 : 0));
            }
        }
        return new Cubemap(images);
    }

    /** All six faces at once, since they share their footprints. */
    private Cubemap project(
            Panorama panorama,
            ImageSource source,
            SkyRotation rotation,
            boolean backmost,
            BakeSettings settings,
            Progress progress) {
        int size = settings.size();
        return projected.get(
                List.of(
                        panorama,
                        InputFile.of(panorama.file()),
                        rotation,
                        size,
                        settings.draft(),
                        source.heal(),
                        source.enlarge(),
                        backmost),
                () -> {
                    Environment light = panoramas.of(
                            panorama, source.heal(), backmost, size, source.enlarge(), false, progress.silent());
                    return new Reprojector(light, rotation, settings.draft()).cube(size, progress);
                });
    }

    private Image face(Face face, FaceImage image, Magnification filter, BakeSettings settings, Progress progress) {
        int size = settings.size();
        try {
            return faces.get(List.of(image, InputFile.of(image.file()), size, filter), () -> {
                SourceFile file = sources.read(image);
                // A face at its own size keeps its format, which may be narrower than a filtered one.
                Image whole = file.image();
                int own = FacePictures.naturalSize(image, file);
                Cubemap.requireMemory(size, own == size ? whole.format() : whole.filteredFormat());
                Image square = FacePictures.square(image, file, Math.min(own, size), progress);
                return own < size
                        ? Enlarger.of(square, false).to(size, size, filter, false, progress.silent())
                        : square;
            });
        } catch (SkywrightException unreadable) {
            requirePlaceholders(settings, unreadable);
            return placeholder(face, size, progress.silent());
        }
    }

    private static void requirePlaceholders(BakeSettings settings, SkywrightException unreadable) {
        if (!settings.preview()) {
            throw unreadable;
        }
    }

    private Image placeholder(Face face, int size, Progress progress) {
        return faces.get(List.of(face, size), () -> Placeholders.of(face, size, progress));
    }
}
