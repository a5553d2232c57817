package dev.skywright.testing;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.ToIntFunction;
import javax.imageio.ImageIO;

/** Test skies, from the OpenGL specification's table and through ImageIO: none of the product's code is used. */
public final class Skies {
    public static final List<String> FACES = List.of("px", "nx", "py", "ny", "pz", "nz");

    private Skies() {}

    /** The cube direction of the point (s, t), each from -1 to 1, on a face. */
    public static double[] direction(String face, double s, double t) {
        return switch (face) {
            case "px" -> new double[] {1, -t, -s};
            case "nx" -> new double[] {-1, -t, s};
            case "py" -> new double[] {s, 1, t};
            case "ny" -> new double[] {s, -1, -t};
            case "pz" -> new double[] {s, -t, 1};
            default -> new double[] {-s, -t, -1};
        };
    }

    public static double[] texelDirection(String face, int x, int y, int size) {
        return direction(face, (2.0 * x + 1) / size - 1, (2.0 * y + 1) / size - 1);
    }

    /** A texel of the direction sky's face after clockwise quarter turns, named as in "py" or "py3". */
    public static int turnedTexel(String cell, int x, int y, int size) {
        int turns = cell.length() == 2 ? 0 : cell.charAt(2) - '0';
        return turns == 0
                ? colour(texelDirection(cell.substring(0, 2), x, y, size))
                : turnedTexel(cell.substring(0, 2) + (turns - 1), y, size - 1 - x, size);
    }

    /** The nearest texel of six faces along a direction. */
    public static int lookUp(List<BufferedImage> faces, double[] to) {
        double[] size = {Math.abs(to[0]), Math.abs(to[1]), Math.abs(to[2])};
        int axis = size[0] >= size[1] && size[0] >= size[2] ? 0 : size[1] >= size[2] ? 1 : 2;
        int face = 2 * axis + (to[axis] < 0 ? 1 : 0);
        double s = new double[] {-to[2], to[2], to[0], to[0], to[0], -to[0]}[face] / size[axis];
        double t = new double[] {-to[1], -to[1], to[2], -to[2], -to[1], -to[1]}[face] / size[axis];
        int side = faces.get(face).getWidth();
        return faces.get(face)
                .getRGB(Math.min(side - 1, (int) ((s + 1) / 2 * side)), Math.min(side - 1, (int) ((t + 1) / 2 * side)));
    }

    public static double[] panoramaDirection(int x, int y, int width) {
        double longitude = 2 * Math.PI * ((x + 0.5) / width - 0.5);
        double latitude = Math.PI * (0.5 - (y + 0.5) / (width / 2.0));
        return new double[] {
            Math.cos(latitude) * Math.sin(longitude), Math.sin(latitude), Math.cos(latitude) * Math.cos(longitude)
        };
    }

    /** The cube direction that a camera sees through a pixel. */
    public static double[] viewDirection(int x, int y, int width, int height, double yaw, double pitch, double fov) {
        double scale = Math.tan(Math.toRadians(fov / 2)) / (height / 2.0);
        double up = (height / 2.0 - y - 0.5) * scale;
        double tilt = Math.toRadians(pitch);
        return turnedRight(
                new double[] {
                    (x + 0.5 - width / 2.0) * scale,
                    up * Math.cos(tilt) + Math.sin(tilt),
                    Math.cos(tilt) - up * Math.sin(tilt)
                },
                yaw);
    }

    public static double[] turnedRight(double[] to, double degrees) {
        double sin = Math.sin(Math.toRadians(degrees));
        double cos = Math.cos(Math.toRadians(degrees));
        return new double[] {to[0] * cos + to[2] * sin, to[1], to[2] * cos - to[0] * sin};
    }

    /** The colour that stands for a direction. */
    public static int colour(double[] to) {
        double length = Math.sqrt(to[0] * to[0] + to[1] * to[1] + to[2] * to[2]);
        int argb = 0xFF;
        for (double part : to) {
            argb = argb << 8 | (int) Math.round(127.5 + 127.5 * part / length);
        }
        return argb;
    }

