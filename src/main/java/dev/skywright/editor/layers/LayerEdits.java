package dev.skywright.editor.layers;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SkyBaker;
import dev.skywright.bake.repair.LostSun;
import dev.skywright.core.Progress;
import dev.skywright.core.io.FileNames;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.LuminanceHistogram;
import dev.skywright.cube.ibl.PlacedLights;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.Fragment;
import dev.skywright.editor.document.RepairTargets;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Selection;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.notice.Notices;
import dev.skywright.json.FieldPath;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.PlacedImage;
import dev.skywright.scene.settings.GroundProjection;
import dev.skywright.scene.sky.Levelling;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.scene.value.Ids;
import dev.skywright.scene.value.Vec3;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Edits that compose a sky. Directions are in the cube's space, as the sky is shown. */
public record LayerEdits(Workspace workspace, SourceFiles sources, SkyBaker baker, Notices notices) {
    private static final int SUN_SEARCH_SIZE = 512;
    private static final double LEAST_HORIZON_SINE = 0.05;

    private Document document() {
        return workspace.document();
    }

    /** Adds a layer where it belongs in the stack. It takes the place of a sky that has no images yet. */
    public void add(Layer layer) {
        add(document(), layer);
    }

    private static void add(Document document, Layer layer) {
        document.add("Add " + layer.name(), Fragment.of(layer), Selection.Fixed.SKY);
    }

    /** Where the camera looks. */
    public Vector3d ahead() {
        return new Bearing(
                        document().scene().camera().yaw(),
                        document().scene().camera().pitch())
                .direction();
    }

    /** The bearing that a new layer's source needs in order to be shown in a direction, even if a clock turns it. */
    public Bearing inNewLayer(Layer layer, Vector3dc shown) {
        Sky sky = document().scene().sky();
        Layer added = layer.withId(Ids.fresh());
        Sky grown = sky.withLayers(
                Stream.concat(sky.layers().stream(), Stream.of(added)).toList());
        return Bearing.of(grown.resolved().rotationOf(added).toSource().transform(shown, new Vector3d()));
    }

    /** The file is decoded first, so a bad one leaves the scene untouched. */
    public void place(Path file, Vector3dc shown) {
        Layer layer = Layer.of(PlacedImage.at(file.toAbsolutePath().normalize(), inNewLayer(Layer.DEFAULT, shown)))
                .withName(FileNames.name(file));
        Document document = document();
        document.jobs()
                .startInOrder("Reading " + layer.name(), progress -> sources.read(file), read -> add(document, layer));
    }

    /** Whether a picture dropped on the view is placed, unless the user says otherwise: there are no faces to replace. */
    public boolean placesDrops() {
        List<Layer> layers = document().scene().sky().visibleLayers();
        return !layers.isEmpty() && layers.stream().noneMatch(layer -> layer.source() instanceof ImageSource);
    }

    /** Sets numbers of a layer's source, each kept within its range. */
    public void adjust(String verb, String layerId, Map<String, Double> values) {
        SceneList.LAYERS.find(document().scene(), layerId).ifPresent(layer -> document()
                .edit(
                        verb + " " + layer.name(),
                        scene -> SceneList.LAYERS.change(scene, layerId, old -> adjusted(old, values))));
    }

    static Layer adjusted(Layer layer, Map<String, Double> values) {
        LayerSource source = layer.source();
        for (Map.Entry<String, Double> value : values.entrySet()) {
            FieldPath path = FieldPath.parse(value.getKey());
            double rounded = Math.rint(100 * value.getValue()) / 100 + 0.0;
            source = (LayerSource)
                    path.set(source, path.field(source).orElseThrow().clamp(rounded));
        }
        return layer.withSource(source);
    }

    public void toggleSolo() {
        Selection selection = document().selection();
        boolean solo = SceneList.LAYERS.allSelected(document().scene(), selection).stream()
                .allMatch(Layer::solo);
        document()
                .edit(
                        "Solo " + selection.title(document().scene()),
                        scene -> SceneList.LAYERS.changeAll(
                                scene, selection.idsIn(SceneList.LAYERS), old -> old.withSolo(!solo)));
    }

