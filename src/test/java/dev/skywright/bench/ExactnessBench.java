package dev.skywright.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.core.Progress;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.InputFile;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.ibl.GgxPrefilter;
import dev.skywright.cube.ibl.RadianceTree;
import dev.skywright.image.codec.exr.ExrEncoder;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.source.ImageFiles;
import dev.skywright.testing.Corpus;
import dev.skywright.testing.LobeSum;
import dev.skywright.testing.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** cmgen's specular chain and ours, at cmgen's own roughnesses, against a sum over every source pixel. */
class ExactnessBench {
    @TempDir
    Path folder;

    @Test
    void aPhotographedSun() {
        Path sky = Corpus.get("equirect-hdr-strong-sun/park.hdr");
        // Unmirrored, cmgen's faces are the canonical ones.
        Run.tool("cmgen", "-q", "--no-mirror", "-f", "exr", "-s", 256, "--ibl-ld=" + folder.resolve("cmgen"), sky);
        RadianceTree tree = RadianceTree.of(
                ImageFiles.read(InputFile.of(sky), DecodeOptions.DEFAULT).image(), SkyRotation.NONE, Progress.NONE);
        LobeSum exact = new LobeSum(sky);
        Figures.print("Error of the specular chain on %s; the peer is cmgen at its defaults", sky.getFileName());
        for (int level = 1; level <= 4; level++) {
            String name = "m" + level + "_";
            double roughness = 1 - Math.sqrt(1 - level / 4.0);
            LobeSum.Errors peer = exact.errors(roughness, face -> folder.resolve("cmgen/park/" + name + face + ".exr"));
            Cubemap cube = GgxPrefilter.of(tree, roughness, 256 >> level, Progress.NONE);
            Face.ALL.forEach(face -> AtomicFiles.write(
                    folder.resolve(name + face.key() + ".exr"),
                    out -> ExrEncoder.write(cube.face(face), false, out, Progress.NONE)));
            LobeSum.Errors ours = exact.errors(roughness, face -> folder.resolve(name + face + ".exr"));
            assertThat(peer.mean()).as("cmgen's faces lie as ours do").isLessThan(0.25);
            Figures.print("  roughness %.2f  peer %s;  Skywright %s", roughness, peer, ours);
        }
    }
}
