package dev.skywright;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.skywright");

    @ParameterizedTest
    @CsvSource({
        "core, core",
        "json, core json",
        "image, core image",
        "cube, core image cube",
        "format, core json image cube format",
        "scene, core json image cube format scene",
        "importer, core json image cube format scene importer",
        "bake, core json image cube format scene importer bake",
        "export, core json image cube format scene importer bake export",
        "render, core image cube scene render",
        "editor, core json image cube format scene importer bake export render editor"
    })
    void aPackageUsesOnlyThoseBelowIt(String name, String allowed) {
        String[] packages = Arrays.stream(allowed.split(" "))
                .map(other -> "dev.skywright." + other + "..")
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage("dev.skywright." + name + "..")
                .should()
                .onlyDependOnClassesThat(JavaClass.Predicates.resideInAnyPackage(packages)
                        .or(DescribedPredicate.not(JavaClass.Predicates.resideInAPackage("dev.skywright.."))))
                .check(CODE);
    }

    @Test
    void javaFxStaysInTheEditor() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..editor..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CODE);
    }

    @Test
    void openGlStaysInTheRenderer() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..render..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.lwjgl.opengl..")
                .check(CODE);
    }

    @Test
    void viewModelsNeedNoWindow() {
        noClasses()
                .that()
                .resideInAPackage("..editor.model..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..")
                .check(CODE);
    }
}
