package dev.skywright.image.codec;

import dev.skywright.core.Keyed;
import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.PixelRows;
import dev.skywright.image.codec.env.BabylonEnvWriter;
import dev.skywright.image.codec.exr.ExrDecoder;
import dev.skywright.image.codec.exr.ExrEncoder;
import dev.skywright.image.codec.jpeg.JpegDecoder;
import dev.skywright.image.codec.jpeg.JpegEncoder;
import dev.skywright.image.codec.png.PngDecoder;
import dev.skywright.image.codec.psd.PsdDecoder;
import dev.skywright.image.codec.radiance.RadianceDecoder;
import dev.skywright.image.codec.radiance.RadianceEncoder;
import dev.skywright.image.codec.tga.TgaDecoder;
import dev.skywright.image.codec.tga.TgaEncoder;
import dev.skywright.image.codec.tiff.TiffDecoder;
import dev.skywright.image.codec.webp.WebpDecoder;
import dev.skywright.image.container.AstcReader;
import dev.skywright.image.container.BabylonEnvReader;
import dev.skywright.image.container.CubeTexture;
import dev.skywright.image.container.DdsReader;
import dev.skywright.image.container.DdsWriter;
import dev.skywright.image.container.Ktx1Reader;
import dev.skywright.image.container.Ktx1Writer;
import dev.skywright.image.container.Ktx2Reader;
import dev.skywright.image.container.Ktx2Writer;
import dev.skywright.image.container.PvrReader;
import dev.skywright.image.container.UnityCubemapReader;
import dev.skywright.image.container.VtfReader;
import dev.skywright.image.container.VtfWriter;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.image.decode.Decoded;
import dev.skywright.image.decode.FileHead;
import dev.skywright.image.decode.ImageIoDecoder;
import dev.skywright.image.texel.Numbering;
import dev.skywright.image.texel.Pixel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The table of file formats. Those that can be exported are its constants, with their extension as their key. Those
 * that are only read follow them.
 */