    /** Light of 1/2 + slope times the unit direction, X in red, Y in green and Z in blue. */
    public static int ramp(double[] to, double slope) {
        double length = Math.sqrt(to[0] * to[0] + to[1] * to[1] + to[2] * to[2]);
        int argb = 0xFF;
        for (double part : to) {
            argb = argb << 8 | toSrgb8(0.5 + slope * part / length);
        }
        return argb;
    }

    public static BufferedImage picture(int width, int height, IntBinaryOperator argb) {
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                picture.setRGB(x, y, argb.applyAsInt(x, y));
            }
        }
        return picture;
    }

    public static BufferedImage face(String face, int size, ToIntFunction<double[]> sky) {
        return picture(size, size, (x, y) -> sky.applyAsInt(texelDirection(face, x, y, size)));
    }

    public static Path faces(Path folder, int size, ToIntFunction<double[]> sky) {
        FACES.forEach(face -> write(face(face, size, sky), folder.resolve(face + ".png")));
        return folder;
    }

    public static Path directionFaces(Path folder, int size) {
        return faces(folder, size, Skies::colour);
    }

    public static Path directionPanorama(Path file, int width) {
        return write(picture(width, width / 2, (x, y) -> colour(panoramaDirection(x, y, width))), file);
    }

    /** Faces of seeded noise, in which any resampling or slip of one texel shows. */
    public static Path noiseFaces(Path folder, int size, boolean alpha) {
        Random random = new Random(size);
        return faces(folder, size, to -> random.nextInt() | (alpha ? 0 : 0xFF000000));
    }

    public static Path write(BufferedImage picture, Path file) {
        try {
            Files.createDirectories(file.getParent());
            String format = file.toString().replaceFirst(".*\\.", "");
            BufferedImage stored = picture;
            if (!format.equalsIgnoreCase("png") && picture.getType() == BufferedImage.TYPE_INT_ARGB) {
                stored = new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_RGB);
                stored.createGraphics().drawImage(picture, 0, 0, null);
            }
            if (!ImageIO.write(stored, format, file.toFile())) {
                throw new IOException("no writer for " + file);
            }
            return file;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static BufferedImage read(Path file) {
        try {
            return ImageIO.read(file.toFile());
        } catch (IOException failure) {
            throw new UncheckedIOException(file.toString(), failure);
        }
    }

    /** The largest difference in any channel, alpha included. */
    public static int difference(int one, int other) {
        int worst = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            worst = Math.max(worst, Math.abs((one >> shift & 0xFF) - (other >> shift & 0xFF)));
        }
        return worst;
    }

    public static int worstError(BufferedImage picture, IntBinaryOperator expected) {
        int worst = 0;
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int x = 0; x < picture.getWidth(); x++) {
                worst = Math.max(worst, difference(picture.getRGB(x, y), expected.applyAsInt(x, y)));
            }
        }
        return worst;
    }

    public static int worstError(Path file, Path expected) {
        return worstError(read(file), read(expected)::getRGB);
    }

    /** The worst error of a generic bundle's six PNG faces against a sky. */
    public static int worstFaceError(Path bundle, ToIntFunction<double[]> sky) {
        return FACES.stream()
                .mapToInt(face -> {
                    BufferedImage picture = read(bundle.resolve(face + ".png"));
                    return worstError(
                            picture, (x, y) -> sky.applyAsInt(texelDirection(face, x, y, picture.getWidth())));
                })
                .max()
                .orElseThrow();
    }

    public static int worstFaceError(Path bundle, Path source) {
        return FACES.stream()
                .mapToInt(face -> worstError(bundle.resolve(face + ".png"), source.resolve(face + ".png")))
                .max()
                .orElseThrow();
    }

    public static double toLinear(double srgb) {
        return srgb <= 0.04045 ? srgb / 12.92 : Math.pow((srgb + 0.055) / 1.055, 2.4);
    }

    public static int toSrgb8(double linear) {
        double clipped = Math.max(0, Math.min(1, linear));
        return (int)
                Math.round(255 * (clipped <= 0.0031308 ? 12.92 * clipped : 1.055 * Math.pow(clipped, 1 / 2.4) - 0.055));
    }

    public static int grey(int level) {
        return 0xFF000000 | level * 0x010101;
    }
}
