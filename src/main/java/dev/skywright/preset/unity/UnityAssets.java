package dev.skywright.preset.unity;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.Sidecars;
import dev.skywright.layout.Layout;
import java.util.regex.Pattern;

/** Unity's asset files, and the .meta file that gives each its GUID and import settings. */
record UnityAssets(Bundle bundle) {
    /** The file IDs by which other assets refer to the main object of each kind of file. */
    static final int TEXTURE = 2800000;

    static final int CUBEMAP = 8900000;
    static final int MATERIAL = 2100000;
    static final int SCRIPTABLE_OBJECT = 11400000;

    /** A strip is six faces wide, and Unity imports pictures of up to 16384 px. */
    static final int LARGEST_STRIP_FACE = 2048;

    private static final String YAML_HEADER = "%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n";
    private static final Pattern GUID = Pattern.compile("(?m)^guid: ([0-9a-f]{32})$");
    private static final int SMALLEST_SIZE_LIMIT = 32;
    private static final int LARGEST_SIZE_LIMIT = 16384;
    private static final int SHAPE_2D = 1;
    private static final int SHAPE_CUBE = 2;
    private static final String TEXTURE_META =
            """
            fileFormatVersion: 2
            guid: %s
            TextureImporter:
              serializedVersion: 11
              mipmaps:
                enableMipMap: 1
                sRGBTexture: %s
              generateCubemap: 5
              textureShape: %s
              maxTextureSize: %s
              textureSettings:
                serializedVersion: 2
                filterMode: 1
                wrapU: 1
                wrapV: 1
                wrapW: 1
              nPOTScale: 0
              textureType: 0
              platformSettings:
              - serializedVersion: 3
                buildTarget: DefaultTexturePlatform
                maxTextureSize: %<s
                textureFormat: -1
                textureCompression: 2
            """;

    // It starts with a letter so that no YAML reader takes it for a number.
    String guid(String path) {
        return bundle.identity()
                .kept(path + ".meta", GUID)
                .orElseGet(() -> "a"
                        + bundle.identity()
                                .fresh(path)
                                .toString()
                                .replace("-", "")
                                .substring(1));
    }

    String reference(int fileId, String path) {
        return "{fileID: %s, guid: %s, type: 3}".formatted(fileId, guid(path));
    }

    Sidecars withTexture(Sidecars sidecars, String path, int width) {
        int limit = Math.max(SMALLEST_SIZE_LIMIT, Integer.highestOneBit(2 * width - 1));
        return withMeta(sidecars, path, SHAPE_2D, limit);
    }

    /** Imports a strip of six faces. */
    Sidecars withCubemap(Sidecars sidecars, String path) {
        return withMeta(sidecars, path, SHAPE_CUBE, LARGEST_SIZE_LIMIT);
    }

    Sidecars withSunlessCubemap(Sidecars sidecars) {
        return withCubemap(sidecars.withSunless(Layout.HSTRIP), bundle.sunlessPicture());
    }

    private Sidecars withMeta(Sidecars sidecars, String path, int shape, int limit) {
        return sidecars.with(
                path + ".meta",
                TEXTURE_META.formatted(guid(path), bundle.pixel().isHdr() ? 0 : 1, shape, limit));
    }

    /** A texture whose values reach the shader as they are: with no sRGB curve and no mips. */
    Sidecars withRawTexture(Sidecars sidecars, String path, boolean compressed) {
        return sidecars.with(
                path + ".meta",
                TEXTURE_META
                        .formatted(guid(path), 0, SHAPE_2D, LARGEST_SIZE_LIMIT)
                        .replace("enableMipMap: 1", "enableMipMap: 0")
                        .replace("textureCompression: 2", "textureCompression: " + (compressed ? 2 : 0)));
    }

    /** A script, a shader or a text, which is no YAML. */
    Sidecars withSource(Sidecars sidecars, String path, String text, String importer) {
        return withImporter(sidecars.with(path, text), path, importer + ":\n  externalObjects: {}");
    }

    Sidecars withAsset(Sidecars sidecars, String path, int mainFileId, String objects) {
        return withImported(sidecars, path, objects, "NativeFormatImporter:\n  mainObjectFileID: " + mainFileId);
    }

    Sidecars withPrefab(Sidecars sidecars, String path, String objects) {
        return withImported(sidecars, path, objects, "PrefabImporter:\n  externalObjects: {}");
    }

    private Sidecars withImported(Sidecars sidecars, String path, String objects, String importer) {
        return withImporter(sidecars.with(path, YAML_HEADER + objects), path, importer);
    }

    private Sidecars withImporter(Sidecars sidecars, String path, String importer) {
        return sidecars.with(path + ".meta", "fileFormatVersion: 2\nguid: " + guid(path) + "\n" + importer + "\n");
    }
}
