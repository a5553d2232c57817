package dev.skywright.engines;

import dev.skywright.core.Resources;
import dev.skywright.testing.Run;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Whole games, with an empty world that we generate. Their servers listen on loopback only. */
final class Games {
    private Games() {}

    static List<BufferedImage> luanti(Bundle bundle) throws IOException {
        bundle.write("world/world.mt", "gameid = minetest\n");
        bundle.write("world/worldmods/harness/init.lua", Resources.text("engines/luanti.lua"));
        Run.tool("cp", "-r", bundle.folder(), bundle.scratch().resolve("world/worldmods"));
        bundle.write("game.conf", Resources.text("engines/luanti.conf"));
        try (Started game = Started.in(
                bundle, List.of("minetest", "--go", "--world", "world", "--config", "game.conf", "--name", "check"))) {
            for (int view = 0; view < 6; view++) {
                bundle.write("world/view.txt", Integer.toString(view));
                await(bundle.scratch().resolve("world/ready" + view), game);
                Run.tool("import-im6", "-window", "root", bundle.scratch().resolve("view" + view + ".png"));
            }
        }
        return bundle.pictures();
    }

    /** The world is a box of sky. The Quake 3 bundle supplies its shader; the Quake one is loaded by its README's command. */
    static List<BufferedImage> darkPlaces(Bundle bundle) throws IOException {
        Run.tool("cp", "-r", bundle.folder(), bundle.scratch().resolve("id1"));
        String readme = Files.readString(bundle.folder().resolve("README.md"));
        bundle.write("id1/scripts/harness.shader", "textures/skies/calibration\n{\nsurfaceparm sky\n}\n");
        bundle.write("id1/maps/box.obj", Resources.text("engines/darkplaces-box.obj"));
        bundle.write("id1/src/progs.src", "../progs.dat\nharness.qc\n");
        bundle.write("id1/src/harness.qc", Resources.text("engines/darkplaces.qc"));
        Started.run(bundle, "fteqcc", "-src", "id1/src");
        Files.move(bundle.scratch().resolve("progs.dat"), bundle.scratch().resolve("id1/progs.dat"));
        StringBuilder script = new StringBuilder(Resources.text("engines/darkplaces.cfg"));
        script.append("defer 2 \"" + readme.replaceFirst("(?s).*`(loadsky [^`]*)`.*", "$1") + "\"\n");
        for (int view = 0; view < 6; view++) {
            script.append("defer %s \"temp1 %s\"\ndefer %s.7 \"screenshot view%s.tga\"\n"
                    .formatted(3 + view, view, 3 + view, view));
        }
        bundle.write("id1/quake.rc", script + "defer 9 quit\n");
        Started.run(
                bundle,
                "darkplaces",
                "-basedir",
                ".",
                "-nohome",
                "-nosound",
                "-window",
                "-width",
                "512",
                "-height",
                "512",
                "-ip",
                "127.0.0.1");
        for (int view = 0; view < 6; view++) {
            Started.run(bundle, "oiiotool", "id1/view" + view + ".tga", "-o", "view" + view + ".png");
        }
        return bundle.pictures();
    }

    private static void await(Path marker, Started game) throws IOException {
        for (int tries = 0; !Files.exists(marker); tries++) {
            if (tries > 600 || !game.process().isAlive()) {
                throw new IOException("the game never got ready; see " + game.log());
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
        }
    }
}
