package dev.skywright.editor.repair;

import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.CloudVolume;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.value.Ids;
import java.util.List;

/** The skies that are offered behind a photograph. They are bright enough for it with no exposure or tone curve. */
enum OfferedSky {
    CLEAR_DAY(
            "Clear day",
            Atmosphere.DEFAULT.withDust(3).withElevation(42),
            CloudVolume.DEFAULT.withBase(1.6).withCoverage(0.17).withSeed(2)),
    SUNSET(
            "Sunset",
            Atmosphere.DEFAULT.withOzone(1.2).withElevation(1.6).withBrightness(20),
            CloudVolume.DEFAULT
                    .withGrowth(0)
                    .withBase(4.5)
                    .withDepth(1.8)
                    .withCoverage(0.45)
                    .withDensity(14)
                    .withCirrus(0.45)
                    .withHaze(0.5)
                    .withSeed(5)),
    OVERCAST(
            "Overcast",
            Atmosphere.DEFAULT.withDust(3).withElevation(42).withBrightness(12),
            CloudVolume.OVERCAST.withSeed(2));

    private final String label;
    private final LayerSource air;
    private final CloudVolume clouds;

    OfferedSky(String label, LayerSource air, CloudVolume clouds) {
        this.label = label;
        this.air = air;
        this.clouds = clouds;
    }

    String label() {
        return label;
    }

    List<Layer> layers() {
        return List.of(Layer.of(air).withId(Ids.fresh()), Layer.of(clouds).withId(Ids.fresh()));
    }
}