public enum FileFormat implements Keyed {
    PNG(
            new InputFormat("PNG", InputFormat.Kind.PICTURE, "png", magic(PngDecoder.MAGIC), new PngDecoder()),
            OutputFormat.pictures(
                    List.of(Pixel.RGBA8, Pixel.RGBA16, Pixel.RGBM, Pixel.RGBD),
                    OutputFormat.ANY_SIZE,
                    PictureEncoders::png)),
    JPG(
            new InputFormat("JPEG", InputFormat.Kind.PICTURE, "jpg jpeg", magic(JpegDecoder.MAGIC), new JpegDecoder()),
            OutputFormat.pictures(List.of(Pixel.RGBA8, Pixel.GAINMAP), OutputFormat.ANY_SIZE, PictureEncoders::jpeg)
                    .upTo(JpegEncoder.MAX_SIDE)),
    TGA(
            new InputFormat(
                    "TGA",
                    InputFormat.Kind.PICTURE,
                    "tga",
                    TgaDecoder::recognises,
                    (file, options, notes) -> TgaDecoder.decode(file)),
            OutputFormat.pictures(
                            List.of(Pixel.RGBA8),
                            OutputFormat.ANY_SIZE,
                            (picture, options, out, progress) -> TgaEncoder.write(picture.toImage(progress), out))
                    .upTo(TgaEncoder.MAX_SIDE)),
    HDR(
            new InputFormat(
                    "Radiance HDR", InputFormat.Kind.HDR, "hdr", magic(RadianceDecoder.MAGIC), new RadianceDecoder()),
            OutputFormat.pictures(
                    List.of(Pixel.RGBE),
                    OutputFormat.ANY_SIZE,
                    (picture, options, out, progress) -> RadianceEncoder.write(picture, out, progress))),
    EXR(
            new InputFormat("OpenEXR", InputFormat.Kind.HDR, "exr", magic(ExrDecoder.MAGIC), ExrDecoder::decode),
            OutputFormat.pictures(
                    List.of(Pixel.RGBA32F, Pixel.RGBA16F),
                    OutputFormat.ANY_SIZE,
                    (picture, options, out, progress) ->
                            ExrEncoder.write(picture, options.pixel() == Pixel.RGBA16F, out, progress))),
    DDS(
            new InputFormat(
                    "DDS",
                    InputFormat.Kind.TEXTURE,
                    "dds",
                    magic(DdsReader.MAGIC),
                    (file, options, notes) -> DdsReader.read(file, notes)),
            OutputFormat.cubes(
                    Numbering.DXGI,
                    OutputFormat.ONE_SURFACE,
                    (cube, options, out) -> DdsWriter.write(cube, options.blocks(), out))),
    KTX(
            new InputFormat(
                    "KTX",
                    InputFormat.Kind.TEXTURE,
                    "ktx",
                    magic(Ktx1Reader.MAGIC),
                    (file, options, notes) -> Ktx1Reader.read(file, notes)),
            OutputFormat.cubes(
                    Numbering.OPENGL,
                    OutputFormat.ONE_SURFACE,
                    (cube, options, out) -> Ktx1Writer.write(cube, options.blocks(), out))),
    KTX2(
            new InputFormat(
                    "KTX2",
                    InputFormat.Kind.TEXTURE,
                    "ktx2",
                    magic(Ktx2Reader.MAGIC),
                    (file, options, notes) -> Ktx2Reader.read(file, notes)),
            OutputFormat.cubes(
                    Numbering.VULKAN,
                    Ktx2Writer::fits,
                    (cube, options, out) -> Ktx2Writer.write(cube, options.blocks(), options.zstd(), out))),
    ENV(
            // Settings files end in .env too, so only its content tells.
            new InputFormat(
                    "Babylon.js environment",
                    InputFormat.Kind.TEXTURE,
                    "",
                    magic(BabylonEnvReader.MAGIC),
                    new BabylonEnvReader(FileFormat::decodePicture)),
            OutputFormat.cubes(
                    List.of(Pixel.RGBD),
                    OutputFormat.ANY_SIZE,
                    (cube, options, out) ->
                            BabylonEnvWriter.write(cube, options.blocks().dither(), out))),
    VTF(
            new InputFormat(
                    "VTF",
                    InputFormat.Kind.TEXTURE,
                    "vtf",
                    magic(VtfReader.MAGIC),
                    (file, options, notes) -> VtfReader.read(file)),
            OutputFormat.pictures(
                    VtfWriter.pixels(),
                    OutputFormat.ONE_SURFACE,
                    (picture, options, out, progress) -> VtfWriter.write(
                            picture.toImage(progress.silent()), options.pixel(), options.blocks(), out, progress)));

    private static final List<InputFormat> NOT_WRITTEN = List.of(
            new InputFormat(
                    "BMP",
                    InputFormat.Kind.PICTURE,
                    "bmp",
                    head -> head.has(0, "BM") && head.has(15, "\0\0\0"),
                    new ImageIoDecoder("BMP")),
            new InputFormat(
                    "GIF",
                    InputFormat.Kind.PICTURE,
                    "gif",
                    magic("GIF87a").or(magic("GIF89a")),
                    new ImageIoDecoder("GIF")),
            new InputFormat(
                    "WebP",
                    InputFormat.Kind.PICTURE,
                    "webp",
                    head -> head.has(0, "RIFF") && head.has(8, "WEBP"),
                    WebpDecoder::decode),
            new InputFormat(
                    "TIFF",
                    InputFormat.Kind.PICTURE,
                    "tif tiff",
                    magic("II*\0").or(magic("MM\0*")),
                    (file, options, notes) -> TiffDecoder.decode(file, notes)),
            new InputFormat(
                    "PVR",
                    InputFormat.Kind.TEXTURE,
                    "pvr",
                    PvrReader::recognises,
                    (file, options, notes) -> PvrReader.read(file, notes)),
            new InputFormat(
                    "ASTC",
                    InputFormat.Kind.TEXTURE,
                    "astc",
                    magic(AstcReader.MAGIC),
                    (file, options, notes) -> AstcReader.read(file, notes)),
            new InputFormat(
                    "Photoshop", InputFormat.Kind.PICTURE, "psd psb", magic(PsdDecoder.MAGIC), PsdDecoder::decode),
            new InputFormat(
                    "Unity cubemap",
                    InputFormat.Kind.TEXTURE,
                    "cubemap",
                    UnityCubemapReader::recognises,
                    (file, options, notes) -> UnityCubemapReader.read(file)),
            InputFormat.refused("an AVIF image", "avif", head -> head.has(4, "ftypavi"), Conversions::avif),
            InputFormat.refused(
                    "a HEIC image",
                    "heic heif",
                    head -> head.has(4, "ftyphei") || head.has(4, "ftyphev") || head.has(4, "ftypmif1"),
                    Conversions::heic),
            InputFormat.refused(
                    "a JPEG XL image",
                    "jxl",
                    head -> head.has(0, "\u00FF\n") || head.has(4, "JXL "),
                    Conversions::jpegXl));

