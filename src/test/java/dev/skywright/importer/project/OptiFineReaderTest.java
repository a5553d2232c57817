package dev.skywright.importer.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.value.Blend;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptiFineReaderTest extends ProjectCase {
    private static final String WORLD = "pack/assets/minecraft/optifine/sky/world0/";
    private static final String CELLS = "ny py nz / nx pz px";
    private static final String DAY = "\nstartFadeIn=5\\:30\nendFadeIn=6:00\nendFadeOut=18:30\n";
    private static final String NIGHT = "\nstartFadeIn=18:00\nendFadeIn=19:00\nendFadeOut=6:00\n";

    @ParameterizedTest
    @CsvSource({
        "./Box.png, add",
        "~/sky/world0/box.png, screen",
        "minecraft:optifine/sky/world0/box, multiply",
        "optifine\\sky\\world0\\box.png, replace",
        "../world0/box.png, alpha"
    })
    void aLoneLayerOfAnyShapeIsItsPicture(String source, String blend) throws IOException {
        Path picture = grid(WORLD + "box.png", CELLS, 2 * SIZE, 3 * SIZE);
        Path file = write(WORLD + "sky1.properties", "\uFEFFsource = " + source + " \r\nblend=" + blend + NIGHT);
        for (Path input : List.of(file, picture, folder.resolve("pack"), zip(folder.resolve("pack"), "pack.zip"))) {
            assertThat(error(ProjectCase::sky, input)).as("%s", input).isLessThan(3);
        }
    }

    @Test
    void dayAndNightAreNotPiledUp() throws IOException {
        grid(WORLD + "sky1.png", CELLS, SIZE, SIZE);
        picture(WORLD + "sky2.png", 48, 32, (x, y) -> Skies.grey(30));
        picture(WORLD + "sky10.png", 3, 2, (x, y) -> Skies.grey(188));
        write(WORLD + "sky1.properties", "blend=replace" + DAY);
        Path night = write(WORLD + "sky2.properties", NIGHT);
        write(WORLD + "sky10.properties", "blend=multiply" + DAY);
        write(WORLD + "sky3.properties", "source=./sky2.png\nblend=screen\nweather=rain thunder" + DAY);
        Path pack = folder.resolve("pack");
        assertThat(layers(pack, ""))
                .extracting(Layer::blend, Layer::visible)
                .containsExactly(
                        tuple(Blend.NORMAL, true),
                        tuple(Blend.ADD, false),
                        tuple(Blend.SCREEN, false),
                        tuple(Blend.MULTIPLY, true));
        double half = Skies.toLinear(188 / 255.0);
        assertThat(error(scaled(ProjectCase::sky, half, half, half), pack)).isLessThan(2);
        assertThat(error(to -> Skies.grey(30), pack, "--sky", "pack midnight")).isZero();
        assertThat(error(to -> Skies.grey(30), night)).isZero();
    }

    @Test
    void aBlackNoonGivesWayToTheNight() throws IOException {
        picture(WORLD + "sky1.png", 48, 32, (x, y) -> Skies.grey(0));
        grid(WORLD + "sky2.png", CELLS, SIZE, SIZE);
        Path day = write(WORLD + "sky1.properties", "blend=screen" + DAY);
        write(WORLD + "sky2.properties", NIGHT);
        assertThat(error(ProjectCase::sky, folder.resolve("pack"))).isLessThan(3);
        assertThat(Run.ok("inspect", day).err()).contains("black all over");
    }

    @Test
    void aLayerInMidFadeHasThatOpacity() throws IOException {
        grid(WORLD + "sky1.png", CELLS, SIZE, SIZE);
        write(WORLD + "sky1.properties", "");
        write(WORLD + "sky2.properties", "source=./sky1.png\nstartFadeIn=11:00\nendFadeIn=15:00\nendFadeOut=23:00");
        assertThat(layers(folder.resolve("pack"), ""))
                .extracting(Layer::opacity)
                .containsExactly(1.0, 0.25);
    }

    @Test
    void worldsAreSkiesAndLostLayersAreNamed() throws IOException {
        grid(WORLD + "sky1.png", CELLS, SIZE, SIZE);
        grid("secret.png", CELLS, SIZE, SIZE);
        write(WORLD + "sky1.properties", "");
        write(WORLD + "sky2.properties", "source=../../../../../../secret.png");
        write(WORLD + "sky3.properties", "source=./sky1.png\nblend=burn");
        assertThat(Run.ok("inspect", folder.resolve("pack")).err())
                .contains("sky2.properties", "is not inside", "burn");
        write(WORLD + "../world1/sky1.properties", "source=~/sky/world0/sky1.png");
        assertThat(refusal(folder.resolve("pack"))).contains("2 skies", "pack world0", "pack world1");
    }
}
