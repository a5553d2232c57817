package dev.skywright.preset;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.Preset;
import dev.skywright.bundle.Sidecars;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.layout.Convention;
import dev.skywright.layout.Layout;

/** libGDX has no sky of its own, and the shaders in use sample the raw direction, so the mirror is baked in. */
final class LibGdx {
    static final Preset PRESET = Preset.of(
            Convention.faces("libgdx", "libGDX", Convention.CANONICAL, Convention.MIRRORED_IN_Z),
            Preset.Proof.RUN,
            "{id}/{stem}",
            Preset.Form.of(Layout.FACES, LibGdx::sidecars, FileFormat.PNG, FileFormat.JPG));

    private LibGdx() {}

    private static Sidecars sidecars(Bundle bundle) {
        return Sidecars.steps(
                """
                Copy `{id}` into your assets, then:

                ```java
                Cubemap sky = new Cubemap(
                        %s);
                sky.setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Linear);
                ```

                Sample it with the plain world direction, as gdx-gltf's `SceneSkybox` does:

                ```glsl
                gl_FragColor = textureCube(sky, direction);
                ```
                """
                        .formatted(bundle.quoted("", Convention.CANONICAL)
                                .replaceAll("\"[^\"]+\"", "Gdx.files.internal($0)")
                                .replace(", ", ",\n        ")));
    }
}
