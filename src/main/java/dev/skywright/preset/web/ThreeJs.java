package dev.skywright.preset.web;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.LiveData;
import dev.skywright.bundle.LiveForm;
import dev.skywright.bundle.Preset;
import dev.skywright.bundle.RuntimeSource;
import dev.skywright.bundle.Sidecars;
import dev.skywright.cube.ibl.Sun;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.texel.Pixel;
import dev.skywright.json.RecordWriter;
import dev.skywright.layout.Convention;
import dev.skywright.layout.Layout;

/** three.js negates X itself and its default camera faces nz, so the cube is given a half turn. */
public final class ThreeJs {
    static final String HALF_TURN = "nx px py:r2 ny:r2 nz pz";
    /** Four such faces make the widest texture of desktop WebGL. */
    static final int LARGEST_PANORAMA_FACE = 4096;

    /** How far from the origin the light stands: well inside the 500 units that its shadow camera sees. */
    static final int LIGHT_DISTANCE = 100;

    public static final Preset PRESET = Preset.of(
                    Convention.faces("threejs", "three.js", Convention.CANONICAL, HALF_TURN)
                            .turningPanoramas(270),
                    Preset.Proof.RUN,
                    "{stem}",
                    Preset.Form.of(
                                    Layout.FACES,
                                    ThreeJs::sidecars,
                                    FileFormat.PNG,
                                    FileFormat.JPG,
                                    FileFormat.HDR,
                                    FileFormat.KTX2,
                                    FileFormat.DDS)
                            // KTX2Loader reads an uncompressed cube as one flat picture, and knows no BC6H or 8x8 ASTC.
                            .loading(
                                    FileFormat.KTX2,
                                    Pixel.UASTC,
                                    Pixel.ETC1S,
                                    Pixel.UASTC_HDR,
                                    Pixel.BC1,
                                    Pixel.BC3,
                                    Pixel.BC7,
                                    Pixel.ASTC4X4,
                                    Pixel.ASTC6X6)
                            .loading(FileFormat.DDS, Pixel.BC6H, Pixel.BC1, Pixel.BC3),
                    Preset.Form.of(
                                    Layout.EQUIRECT,
                                    ThreeJs::sidecars,
                                    FileFormat.JPG,
                                    FileFormat.PNG,
                                    FileFormat.HDR,
                                    FileFormat.EXR)
                            .loading(FileFormat.JPG, Pixel.RGBA8, Pixel.GAINMAP)
                            .upTo(LARGEST_PANORAMA_FACE))
            .playing(new LiveForm(LiveForm.Player.RUNTIME, "", LiveForm.USUAL_SIZE, ThreeJs::live));

    private static final String FACES = "[\"px\", \"nx\", \"py\", \"ny\", \"pz\", \"nz\"]";

    private ThreeJs() {}

    private static Sidecars sidecars(Bundle bundle) {
        boolean sunless = bundle.sun().isPresent();
        return Sidecars.steps(
                        """
                Serve this folder as `{id}/`, then:

                ```js
                %sscene.background = sky;
                %s```
                %s"""
                                .formatted(
                                        bundle.layout() == Layout.EQUIRECT ? panorama(bundle) : cube(bundle),
                                        sunless ? "" : "scene.environment = sky;\n",
                                        Gpus.thatDecode(bundle.pixel()) + GroundSteps.inThreeJs(bundle)))
                .lit(
                        """
                        `scene.environment` lights standard materials: three.js filters the sky for them itself. For diffuse
                        light that costs no filtering, leave that line out and add this probe:

                        ```js
                        const { radiance } = await (await fetch("{id}/{ibl}/sh.json")).json();
                        const probe = new THREE.LightProbe();
                        // The file's Z is the world's -Z, which flips the sign of three terms.
                        radiance.forEach((rgb, term) =>
                          probe.sh.coefficients[term].fromArray(rgb).multiplyScalar([2, 5, 7].includes(term) ? -1 : 1));
                        scene.add(probe);
                        ```
                        """)
                .sunlit(bundle, sun -> sunlight(bundle, sun));
    }

    private static Sidecars live(Bundle bundle, LiveData data) {
        return Sidecars.steps(RuntimeSource.of("live/threejs.md"))
                .with(bundle.id() + ".json", RecordWriter.print(data))
                .with(bundle.id() + ".js", data.fitted(RuntimeSource.of("live/threejs.js")));
    }

    private static String addon(String loader) {
        return "const { %s } = await import(\"three/addons/loaders/%<s.js\");\n".formatted(loader);
    }

