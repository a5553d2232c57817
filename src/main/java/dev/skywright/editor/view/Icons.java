package dev.skywright.editor.view;

import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.scene.value.Item;

/** The icon names of the things in a scene. */
final class Icons {
    private Icons() {}

    static String of(Shape shape) {
        return switch (shape) {
            case BOX -> "cube-outline";
            case SPHERE -> "sphere";
            case PLANE -> "square-outline";
            case TORUS -> "circle-double";
            case MODEL -> "rabbit";
        };
    }

    static String of(Item<?> item) {
        if (item instanceof Light light) {
            return light.isSun()
                    ? "white-balance-sunny"
                    : light.source() instanceof LightSource.Campfire ? "campfire" : "lightbulb-outline";
        }
        return item instanceof SceneObject object
                ? of(object.shape())
                : switch (((Layer) item).kind()) {
                    case "atmosphere" -> "weather-sunset";
                    case "clouds" -> "cloud-outline";
                    case "moon" -> "moon-waning-crescent";
                    case "stars" -> "star-four-points-outline";
                    case "galaxy" -> "weather-hurricane";
                    case "nebula" -> "blur";
                    case "gradient" -> "gradient-vertical";
                    case "ground" -> "terrain";
                    case "haze" -> "weather-fog";
                    case "placed" -> "image-move";
                    default -> "image-outline";
                };
    }
}
