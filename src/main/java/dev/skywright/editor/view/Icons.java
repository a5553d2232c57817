package dev.skywright.editor.view;

import dev.skywright.scene.Item;
import dev.skywright.scene.Layer;
import dev.skywright.scene.Light;
import dev.skywright.scene.LightSource;
import dev.skywright.scene.SceneObject;
import dev.skywright.scene.Shape;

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
