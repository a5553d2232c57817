package dev.skywright.bake.paint;

import dev.skywright.core.Progress;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Clouds;
import dev.skywright.scene.layer.Galaxy;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Ground;
import dev.skywright.scene.layer.Haze;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Moon;
import dev.skywright.scene.layer.Nebula;
import dev.skywright.scene.layer.PlacedImage;
import dev.skywright.scene.layer.Stars;
import dev.skywright.source.SourceFiles;

/** The painter of each kind of source. */
public final class Painters {
    private Painters() {}

    /** {@code texel} is the angle across a texel in the middle of a face, in radians. */
    public static Painter of(
            LayerSource source, Daylight daylight, double texel, SourceFiles files, Progress progress) {
        if (source instanceof Gradient gradient) {
            return new GradientPainter(gradient);
        } else if (source instanceof Ground ground) {
            return HorizonPainters.ground(ground, texel);
        } else if (source instanceof Haze haze) {
            return HorizonPainters.haze(haze);
        } else if (source instanceof Atmosphere atmosphere) {
            return new AtmospherePainter(atmosphere, texel);
        } else if (source instanceof Clouds clouds) {
            return new CloudPainter(clouds, daylight, texel);
        } else if (source instanceof Stars stars) {
            return StarPainter.of(stars, texel);
        } else if (source instanceof Galaxy galaxy) {
            return new GalaxyPainter(galaxy, texel);
        } else if (source instanceof Nebula nebula) {
            return new NebulaPainter(nebula, texel);
        } else if (source instanceof Moon moon) {
            return new MoonPainter(moon, texel);
        }
        PlacedImage placed = (PlacedImage) source;
        return new PlacedPainter(placed, files.read(placed.file()).image(), texel, progress);
    }
}