    // TGA has no signature, so it is tried last.
    private static final List<InputFormat> INPUTS = Stream.concat(
                    Arrays.stream(values()).map(format -> format.input), NOT_WRITTEN.stream())
            .sorted(Comparator.comparing(input -> input.name().equals(TGA.input.name())))
            .toList();

    private final InputFormat input;
    private final OutputFormat output;

    FileFormat(InputFormat input, OutputFormat output) {
        this.input = input;
        this.output = output;
    }

    private static Predicate<FileHead> magic(String start) {
        return head -> head.has(0, start);
    }

    /** For a plain picture inside another file. */
    private static Decoded decodePicture(InputFile file, DecodeOptions options, Consumer<String> notes)
            throws IOException {
        return recognise(FileHead.of(file))
                .filter(format -> format.kind() == InputFormat.Kind.PICTURE)
                .orElseThrow(() -> new IOException("a picture in it is of no known format"))
                .decoder()
                .decode(file, options, notes);
    }

    /** The format of a file that starts with these bytes. */
    public static Optional<InputFormat> recognise(FileHead head) {
        return INPUTS.stream().filter(format -> format.signature().test(head)).findFirst();
    }

    /** The extensions of all image files, in lower case and without a dot. */
    public static Set<String> imageExtensions() {
        return extensionsOf(INPUTS.stream());
    }

    /** The extensions of photos and drawings, without those of HDR images and textures. */
    public static Set<String> plainPictureExtensions() {
        return extensionsOf(INPUTS.stream().filter(format -> format.kind() == InputFormat.Kind.PICTURE));
    }

    private static Set<String> extensionsOf(Stream<InputFormat> formats) {
        return formats.flatMap(format -> format.extensions().stream()).collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public String label() {
        return input.name();
    }

    /** What it can hold, the usual choice first. */
    public List<Pixel> pixels() {
        return output.pixels();
    }

    /** Whether it stores this pixel's opacity. VTF stores 8-bit pixels as BGR. */
    public boolean keepsAlpha(Pixel pixel) {
        return pixel.keepsAlpha() && this != JPG && (this != VTF || pixel.isHdr());
    }

    /** Whether one file holds all six faces and their mips. */
    public boolean isContainer() {
        return output.cube() != null;
    }

    /** Whether it always holds every mip level, each prefiltered for a roughness. Its faces are a power of two. */
    public boolean isPrefiltered() {
        return this == ENV;
    }

    /** The nearest face size that it can hold. */
    public int fitSize(int size) {
        return isPrefiltered() ? Integer.highestOneBit((int) (size * Math.sqrt(2))) : size;
    }

    public int longestSide() {
        return output.longestSide();
    }

    /** Whether its encoder can take a picture of this size, or for a container a cube with such faces. */
    public boolean canEncode(int width, int height, boolean mips, Pixel pixel) {
        return output.limit().allows(width, height, mips, pixel);
    }

    /** Writes a picture that is in its pixel's source format. Not for containers. */
    public void write(PixelRows picture, EncodeOptions options, OutputStream out, Progress progress)
            throws IOException {
        Objects.requireNonNull(output.picture(), () -> this + " holds cubes").write(picture, options, out, progress);
    }

    /** Only for containers. */
    public void write(CubeTexture cube, EncodeOptions options, OutputStream out) throws IOException {
        Objects.requireNonNull(output.cube(), () -> this + " holds pictures").write(cube, options, out);
    }
}