    /** Levels the picture that repairs go to, or the whole sky if it has none. */
    public void level(Vector3dc one, Vector3dc other) {
        if (one.cross(other, new Vector3d()).length() < LEAST_HORIZON_SINE) {
            notices.error("The sky was not levelled: choose two points of the horizon that lie further apart.");
            return;
        }
        Levelling levelling = new Levelling(one, other);
        Optional<String> picture = RepairTargets.images(workspace.state()).map(Layer::id);
        document()
                .edit(
                        "Level the horizon",
                        scene -> scene.withSky(picture.map(id -> levelling.ofLayer(scene.sky(), id))
                                .orElseGet(() -> levelling.ofSky(scene.sky()))),
                        picture.<Selection>map(SceneList.LAYERS::select).orElse(Selection.Fixed.SKY));
    }

    public void restoreSun() {
        new SunRestoring(document(), baker, notices).start();
    }

    /** Turns the ground projection on or off. A plane that lies on that floor would cover it, so it is hidden meanwhile. */
    public void toggleGroundProjection() {
        GroundProjection ground = document().scene().rendering().ground();
        document()
                .edit(
                        ground.enabled() ? "Stop projecting the ground" : "Project the ground",
                        scene -> scene.withRendering(
                                        scene.rendering().withGround(ground.withEnabled(!ground.enabled())))
                                .withObjects(scene.objects().stream()
                                        .map(object ->
                                                liesOnTheFloor(object) ? object.withVisible(ground.enabled()) : object)
                                        .toList()),
                        Selection.Fixed.RENDERING);
    }

    private static boolean liesOnTheFloor(SceneObject object) {
        return object.shape() == Shape.PLANE
                && !object.backdrop()
                && object.position().y() == 0
                && object.rotation().x() == 0
                && object.rotation().z() == 0;
    }

    /** Aims the first sun light, or a new one, at the sky's own sun or moon, or else at its brightest spot. */
    public void findSun() {
        Document document = document();
        Sky sky = document.scene().sky();
        PlacedLights placed = sky.resolved().placedLights();
        if (!placed.search() && !placed.discs().isEmpty()) {
            aimSun(document, Bearing.of(placed.discs().get(0).direction()));
            return;
        }
        document.jobs()
                .startInOrder(
                        "Finding the sun",
                        progress -> sunIn(baker.cube(
                                sky, BakeSettings.view(Math.min(SUN_SEARCH_SIZE, baker.naturalSize(sky))), progress)),
                        at -> aimSun(document, at));
    }

    /** A clipped sun has no peak, so the brightest spot would be anywhere in the white around it. */
    private static Bearing sunIn(Cubemap sky) {
        return LostSun.of(sky, Progress.NONE)
                .filter(LostSun::seen)
                .map(lost -> lost.disc().bearing())
                .orElseGet(() -> LuminanceHistogram.brightestSpot(sky));
    }

    private void aimSun(Document document, Bearing at) {
        Optional<String> existing = document.scene().lights().stream()
                .filter(Light::isSun)
                .findFirst()
                .map(Light::id);
        if (existing.isEmpty() && !SceneList.LIGHTS.hasRoom(document.scene())) {
            notices.error("The scene has no sun light, and no room for another light.");
            return;
        }
        String id = existing.orElseGet(Ids::fresh);
        LightSource sun = new LightSource.Sun(Vec3.tidy(at.azimuth()), Vec3.tidy(at.elevation()));
        document.edit(
                "Find the sun",
                scene -> SceneList.LIGHTS.change(
                        existing.isPresent() ? scene : SceneList.LIGHTS.add(scene, id, Light.DEFAULT),
                        id,
                        light -> light.withSource(sun)),
                SceneList.LIGHTS.select(id));
    }
}
