package dev.skywright.importer;

import dev.skywright.scene.layer.ImageSource;
import java.util.List;
import java.util.stream.Stream;

/**
 * A sky recognised among some files.
 *
 * @param layout what it is, such as "faces" or "hcross"
 * @param yaw the turn that undoes an engine's own
 * @param named whether anything but their order put the pictures on their faces
 * @param reasons why it was read this way
 */
public record FoundSky(
        String name,
        String layout,
        ImageSource source,
        double yaw,
        boolean named,
        List<String> reasons,
        List<String> warnings) {
    FoundSky with(ImageSource changed, List<String> moreReasons, List<String> moreWarnings) {
        return new FoundSky(
                name,
                layout,
                changed,
                yaw,
                named,
                Stream.concat(reasons.stream(), moreReasons.stream()).toList(),
                Stream.concat(warnings.stream(), moreWarnings.stream()).toList());
    }
}
