package dev.skywright.export;

import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Slot;
import dev.skywright.format.FileFormat;
import dev.skywright.format.Grid;
import dev.skywright.image.Image;
import dev.skywright.image.Look;
import dev.skywright.image.codec.JpegEncoder;
import dev.skywright.image.codec.PngEncoder;
import dev.skywright.image.codec.RadianceEncoder;
import dev.skywright.image.codec.TgaEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a bundle's picture files in one format, with the sky's exposure and tone curve. */
record PictureFiles(FileFormat format, Look look) {
    private static final int JPEG_QUALITY = 92;

    BundleFile face(String path, Slot slot, Cubemap cube) {
        Manifest.Entry entry = entry(path, slot, cube.size(), cube.size(), null);
        return file(entry, progress -> develop(slot.imageFrom(cube), progress));
    }

    BundleFile packed(String path, Grid grid, Cubemap cube) {
        List<Manifest.Cell> cells = grid.places().stream()
                .map(place ->
                        new Manifest.Cell(place.slot().face(), place.column(), place.row(), transform(place.slot())))
                .toList();
        Manifest.Entry entry = entry(path, null, grid.columns() * cube.size(), grid.rows() * cube.size(), cells);
        return file(entry, progress -> grid.pack(cube.map(face -> develop(face, progress))));
    }

    BundleFile whole(String path, Image picture) {
        return file(entry(path, null, picture.width(), picture.height(), null), progress -> develop(picture, progress));
    }

    private Image develop(Image picture, Progress progress) {
        return look.develop(picture, format.pixels(), format.keepsAlpha(), progress);
    }

    private BundleFile file(Manifest.Entry entry, Function<Progress, Image> picture) {
        return new BundleFile(entry, (out, progress) -> encode(picture.apply(progress), out, progress));
    }

    private void encode(Image picture, OutputStream out, Progress progress) throws IOException {
        switch (format) {
            case PNG -> PngEncoder.write(picture, out, progress);
            case JPG -> JpegEncoder.write(picture, JPEG_QUALITY, out);
            case TGA -> TgaEncoder.write(picture, out);
            case HDR -> RadianceEncoder.write(picture, out);
        }
    }

    private Manifest.Entry entry(
            String path, @Nullable Slot slot, int width, int height, @Nullable List<Manifest.Cell> cells) {
        if (Math.max(width, height) > format.longestSide()) {
            throw new SkywrightException(
                    "%s would be %sx%s, and %s ends at %s pixels a side. Use PNG or a smaller size."
                            .formatted(path, width, height, format.label(), format.longestSide()));
        }
        return new Manifest.Entry(
                path,
                slot == null ? null : slot.face(),
                slot == null ? null : transform(slot),
                width,
                height,
                format.pixels().isHdr() ? "linear" : "srgb",
                cells,
                "");
    }

    private static Manifest.Transform transform(Slot slot) {
        return new Manifest.Transform(
                slot.orientation().flip(), slot.orientation().turns());
    }
}
