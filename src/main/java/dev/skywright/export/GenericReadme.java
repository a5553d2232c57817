package dev.skywright.export;

import dev.skywright.format.Layout;
import dev.skywright.scene.ExportTarget;

/** The README.md of a generic bundle. */
final class GenericReadme {
    private GenericReadme() {}

    static String text(String name, ExportTarget target, int size) {
        String files = target.layout() == Layout.EQUIRECT
                ? "The panorama has the front (+Z) at its centre and the right (+X) at three quarters of its width."
                : """
                The faces are those of an OpenGL cube map, row 0 at the top: px is right, nx left, py top,
                ny bottom, pz front and nz back. In a right-handed world, sample it at (x, y, -z), or it is mirrored.""";
        return """
                # %s

                %s, %s px a face, %s, %s.

                %s

                manifest.json gives each file's face, transform, size, colour space and SHA-256.
                """
                .formatted(
                        name.replaceAll("\\s+", " ").replaceAll("[\\\\`*_\\[\\]<>#&]", "\\\\$0"),
                        target.layout().label(),
                        size,
                        target.format().label(),
                        target.format().pixels().isHdr() ? "linear light" : "sRGB",
                        files);
    }
}
