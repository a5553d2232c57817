package dev.skywright.export.live;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SkyBaker;
import dev.skywright.bundle.Bundle;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.ibl.FogAndAmbient;
import dev.skywright.cube.projection.CubeSampler;
import dev.skywright.image.DisplayTransform;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.scene.Scene;
import dev.skywright.scene.States;
import dev.skywright.scene.sky.ResolvedSky;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.state.SkyState;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Bakes pictures for one live bundle, and takes the finished ones.
 *
 * @param sink gets each picture with its path
 */
public record LivePictures(SkyBaker baker, Bundle bundle, BiConsumer<String, Image> sink) {
    /** The face size of the drafts that tell how a sky changes. */
    public static final int PROBE_SIZE = 40;

    /** The colours of fog and ambient light as a screen shows them. */
    public static FogAndAmbient air(Cubemap radiance, ResolvedSky sky) {
        DisplayTransform look = sky.sky().displayTransform();
        return FogAndAmbient.of(
                new CubeSampler(radiance), SkyRotation.NONE, sky.placedLights(), rgb -> look.show(rgb, 1));
    }

    /** With its slash. */
    public static String folderOf(Bundle bundle) {
        return bundle.id() + "_keys/";
    }

    int size() {
        return bundle.size();
    }

    /** The sky in 8 bits, over black. */
    Cubemap shown(Sky sky, BakeSettings settings, Progress progress) {
        return baker.displayedCube(sky, settings, progress).orElseGet(() -> baker.cube(sky, settings, progress)
                .map(face -> sky.displayTransform().apply(face, PixelFormat.SRGB8, false, progress.silent())));
    }

    /** Stores a picture in the bundle's own format, and returns its path. */
    String store(String stem, Image picture) {
        return store(stem, bundle.format(), picture);
    }

    String store(String stem, FileFormat format, Image picture) {
        String path = folderOf(bundle) + stem + "." + format.key();
        sink.accept(path, picture);
        return path;
    }

    /** Such as clear_063000, for half past six. */
    static String stemOf(String stateId, double hour) {
        return stateId + "_"
                + LocalTime.ofSecondOfDay(Math.round(hour * 3600)).format(DateTimeFormatter.ofPattern("HHmmss"));
    }

    /** A scene without states plays as one with a single state. */
    static List<String> stateNames(Scene scene) {
        return scene.states().isEmpty() ? List.of(SkyState.DEFAULT.name()) : States.names(scene);
    }
}
