package dev.skywright.editor.model;

import dev.skywright.bake.BakeSettings;
import dev.skywright.core.io.FileNames;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.LuminanceHistogram;
import dev.skywright.image.ToneCurve;
import dev.skywright.json.FieldPath;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.PlacedImage;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.value.Vec3;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Edits that compose a sky. Directions are in the cube's space, as the sky is shown. */
public record SkyActions(Session session) {
    private static final double LEAST_HORIZON_SINE = 0.05;

    private Document document() {
        return session.document();
    }

    /** Adds a layer in front. It takes the place of a sky that has no images yet. */
    public void add(Layer layer) {
        Scene scene = document().scene();
        Sky sky = scene.sky();
        if (sky.layers().stream().allMatch(old -> old.source().equals(ImageSource.DEFAULT))) {
            sky = sky.withLayers(List.of()).withDither(true);
        }
        boolean bright = layer.source() instanceof Atmosphere
                || (layer.isEmissive() && sky.layers().isEmpty());
        if (bright && sky.toneCurve() == ToneCurve.NONE) {
            sky = sky.withToneCurve(Sky.CURVE_FOR_MADE_SKIES);
        }
        Scene ready = scene.withSky(sky);
        int end = sky.layers().size();
        if (SceneList.LAYERS.hasRoom(ready)) {
            document()
                    .edit(
                            "Add " + layer.name(),
                            old -> SceneList.LAYERS.insert(ready, end, layer),
                            SceneList.LAYERS.select(end));
        }
    }

    /** Where the camera looks. */
    public Vector3d ahead() {
        return new Bearing(
                        document().scene().camera().yaw(),
                        document().scene().camera().pitch())
                .direction();
    }

    /** The bearing at which a new layer shows something in this direction. */
    public Bearing inSky(Vector3dc shown) {
        return Bearing.of(document().scene().sky().rotation().toSource().transform(shown, new Vector3d()));
    }

    public void chooseAndPlace() {
        session.choosers().openFile("Place an image on the sky").ifPresent(file -> place(file, ahead()));
    }

    /** The file is decoded first, so a bad one leaves the scene untouched. */
    public void place(Path file, Vector3dc shown) {
        Layer layer = Layer.of(PlacedImage.at(file.toAbsolutePath().normalize(), inSky(shown)))
                .withName(FileNames.name(file));
        session.jobs()
                .start("Reading " + layer.name(), progress -> session.sources().read(file), read -> add(layer));
    }

    /** Whether a picture dropped on the view is placed, unless the user says otherwise: there are no faces to replace. */
    public boolean placesDrops() {
        List<Layer> layers = document().scene().sky().visibleLayers();
        return !layers.isEmpty() && layers.stream().noneMatch(layer -> layer.source() instanceof ImageSource);
    }

    /** Sets numbers of a layer's source, each kept within its range. */
    public void adjust(String verb, int index, Map<String, Double> values) {
        Layer layer = document().scene().sky().layers().get(index);
        LayerSource source = layer.source();
        for (Map.Entry<String, Double> value : values.entrySet()) {
            FieldPath path = FieldPath.parse(value.getKey());
            double rounded = Math.rint(100 * value.getValue()) / 100 + 0.0;
            source = (LayerSource)
                    path.set(source, path.field(source).orElseThrow().clamp(rounded));
        }
        Layer changed = layer.withSource(source);
        document().edit(verb + " " + layer.name(), scene -> SceneList.LAYERS.replace(scene, index, changed));
    }

    public void toggleSolo() {
        Selection selection = document().selection();
        if (selection.in(document().scene()).orElse(null) instanceof Layer layer) {
            document().edit("Solo " + layer.name(), scene -> selection.replace(scene, layer.withSolo(!layer.solo())));
        }
    }

    public void level(Vector3dc one, Vector3dc other) {
        if (one.cross(other, new Vector3d()).length() < LEAST_HORIZON_SINE) {
            session.notices()
                    .error("The sky was not levelled: choose two points of the horizon that lie further apart.");
        } else {
            document()
                    .edit(
                            "Level the horizon",
                            scene -> scene.withSky(scene.sky().levelled(one, other)),
                            Selection.SKY);
        }
    }

    /** Aims the first sun light, or a new one, at the sky's brightest spot. */
    public void findSun() {
        Sky sky = document().scene().sky();
        session.jobs()
                .start(
                        "Finding the sun",
                        progress -> LuminanceHistogram.brightestSpot(session.baker()
                                .cube(
                                        sky,
                                        BakeSettings.view(
                                                Math.min(512, session.baker().naturalSize(sky))),
                                        progress)),
                        this::aimSun);
    }

    private void aimSun(Bearing at) {
        List<Light> lights = document().scene().lights();
        int index = IntStream.range(0, lights.size())
                .filter(light -> lights.get(light).isSun())
                .findFirst()
                .orElse(lights.size());
        LightSource sun = new LightSource.Sun(Vec3.tidy(at.azimuth()), Vec3.tidy(at.elevation()));
        if (index == Scene.MAX_LIGHTS) {
            session.notices().error("The scene has no sun light, and no room for another light.");
            return;
        }
        document()
                .edit(
                        "Find the sun",
                        scene -> index < lights.size()
                                ? SceneList.LIGHTS.replace(
                                        scene, index, lights.get(index).withSource(sun))
                                : SceneList.LIGHTS.insert(scene, index, Light.DEFAULT.withSource(sun)),
                        SceneList.LIGHTS.select(index));
    }
}
