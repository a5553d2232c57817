package dev.skywright.laws;

import dev.skywright.bake.BakeSettings;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.TotalLight;
import dev.skywright.cube.filter.Mips;
import dev.skywright.cube.projection.Equirect;
import dev.skywright.image.Image;

/** The total light is the same at every face size from 16 px and in every mip, within 2%. */
final class SizeLaw {
    private SizeLaw() {}

    static void smallSizes(Trial trial) {
        Cubemap top = trial.cube(trial.sky(), Trial.SIZE);
        Radiance expected = Radiance.of(top);
        int size = trial.random().nextBoolean() ? 16 : trial.random().nextInt(17, 48);
        Radiance.of(trial.cube(trial.sky(), size)).assertSameAs(expected, size + " px against 64 px");
        double[] total = expected.total();
        for (Cubemap mip : Mips.chain(top, 7, Progress.NONE)) {
            Radiance.assertClose("the mip of " + mip.size() + " px", TotalLight.of(mip), total, new double[4], false);
        }
    }

    /** Small sizes are all shrunk from one painting, so this one is larger than that. */
    static void largeSize(Trial trial) {
        assertSameAt(trial, trial.sky().hasLandscape() ? 320 : 384);
    }

    /** The default size of an export. A landscape would take a minute at it on a software driver. */
    static void naturalSize(Trial trial) {
        assertSameAt(trial, trial.sky().hasLandscape() ? 512 : 1024);
    }

    private static void assertSameAt(Trial trial, int size) {
        trial.light(trial.sky())
                .assertSameAs(Radiance.of(trial.cube(trial.sky(), size)), "64 px against " + size + " px");
    }

    static void panorama(Trial trial) {
        Image panorama = trial.editor()
                .baker()
                .project(trial.sky(), Equirect.PROJECTION, BakeSettings.export(16), Progress.NONE);
        Radiance cube = trial.light(trial.sky());
        Radiance.assertClose(
                "a panorama of 64 px", TotalLight.of(panorama), cube.total(), new double[4], cube.coarse());
    }
}
