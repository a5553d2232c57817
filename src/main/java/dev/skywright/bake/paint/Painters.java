package dev.skywright.bake.paint;

import dev.skywright.core.Progress;
import dev.skywright.format.SourceFiles;
import dev.skywright.scene.Atmosphere;
import dev.skywright.scene.Clouds;
import dev.skywright.scene.Galaxy;
import dev.skywright.scene.Gradient;
import dev.skywright.scene.Ground;
import dev.skywright.scene.Haze;
import dev.skywright.scene.LayerSource;
import dev.skywright.scene.Moon;
import dev.skywright.scene.Nebula;
import dev.skywright.scene.PlacedImage;
import dev.skywright.scene.Stars;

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
