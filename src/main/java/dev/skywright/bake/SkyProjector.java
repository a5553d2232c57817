package dev.skywright.bake;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.projection.CubeSampler;
import dev.skywright.cube.projection.Environment;
import dev.skywright.cube.projection.Equirect;
import dev.skywright.cube.projection.Projection;
import dev.skywright.cube.projection.Reprojector;
import dev.skywright.image.Image;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Grading;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Draws a sky as one picture. A lone panorama gets there without passing through a cube. */
record SkyProjector(SkyBaker baker, SkyPlanner.Bakers bakers) {
    /** How far from a whole number of pixels a shift may be and still count as one. */
    private static final double WHOLE_PIXEL_TOLERANCE = 1e-6;

    Image project(Sky sky, Projection projection, BakeSettings settings, Progress progress) {
        int size = settings.size();
        Sky uncolored = sky.withGrading(Grading.DEFAULT.withBlur(sky.grading().blur()));
        if (sky.grading().changesColor()
                && baker.sizes().evaluated(sky, settings) == size
                && solePanorama(uncolored, 0, false, progress.silent()) != null) {
            return bakers.graders()
                    .of(sky.grading(), sky.displayTransform(), settings.preview())
                    .apply(
                            project(uncolored, projection, settings, progress.between(0, 0.7)),
                            progress.between(0.7, 1));
        }
        boolean direct = projection.equals(Equirect.PROJECTION)
                && wholePixelShift(sky.rotation(), size).isPresent();
        Environment panorama = solePanorama(sky, size, direct, progress.silent());
        if (panorama == null) {
            // A smaller picture must be quicker to make of a slow sky too.
            boolean slow = sky.hasLandscape() || SkyBaker.hasUsersShader(sky);
            int natural = slow ? Math.min(2 * size, baker.naturalSize(sky)) : baker.naturalSize(sky);
            BakeSettings whole = new BakeSettings(
                    settings.draft() ? size : Math.max(size, natural), settings.draft(), settings.preview());
            Cubemap cube = baker.cube(sky, whole, progress.between(0, 0.3));
            return new Reprojector(new CubeSampler(cube), SkyRotation.NONE, settings.draft())
                    .draw(projection, size, progress.between(0.3, 1));
        }
        if (direct
                && panorama instanceof Equirect equirect
                && equirect.image().width() == 4 * size
                && equirect.image().height() == 2 * size) {
            return equirect.image().roll(wholePixelShift(sky.rotation(), size).orElseThrow());
        }
        return new Reprojector(panorama, sky.rotation(), settings.draft()).draw(projection, size, progress);
    }

    /** The pixels by which a rotation moves a panorama of this detail, if it only moves it by whole ones. */
    private static Optional<Integer> wholePixelShift(SkyRotation rotation, int faceSize) {
        return rotation.asYaw()
                .map(yaw -> yaw / 90 * faceSize)
                .filter(shift -> Math.abs(shift - Math.rint(shift)) < WHOLE_PIXEL_TOLERANCE)
                .map(shift -> (int) Math.rint(shift));
    }

    @Nullable
    Environment solePanorama(Sky sky, int size, boolean direct, Progress progress) {
        ImageSource source = SkyBaker.soleImageSource(sky);
        Panorama panorama = source == null ? null : source.panorama();
        return source == null || panorama == null || !source.faces().isEmpty()
                ? null
                : bakers.images().environment(source, panorama, size, direct, progress);
    }
}
