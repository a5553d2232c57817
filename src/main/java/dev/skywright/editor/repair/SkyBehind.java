package dev.skywright.editor.repair;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.IblBaker;
import dev.skywright.bake.SkyBaker;
import dev.skywright.bake.repair.LostSun;
import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.ibl.RadianceTree;
import dev.skywright.cube.ibl.SunSplit;
import dev.skywright.editor.document.RepairTargets;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Luminary;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.time.Almanac;
import dev.skywright.scene.time.TimeOfDay;
import dev.skywright.scene.value.Rotation;
import dev.skywright.scene.value.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Fits a new sky behind a photograph: level, and with its sun where the photograph's shadows need it. */
final class SkyBehind {
    /** Degrees. A sky whose own sun is lower than this was chosen for its dusk, so its sun keeps its height. */
    private static final double DUSK = 5;

    private SkyBehind() {}

    /** Where a layer's sun is shown: the restored sun in front of it, the sun in its pixels, or its brightest place. */
    static Vector3dc sunOf(Sky sky, Layer picture, SkyBaker baker, Progress progress) {
        Optional<Layer> restored = restoredSuns(sky, picture.id()).stream().findFirst();
        if (restored.isPresent() && restored.get().source() instanceof Luminary sun) {
            return sky.resolved()
                    .rotationOf(restored.get())
                    .fromSource(sun.bearing().direction());
        }
        // The mask is left out, since it hides the sun. The rotation stays, since the search needs a level horizon.
        Layer unmasked = Layer.of(picture.source()).withRotation(picture.rotation());
        Sky bare = Sky.DEFAULT.withLayers(List.of(unmasked));
        Cubemap cube = baker.cube(bare, BakeSettings.view(IblBaker.MIN_SOURCE_SIZE), progress);
        Vector3dc level = LostSun.of(cube, progress.silent())
                .map(lost -> lost.disc().bearing().direction())
                .orElseGet(() -> new Vector3d(SunSplit.of(RadianceTree.of(cube, progress.silent()))
                        .sun()
                        .orElseThrow()
                        .direction()));
        return sky.resolved()
                .rotationOf(picture)
                .fromSource(bare.resolved().rotationOf(unmasked).toSource().transform(level, new Vector3d()));
    }

    private static List<Layer> restoredSuns(Sky sky, String pictureId) {
        return sky.layers().stream()
                .dropWhile(layer -> !layer.id().equals(pictureId))
                .skip(1)
                .takeWhile(layer -> !RepairTargets.hasImages(layer))
                .filter(layer ->
                        layer.visible() && layer.source().isPinnedToPicture() && layer.source() instanceof Luminary)
                .toList();
    }

    /** Inserts layers behind a picture. They are level even if the whole sky has been tilted. */
    static Sky inserted(Sky sky, String pictureId, List<Layer> added) {
        int index = Math.max(0, sky.layers().stream().map(Layer::id).toList().indexOf(pictureId));
        boolean solo = sky.layers().stream().anyMatch(layer -> layer.id().equals(pictureId) && layer.solo());
        Rotation level = Rotation.of(untilted(sky).then(sky.rotation().inverse()));
        List<Layer> layers = new ArrayList<>(sky.layers());
        layers.addAll(
                index,
                added.stream()
                        .map(layer -> layer.withSolo(solo).withRotation(level))
                        .toList());
        return sky.withLayers(layers);
    }

    private static SkyRotation untilted(Sky sky) {
        return sky.withPitch(0).withRoll(0).rotation();
    }

    /** Inserts a painted sky with its sun toward {@code sun}. A restored sun belongs to the old sky, and is hidden. */
    static Sky painted(Sky sky, String pictureId, List<Layer> added, Vector3dc sun) {
        Bearing place = Bearing.of(untilted(sky).toSource().transform(sun, new Vector3d()));
        List<Layer> aimed = added.stream()
                .map(layer -> layer.source() instanceof Atmosphere air
                        ? layer.withSource(air.aimed(new Bearing(
                                Vec3.tidy(place.azimuth()),
                                air.elevation() < DUSK ? air.elevation() : Vec3.tidy(Math.max(1, place.elevation())))))
                        : layer)
                .toList();
        List<Layer> restored = restoredSuns(sky, pictureId);
        Sky result = inserted(
                sky.withLayers(sky.layers().stream()
                        .map(layer -> restored.contains(layer) ? layer.withVisible(false) : layer)
                        .toList()),
                pictureId,
                aimed);
        TimeOfDay time = sky.timeOfDay();
        if (time == null) {
            return result;
        }
        // A running clock places the sun, so north turns instead.
        double north = time.north() + place.azimuth() - new Almanac(time).sun().azimuth();
        return result.withTimeOfDay(time.withNorth(Vec3.tidy(Math.IEEEremainder(north, 360))));
    }

    /** A layer turned about the vertical, so that its sun, shown at {@code from}, has the azimuth of {@code to}. */
    static Layer turned(Sky sky, Layer layer, Vector3dc from, Vector3dc to) {
        SkyRotation yaw =
                SkyRotation.yaw(Bearing.of(to).azimuth() - Bearing.of(from).azimuth());
        return layer.withRotation(Rotation.of(
                sky.resolved().rotationOf(layer).then(yaw).then(sky.rotation().inverse())));
    }
}
