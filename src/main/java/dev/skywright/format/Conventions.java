package dev.skywright.format;

import dev.skywright.cube.Face;
import dev.skywright.cube.SkyTurn;
import dev.skywright.cube.Slot;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix3d;

/** The table of conventions. Each puts the front face ahead of its engine's default camera. */
public final class Conventions {
    static final String CANONICAL = "px nx py ny pz nz";
    private static final String SIDES = "right left top bottom front back";
    /** For a right-handed engine that samples the cube with the raw world direction. */
    private static final String MIRRORED_IN_Z = "px:H nx:H py:V ny:V nz:H pz:H";

    public static final Convention GENERIC = Convention.faces("generic", "OpenGL cube map", CANONICAL, CANONICAL);
    public static final Convention OPENGL = Convention.faces("opengl", "OpenGL", SIDES, CANONICAL);
    public static final Convention THREEJS =
            Convention.faces("threejs", "three.js", CANONICAL, "nx px py:r2 ny:r2 nz pz");
    public static final Convention BABYLON = GENERIC.as("babylon", "Babylon.js");
    public static final Convention UNITY =
            Convention.faces("unity", "Unity", "right left up down front back", "nx px py ny pz nz");
    public static final Convention UNREAL =
            Convention.faces("unreal", "Unreal", CANONICAL, "pz:r3 nz:r1 px:r2 nx py:r3 ny:r3");
    public static final Convention GODOT = Convention.packed("godot", "Godot", "px nx / py ny / pz nz");
    public static final Convention BEVY = GENERIC.as("bevy", "Bevy");
    public static final Convention JMONKEY = Convention.faces(
            "jmonkey", "jMonkeyEngine", "east west up down north south", "px:H nx:H py:H ny:H nz:H pz:H");
    public static final Convention LIBGDX = Convention.faces("libgdx", "libGDX", CANONICAL, MIRRORED_IN_Z);
    public static final Convention FILAMENT = LIBGDX.as("filament", "Filament");
    public static final Convention QUAKE = Convention.faces("quake", "Quake", "rt lf up dn ft bk", "pz nz py ny px nx");
    public static final Convention QUAKE3 = QUAKE.as("quake3", "Quake 3");
    public static final Convention GOLDSRC = QUAKE.as("goldsrc", "GoldSrc");
    public static final Convention SOURCE = QUAKE.as("source", "Source");
    public static final Convention MINECRAFT =
            Convention.faces("minecraft-panorama", "Minecraft panorama", "0 1 2 3 4 5", "pz px nz nx py ny");
    public static final Convention OPTIFINE = Convention.packed("optifine", "OptiFine", "ny py nz / nx pz px");
    public static final Convention LUANTI =
            Convention.faces("luanti", "Luanti", "east west top bottom north south", "px nx py:r1 ny:r3 pz nz");
    public static final Convention ROBLOX =
            Convention.faces("roblox", "Roblox", "Rt Lf Up Dn Ft Bk", "nx px py:r3 ny:r1 pz nz");
    public static final Convention BLENDER = Convention.packed("blender", "Blender", "nx nz px / ny py pz");

    public static final List<Convention> ALL = List.of(
            GENERIC, OPENGL, THREEJS, BABYLON, UNITY, UNREAL, GODOT, BEVY, JMONKEY, LIBGDX, FILAMENT, QUAKE, QUAKE3,
            GOLDSRC, SOURCE, MINECRAFT, OPTIFINE, LUANTI, ROBLOX, BLENDER);

    /** A cube map sampled with Source's world directions: X ahead, Y to the left and Z up. */
    public static final List<Slot> Z_UP = Face.ALL.stream()
            .map(new SkyTurn(new Matrix3d(0, 0, 1, -1, 0, 0, 0, 1, 0))::slotFor)
            .toList();

    private Conventions() {}

    public static Optional<Convention> find(String key) {
        return ALL.stream()
                .filter(convention -> convention.key().equalsIgnoreCase(key))
                .findFirst();
    }
}
