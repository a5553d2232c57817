package dev.skywright.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skywright.testing.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Spoils a small package that is whole in each of the ways that scripts/package must notice. */
@EnabledOnOs(OS.LINUX)
class PackageContentsTest {
    private static final String PLATFORM = "macos-arm64";
    private static final String MACH_O_ARM = "cffaedfe0c000001";
    private static final String MACH_O_INTEL = "cffaedfe07000001";
    private static final String ELF = "7f454c46020101000000000000000000" + "0300";

    @TempDir
    Path folder;

    private Jar licenceList;

    @BeforeEach
    void makeAWholePackage() throws IOException {
        for (String name : List.of(
                "app/skywright.jar",
                "app/platform",
                "scripts/lib/jvm/all.options",
                "sample-projects/sunset/scene.json",
                "README.md",
                "skywright",
                "Start Skywright.command")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), "text\n");
        }
        for (String module : List.of("base", "controls", "fxml")) {
            jar("app/javafx-" + module + "-21.jar", Map.of("META-INF/NOTICE", text("its own notice")));
        }
        jar("app/javafx-graphics-21.jar", Map.of("libglass.dylib", header(MACH_O_ARM)));
        jar("app/lwjgl-3-natives.jar", Map.of("org/liblwjgl.dylib", header(MACH_O_ARM)));
        Map<String, byte[]> texts = new HashMap<>();
        for (Library library : Library.all()) {
            library.licences()
                    .forEach(id -> texts.put(
                            "resources/stdlicenses/" + id + ".json", text("{\"licenseText\": \"All of " + id + "\"}")));
        }
        licenceList = jar("spdx.jar", texts);
        LicenceNotices.write(folder, licenceList);
        Run.tool("chmod", "-R", "755", folder);
    }

    @Test
    void aWholePackageHasNoFaultsAndListsOnlyWhatItHolds() throws IOException {
        assertThat(faults()).isEmpty();
        assertThat(folder.resolve("licences/README.txt"))
                .content()
                .contains("libffi\n  Copyright (c) 1996-2020 Anthony Green", "MIT.txt\n  In: lwjgl-3-natives.jar")
                .doesNotContain("Assimp", "Microsoft");
        assertThat(folder.resolve("licences/MIT.txt")).hasContent("All of MIT");
        assertThat(folder.resolve("licences/javafx-base/NOTICE")).hasContent("its own notice");
    }

    @Test
    void nativesAreJudgedByTheirHeadersAndNotTheirNames() throws IOException {
        jar("app/lwjgl-3-natives.jar", Map.of("macos/arm64/liblwjgl.dylib", header(MACH_O_INTEL)));
        assertThat(faults()).containsExactly("macos/arm64/liblwjgl.dylib in lwjgl-3-natives.jar is for [macos-x86_64]");
    }

    @Test
    void missingAndDoubledJarsAreFaults() throws IOException {
        jar("app/lwjgl-stb-3.jar", Map.of());
        jar("app/javafx-base-21-win.jar", Map.of());
        assertThat(faults()).contains("lwjgl-stb has no natives", "javafx-base has 2 jars");
    }

    @Test
    void aJarOrABundledNativeWithoutALicenceIsAFault() throws IOException {
        jar("app/newcomer-1.0.jar", Map.of());
        jar(
                "app/lwjgl-3-natives.jar",
                Map.of("liblwjgl.dylib", header(MACH_O_ARM), "libstowaway.dylib", header(MACH_O_ARM)));
        Files.delete(folder.resolve("licences/MIT.txt"));
        assertThat(faults())
                .containsOnly(
                        "newcomer has no line in packaging/libraries.txt",
                        "newcomer-1.0.jar has no licence notice",
                        "lwjgl/stowaway has no line in packaging/libraries.txt",
                        "the licence text MIT.txt is missing");
    }

    @Test
    void aLicenceWithoutATextStopsThePackaging() throws IOException {
        jar("spdx.jar", Map.of());
        assertThatThrownBy(() -> LicenceNotices.write(folder, licenceList)).hasMessageContaining("no SPDX identifier");
    }

    @Test
    void launchersMustBeThereAndAbleToRun() throws IOException {
        Files.delete(folder.resolve("Start Skywright.command"));
        Files.writeString(folder.resolve("skywright"), "text\r\n");
        Files.writeString(folder.resolve("skywright.cmd"), "text\r\ntext\n");
        Run.tool("chmod", "644", folder.resolve("skywright"), folder.resolve("skywright.cmd"));
        assertThat(faults())
                .containsOnly(
                        "Start Skywright.command is missing",
                        "skywright has lines that end with CR",
                        "skywright is not executable",
                        "skywright.cmd has lines that end without CR");
    }

    @ParameterizedTest
    @CsvSource({
        ELF + "3e00, linux-x86_64",
        ELF + "b700, linux-aarch64",
        ELF + "f300, linux-0xf3",
        "cafebabe00000002" + "0100000700000000000000000000000000000000" + "0100000c, macos-x86_64 macos-arm64"
    })
    void headersNameTheirPlatforms(String start, String platforms) {
        assertThat(NativeHeader.platforms(header(start))).containsExactly(platforms.split(" "));
    }

    /** The jars that these depend on in turn are checked when a package is built. */
    @Test
    void everyDependencyThatShipsHasALicence() throws IOException, XPathExpressionException {
        NodeList artifacts = (NodeList) XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(
                        "/*/*[local-name()='dependencies']/*[not(*[.='test' or .='provided'])]/*[local-name()='artifactId']",
                        new InputSource("pom.xml"),
                        XPathConstants.NODESET);
        List<String> shipped = new ArrayList<>();
        for (int i = 0; i < artifacts.getLength(); i++) {
            shipped.add(artifacts.item(i).getTextContent());
        }
        assertThat(shipped)
                .as("each needs a line in " + Library.TABLE)
                .contains("commons-cli")
                .isSubsetOf(Library.all().stream()
                        .flatMap(library -> library.places().stream())
                        .toList());
    }

    @Test
    void theWindowsIconHoldsThePicture() throws IOException {
        Path ico =
                Files.write(folder.resolve("icon.ico"), Icons.ico(Files.readAllBytes(Path.of("resources/icon.png"))));
        assertThat(Run.tool("compare", "-metric", "AE", ico, "resources/icon.png", "null:")
                        .err())
                .isEqualTo("0");
    }

    private List<String> faults() throws IOException {
        return PackageContents.faults(folder, PLATFORM);
    }

    private static byte[] header(String start) {
        return HexFormat.of().parseHex(start + "00".repeat(64));
    }

    private static byte[] text(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private Jar jar(String name, Map<String, byte[]> entries) throws IOException {
        Path file = folder.resolve(name);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        Run.tool("chmod", "644", file);
        return new Jar(file);
    }
}
