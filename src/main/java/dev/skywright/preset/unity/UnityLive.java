package dev.skywright.preset.unity;

import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.LiveData;
import dev.skywright.bundle.RuntimeSource;
import dev.skywright.bundle.Sidecars;
import dev.skywright.json.RecordWriter;

/** A live sky for Unity: a prefab with our component, and the pictures in a Resources folder, from which it loads them. */
final class UnityLive {
    static final String RESOURCES = "Resources/";

    private static final int SCRIPT = 11500000;
    private static final int SHADER = 4800000;
    private static final int TEXT = 4900000;

    private UnityLive() {}

    static Sidecars sidecars(Bundle bundle, LiveData data) {
        UnityAssets assets = new UnityAssets(bundle);
        // Each sky's script has a namespace of its own, so that two skies can be in one project.
        String script = "Sky_" + bundle.id() + "/LiveSky.cs";
        String shader = bundle.id() + ".shader";
        String json = bundle.id() + ".json";
        String prefab = RuntimeSource.of("live/unity.prefab")
                .replace("{script}", assets.reference(SCRIPT, script))
                .replace("{shader}", assets.reference(SHADER, shader))
                .replace("{data}", assets.reference(TEXT, json));
        Sidecars sidecars = Sidecars.steps(RuntimeSource.of("live/unity.md"));
        sidecars = assets.withSource(
                sidecars,
                script,
                RuntimeSource.of("live/unity.cs").replace("Sky_ID", "Sky_" + bundle.id()),
                "MonoImporter");
        sidecars = assets.withSource(
                sidecars, shader, bundle.fill(data.fitted(RuntimeSource.of("live/unity.shader"))), "ShaderImporter");
        sidecars = assets.withSource(sidecars, json, RecordWriter.print(data), "TextScriptImporter");
        sidecars = assets.withPrefab(sidecars, bundle.id() + ".prefab", bundle.fill(prefab));
        for (String picture : data.pictures()) {
            sidecars = assets.withRawTexture(
                    sidecars, RESOURCES + picture, !data.maps().contains(picture));
        }
        return sidecars;
    }
}
