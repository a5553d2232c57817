package dev.skywright.image.codec;

import dev.skywright.core.Progress;
import dev.skywright.image.HdrPacking;
import dev.skywright.image.PixelRows;
import dev.skywright.image.codec.jpeg.JpegEncoder;
import dev.skywright.image.codec.jpeg.TaggedJpeg;
import dev.skywright.image.codec.jpeg.UltraHdrEncoder;
import dev.skywright.image.codec.png.PngEncoder;
import dev.skywright.image.codec.xmp.GPano;
import dev.skywright.image.codec.xmp.XmpPacket;
import dev.skywright.image.texel.Pixel;
import java.io.IOException;
import java.io.OutputStream;

/** Writes the picture formats that have more than one way to be written. */
final class PictureEncoders {
    private PictureEncoders() {}

    static void png(PixelRows picture, EncodeOptions options, OutputStream out, Progress progress) throws IOException {
        HdrPacking packing = options.pixel().packing();
        if (packing == null) {
            PngEncoder.write(picture, out, progress);
        } else {
            PngEncoder.write(
                    packing.pack(
                            picture.toImage(progress.silent()), options.blocks().dither(), progress.between(0, 0.3)),
                    out,
                    progress.between(0.3, 1));
        }
    }

    static void jpeg(PixelRows picture, EncodeOptions options, OutputStream out, Progress progress) throws IOException {
        XmpPacket tags = options.panorama() ? GPano.wholeSphere(picture.width(), picture.height()) : XmpPacket.EMPTY;
        if (options.pixel() == Pixel.GAINMAP) {
            UltraHdrEncoder.write(picture.toImage(progress.silent()), options.quality(), tags, out, progress);
        } else if (options.panorama()) {
            new TaggedJpeg(picture, options.quality(), progress).add(tags).writeTo(out);
        } else {
            JpegEncoder.write(picture, options.quality(), out, progress);
        }
    }
}
