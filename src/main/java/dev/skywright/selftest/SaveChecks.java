package dev.skywright.selftest;

import dev.skywright.bake.paint.LayerType;
import dev.skywright.core.SkywrightException;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.Face;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.PlacedImage;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.scene.sky.Sky;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;

/** Saves a scene and exports bundles on this machine's disk, each over an earlier one. */
final class SaveChecks {
    private static final int COLOUR = 0x6FA3DC;

    private SaveChecks() {}

    static List<Check> all() {
        return List.of(
                new Check(Check.Group.SAVING, "A saved scene opens the same", SaveChecks::scene),
                new Check(Check.Group.SAVING, "An export to a folder", rig -> bundle(rig, "bundle")),
                new Check(Check.Group.SAVING, "An export to a zip", rig -> bundle(rig, "bundle.zip")));
    }

    private static Deviation scene(Rig rig) {
        Layer placed = Layer.of(PlacedImage.at(rig.file("étoile.png"), new Bearing(-12.5, 1e-3)));
        List<Layer> layers =
                Stream.concat(LayerType.starters().stream(), Stream.of(placed)).toList();
        Scene scene = Scene.starter().withName("Ciel d’été, 夜空").withSky(Sky.DEFAULT.withLayers(layers));
        Path file = rig.file("scene.json");
        rig.save(Scene.starter(), file);
        rig.save(scene, file);
        List<String> warnings = new ArrayList<>();
        Scene opened = SceneFile.read(file, warnings::add);
        return Deviation.differences(opened.equals(scene), warnings.isEmpty());
    }

    /** Java's own zip and PNG readers judge the result. */
    private static Deviation bundle(Rig rig, String name) {
        Path output = rig.file(name);
        for (int colour : new int[] {0, COLOUR}) {
            Sky sky = Sky.of(new Gradient(List.of(Gradient.Stop.of(0, colour)), 1));
            rig.export(
                    Scene.DEFAULT.withSky(sky),
                    ExportTarget.DEFAULT
                            .withOutput(output)
                            .withFormat(FileFormat.PNG)
                            .withSize(8));
        }
        try {
            List<Boolean> right = new ArrayList<>(List.of(read(output, "manifest.json").length > 0));
            for (Face face : Face.ALL) {
                BufferedImage picture = ImageIO.read(new ByteArrayInputStream(read(output, face.key() + ".png")));
                right.add(picture != null && picture.getRGB(3, 3) == (0xFF000000 | COLOUR));
            }
            return Deviation.differences(right.toArray(Boolean[]::new));
        } catch (IOException failure) {
            throw SkywrightException.cannotRead(output, failure);
        }
    }

    private static byte[] read(Path bundle, String name) throws IOException {
        if (Files.isDirectory(bundle)) {
            return Files.readAllBytes(bundle.resolve(name));
        }
        try (ZipFile zip = new ZipFile(bundle.toFile())) {
            ZipEntry entry = zip.getEntry(name);
            if (entry == null) {
                throw new IOException(name + " is missing");
            }
            return zip.getInputStream(entry).readAllBytes();
        }
    }
}
