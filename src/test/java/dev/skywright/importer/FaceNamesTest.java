package dev.skywright.importer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaceNamesTest {
    @TempDir
    Path folder;

    private Stream<Path> write(String names) {
        String[] files = names.split(",");
        return Skies.FACES.stream()
                .map(face -> Skies.write(
                        Skies.face(face, 16, Skies::colour),
                        folder.resolve("sky/" + files[Skies.FACES.indexOf(face)] + ".png")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sky_px,sky_nx,sky_py,sky_ny,sky_pz,sky_nz",
                "POSX,NegX,posy,negy,PosZ,negz",
                "a-positive-x,a-negative-x,a-positive-y,a-negative-y,a-positive-z,a-negative-z",
                "+x,-x,+y,-y,+z,-z",
                "sunny_xp,sunny_xn,sunny_yp,sunny_yn,sunny_zp,sunny_zn",
                "Right,LEFT,top,Bottom,front,back",
                "brightright,brightleft,brighttop,brightbot,brightfront,brightback",
                "backyardRight 2k,backyardLeft 2k,backyardUp 2k,backyardDown 2k,backyardFront 2k,backyardBack 2k",
                "512px_right1,512px_left2,512px_top3,512px_bottom4,512px_front5,512px_back6",
                "Cam_2_Left+X,Cam_3_Right-X,Cam_4_Up+Y,Cam_5_Down-Y,Cam_0_Front+Z,Cam_1_Back-Z"
            })
    void filesFindTheirFacesByName(String names) {
        assertThat(write(names).toList()).hasSize(6);
        Run.ok("export", folder.resolve("sky"), "-o", folder.resolve("out"));
        assertThat(Skies.worstFaceError(folder.resolve("out"), Skies::colour)).isZero();
    }

    @Test
    void sixFilesWhoseNamesSayNothingAreTakenInTheOrderGiven() {
        Run.ok(Stream.concat(Stream.of("export", "-o", folder.resolve("out")), write("kiwi,fig,lime,date,melon,cherry"))
                .toArray());
        assertThat(Skies.worstFaceError(folder.resolve("out"), Skies::colour)).isZero();
    }
}
