package dev.skywright.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.testing.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launchers for Linux and macOS, in a package's layout. scripts/check-wine runs the one for Windows. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class LauncherTest {
    private static final String PRINT_ARGUMENTS = "printf '%s\\n' \"$@\"";
    private static final List<String> TOOLS =
            List.of("bash", "cksum", "cut", "dirname", "locale", "mkdir", "sed", "tail", "touch");

    @TempDir
    Path folder;

    private Path home;
    private Path bin;
    private final Map<String, String> environment = new HashMap<>();

    @BeforeEach
    void unpack() throws IOException {
        home = folder.resolve("Sky & sea! $1");
        Files.createDirectories(home.resolve("scripts"));
        Files.createDirectories(home.resolve("app/javafx"));
        Run.tool("cp", "-R", "scripts/lib", home.resolve("scripts"));
        Run.tool("cp", "skywright", "packaging/start-by-click", home);
        Files.createFile(home.resolve("app/skywright.jar"));

        bin = Files.createDirectory(folder.resolve("bin"));
        for (String tool : TOOLS) {
            script(bin.resolve(tool), "exec " + onPath(tool) + " \"$@\"");
        }
        // Like that of an older Mac, it has no options.
        script(bin.resolve("readlink"), "[ $# = 1 ] && exec " + onPath("readlink") + " \"$1\"");
        Stream.of(
                        "JAVA_HOME",
                        "JAVA_TOOL_OPTIONS",
                        "SKYWRIGHT_JAVA_OPTS",
                        "SKYWRIGHT_CLASSPATH",
                        "XDG_CACHE_HOME",
                        "DISPLAY")
                .forEach(name -> environment.put(name, ""));
        environment.putAll(Map.of("PATH", bin.toString(), "HOME", folder.toString(), "OSTYPE", "linux-gnu"));
    }

    @Test
    void argumentsArriveUnchangedAndOptionsComeFromTheSharedFiles() throws IOException {
        installJava("17.0.15", "x86_64");
        List<String> given = start("inspect", "a b", "R&D!", "$HOME", "*", "");
        assertThat(given).endsWith("dev.skywright.cli.Main", "inspect", "a b", "R&D!", "$HOME", "*", "");
        assertThat(given).containsAll(optionsIn("all")).containsAll(optionsIn("job"));
        assertThat(given).contains(home + "/app/skywright.jar:" + home + "/app/lib/*:" + home + "/app/javafx/*");
    }

    @Test
    void theEditorHasJavaFxAsModulesUnlessDriftFxMayNeedItsInternals() throws IOException {
        installJava("17.0.15", "x86_64");
        assertThat(start()).contains("--module-path=" + home + "/app/javafx").containsAll(optionsIn("javafx"));
        environment.put("SKYWRIGHT_CLASSPATH", "drift.jar");
        assertThat(start())
                .noneMatch(option -> option.startsWith("--module-path"))
                .anyMatch(option -> option.endsWith("/app/javafx/*:drift.jar"));
    }

    @Test
    void aMacListsTheEditorsClassesWithoutDisplay() throws IOException {
        installJava("21.0.4", "aarch64");
        assertThat(start()).noneMatch(option -> option.startsWith("-XX:DumpLoadedClassList"));
        environment.put("OSTYPE", "darwin23");
        assertThat(start())
                .anyMatch(option -> option.startsWith("-XX:DumpLoadedClassList=" + folder + "/Library/Caches/"));
    }

    @Test
    void aMissingOrOldJavaIsNamed() throws IOException {
        run("skywright").failedWith("Java 17 or later", "none on the PATH");
        installJava("1.8.0_392", "amd64");
        run("skywright").failedWith("Java 17 or later", "is Java 1.8.0");
        environment.put("JAVA_HOME", "/no java");
        run("skywright").failedWith("none in JAVA_HOME, /no java");
    }

    @Test
    void aPackageRefusesAJavaThatCannotLoadItsNatives() throws IOException {
        installJava("21.0.4", "aarch64");
        environment.put("OSTYPE", "darwin23");
        Files.writeString(home.resolve("app/platform"), "macos-x86_64\n");
        run("skywright").failedWith("is for macos-x86_64", "Use the package for macos-arm64");
        Files.writeString(home.resolve("app/platform"), "macos-arm64\n");
        run("skywright").succeeded();
    }

    @Test
    void anExportInstallsMissingMesaAsRootAndWaitsForAFailingAptOnlyOnce() throws IOException {
        script(bin.resolve("dpkg-query"), "exit 1");
        script(bin.resolve("id"), "echo $USER_ID");
        script(bin.resolve("apt-get"), "echo \"apt-get $1\" >&2; exit $APT_EXIT");
        assertThat(tryMesa(true, 0, 0)).isEmpty();
        assertThat(tryMesa(false, 1000, 0)).isEmpty();
        assertThat(tryMesa(false, 0, 0)).contains("libgl1-mesa-dri", "apt-get install");
        assertThat(tryMesa(false, 0, 100)).contains("apt-get update");
        assertThat(tryMesa(false, 0, 100)).isEmpty();
    }

    private String tryMesa(boolean installed, int user, int aptExit) {
        environment.putAll(Map.of("USER_ID", String.valueOf(user), "APT_EXIT", String.valueOf(aptExit)));
        String script =
                "set -euo pipefail; . scripts/lib/system.sh; has_mesa() { %s; }; try_mesa \"$HOME/target/failed\""
                        .formatted(installed);
        return Run.process(environment, List.of(bin.resolve("bash").toString(), "-c", script))
                .succeeded()
                .err();
    }

    @Test
    void aDoubleClickShowsAnErrorInADialogAndOnlyAnError() throws IOException {
        script(bin.resolve("zenity"), PRINT_ARGUMENTS);
        Run withoutJava = run("start-by-click");
        assertThat(withoutJava.exit()).isEqualTo(1);
        assertThat(withoutJava.out()).contains("--error", "needs Java 17 or later");
        installJava("17.0.15", "x86_64");
        assertThat(run("start-by-click").succeeded().out()).isEmpty();
    }

    @Test
    @Tag("window")
    @Timeout(value = 2, unit = TimeUnit.MINUTES)
    void theEditorStartsOnJavaFxModulesWithoutAWarning() throws IOException, InterruptedException {
        packTheTestsClassPath();
        Path loaded = Files.createFile(folder.resolve("loaded"));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder builder = new ProcessBuilder(home.resolve("skywright").toString())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeAll(List.of("SKYWRIGHT_CLASSPATH", "JAVA_TOOL_OPTIONS"));
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME", System.getProperty("java.home"),
                        "HOME", folder.toString(),
                        "XDG_STATE_HOME", folder.toString(),
                        "XDG_CACHE_HOME", folder.toString(),
                        "SKYWRIGHT_JAVA_OPTS",
                                "-XX:TieredStopAtLevel=1 --show-module-resolution -Xlog:class+load:" + loaded
                                        + "::filecount=0"));
        Process editor = builder.start();
        try {
            // The panels are read once the first frame is on the screen.
            while (editor.isAlive() && !Files.readString(loaded).contains(" javafx.fxml.FXMLLoader$ValueElement ")) {
                Thread.sleep(100);
            }
            assertThat(err).isEmptyFile();
            assertThat(editor.isAlive()).isTrue();
            assertThat(out).content().contains("root javafx.controls ");
        } finally {
            editor.destroyForcibly().waitFor();
        }
    }

    private void packTheTestsClassPath() throws IOException {
        List<String> others = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, 0)) {
            Path path = Path.of(entry).toAbsolutePath();
            String name = path.getFileName().toString();
            if (name.matches("javafx-\\w+-[\\d.]+-.+")) {
                Files.copy(path, home.resolve("app/javafx").resolve(name));
            } else {
                others.add(path.toUri().toString());
            }
        }
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, String.join(" ", others));
        new JarOutputStream(Files.newOutputStream(home.resolve("app/skywright.jar")), manifest).close();
    }

    /** A stand-in that prints its arguments, on the PATH by way of two links, as package managers install it. */
    private void installJava(String version, String processor) throws IOException {
        Path jdk = Files.createDirectories(folder.resolve("a jdk/bin")).getParent();
        script(jdk.resolve("bin/java"), PRINT_ARGUMENTS);
        Files.writeString(jdk.resolve("release"), "JAVA_VERSION=\"" + version + "\"\nOS_ARCH=\"" + processor + "\"\n");
        Files.createSymbolicLink(folder.resolve("alternative"), jdk.resolve("bin/java"));
        Files.createSymbolicLink(bin.resolve("java"), Path.of("../alternative"));
    }

    private List<String> start(String... arguments) {
        Run run = run("skywright", arguments).succeeded();
        assertThat(run.err()).isEmpty();
        return run.out().lines().toList();
    }

    private Run run(String launcher, String... arguments) {
        List<String> command = new ArrayList<>(List.of(home.resolve(launcher).toString()));
        command.addAll(List.of(arguments));
        return Run.process(environment, command);
    }

    private static List<String> optionsIn(String name) throws IOException {
        return Files.readAllLines(Path.of("scripts/lib/jvm", name + ".options")).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
    }

    private static Path onPath(String tool) {
        return Path.of(Run.tool("sh", "-c", "command -v " + tool).out().strip());
    }

    private static void script(Path file, String line) throws IOException {
        Files.writeString(file, "#!/bin/sh\n" + line + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }
}