    private static String cube(Bundle bundle) {
        if (bundle.hasSixFiles()) {
            return sixFiles(bundle, "sky", "[" + bundle.quoted("", Convention.CANONICAL) + "]");
        }
        String loader = bundle.format() == FileFormat.DDS
                ? addon("DDSLoader")
                : addon("KTX2Loader")
                        + """
                        // The path is where you serve three.js's own copy of the Basis transcoder.
                        const ktx2 = new KTX2Loader()
                          .setTranscoderPath("node_modules/three/examples/jsm/libs/basis/").detectSupport(renderer);
                        """;
        return loader + container(bundle, "sky", "sky");
    }

    private static String sixFiles(Bundle bundle, String variable, String files) {
        boolean hdr = bundle.pixel().isHdr();
        return (hdr ? addon("HDRCubeTextureLoader") : "")
                + "const %s = await new %s().setPath(\"{id}/\").loadAsync(%s);\n"
                        .formatted(variable, hdr ? "HDRCubeTextureLoader" : "THREE.CubeTextureLoader", files);
    }

    private static String container(Bundle bundle, String variable, String file) {
        if (bundle.format() == FileFormat.KTX2) {
            return "const %s = await ktx2.loadAsync(\"{id}/%s.ktx2\");\n".formatted(variable, file);
        }
        return """
                const %1$sFile = await new DDSLoader().loadAsync("{id}/%2$s.dds");
                const %1$s = new THREE.CompressedCubeTexture(%1$sFile.image, %1$sFile.format);
                Object.assign(%1$s, { minFilter: %1$sFile.minFilter, colorSpace: THREE.%3$sColorSpace, needsUpdate: true });
                """
                .formatted(variable, file, bundle.pixel().isHdr() ? "LinearSRGB" : "SRGB");
    }

    private static String hdrLoader(Bundle bundle) {
        return bundle.pixel() == Pixel.GAINMAP
                ? "UltraHDRLoader"
                : bundle.format().name() + "Loader";
    }

    private static String panorama(Bundle bundle) {
        boolean hdr = bundle.pixel().isHdr();
        return """
                %sconst sky = await new %s().setPath("{id}/").loadAsync("sky.{ext}");
                sky.mapping = THREE.EquirectangularReflectionMapping;
                %s"""
                .formatted(
                        hdr ? addon(hdrLoader(bundle)) : "",
                        hdr ? hdrLoader(bundle) : "THREE.TextureLoader",
                        hdr ? "" : "sky.colorSpace = THREE.SRGBColorSpace;\n");
    }

    /** Code that loads the sharpest lighting map as {@code sunless}, with the loaders that the sky's code imported. */
    private static String sunlessSky(Bundle bundle) {
        if (bundle.format().isContainer()) {
            return container(bundle, "sunless", "{ibl}/specular");
        }
        String files = "const maps = " + FACES + ".map(face => \"{ibl}/specular_m0_\" + face + \".{ext}\");\n";
        if (!bundle.pixel().isHdr() || bundle.hasSixFiles()) {
            return files + sixFiles(bundle, "sunless", "maps").replace(addon("HDRCubeTextureLoader"), "");
        }
        return files
                + """
                const faces = await Promise.all(maps.map(map => new %s().setPath("{id}/").loadAsync(map)));
                const sunless = new THREE.CubeTexture(faces);
                // A cube wants its top row first, and a flat texture its bottom row.
                Object.assign(sunless, { type: faces[0].type, flipY: !faces[0].flipY, generateMipmaps: false,
                  minFilter: THREE.LinearFilter, colorSpace: THREE.LinearSRGBColorSpace, needsUpdate: true });
                """
                        .formatted(hdrLoader(bundle));
    }

    private static String sunlight(Bundle bundle, Sun sun) {
        return """
                Light the scene with the sky that has no sun, and add the sun as a light. Its intensity is irradiance:

                ```js
                %sscene.environment = sunless;
                const sun = new THREE.DirectionalLight(new THREE.Color(%s), %s);
                sun.position.set(%s).multiplyScalar(%s);
                sun.castShadow = true;
                renderer.shadowMap.enabled = true;
                scene.add(sun);
                ```

                Set `castShadow` and `receiveShadow` on your meshes. Shadows reach 5 units from the origin until you widen
                `sun.shadow.camera`.
                """
                .formatted(
                        sunlessSky(bundle),
                        SunCode.numbers(sun.color()),
                        SunCode.number(sun.intensity()),
                        SunCode.numbers(SunCode.rightHanded(sun)),
                        LIGHT_DISTANCE);
    }
}
