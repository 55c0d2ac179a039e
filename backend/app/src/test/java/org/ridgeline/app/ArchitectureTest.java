package org.ridgeline.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which code may know which. */
class ArchitectureTest {
    /** A module may use those before it, and none after it. */
    private static final List<String> MODULES = List.of(
            "model",
            "formats",
            "simulate",
            "survey",
            "reconstruct",
            "texture",
            "generalise",
            "tiles",
            "analysis",
            "pipeline",
            "cli",
            "app");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/") && !location.contains("-tests.jar"))
            // These run in the build only.
            .withImportOption(location -> !location.contains("/org/ridgeline/epsg/"))
            .importPackages("org.ridgeline");

    private static String[] packagesOf(List<String> modules) {
        return modules.stream().map(module -> "org.ridgeline." + module + "..").toArray(String[]::new);
    }

    private static void onlyIn(String home, String... libraries) {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.ridgeline." + home + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(libraries)
                .check(CLASSES);
    }

    @Test
    void everyClassIsInAKnownModule() {
        assertThat(CLASSES.stream()
                        .map(type -> type.getPackageName().split("\\.", -1)[2])
                        .distinct())
                .contains("model", "formats", "reconstruct", "pipeline", "app", "cache")
                .allMatch(module -> MODULES.contains(module) || module.equals("cache"));
    }

    @Test
    void dependenciesPointTowardTheModel() {
        for (int i = 1; i < MODULES.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packagesOf(MODULES.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packagesOf(MODULES.subList(i, MODULES.size())))
                    .check(CLASSES);
        }
    }

    @Test
    void generalisationAndTilesWorkOnAnyModelWithoutReconstruction() {
        noClasses()
                .that()
                .resideInAnyPackage(packagesOf(List.of("texture", "generalise", "tiles")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packagesOf(List.of("survey", "reconstruct")))
                .check(CLASSES);
    }

    /** The cluster's classes are not on this class path, so the builds are asked. */
    @Test
    void neitherTheAppNorTheClusterDependsOnTheOther() {
        assertThat(Path.of("../cluster/pom.xml"))
                .content()
                .contains("ridgeline-cli")
                .doesNotContain("ridgeline-app");
        assertThat(Path.of("pom.xml")).content().doesNotContain("ridgeline-cluster", "org.apache.spark");
    }

    @Test
    void onlyTheCommandsKnowTheCommandLine() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.ridgeline.cli..", "org.ridgeline.app", "org.ridgeline.app.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(CLASSES);
    }

    @Test
    void thePipelineHasAPackageForEachUseCase() {
        noClasses().should().resideInAPackage("org.ridgeline.pipeline").check(CLASSES);
    }

    @Test
    void noPackagesFormACircle() {
        slices().matching("org.ridgeline.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theCacheKnowsKeysAndBytesOnlyAndServesTheAppAlone() {
        noClasses()
                .that()
                .resideInAPackage("org.ridgeline.cache..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packagesOf(MODULES))
                .check(CLASSES);
        noClasses()
                .that()
                .resideOutsideOfPackages("org.ridgeline.cache..", "org.ridgeline.app..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.ridgeline.cache..")
                .check(CLASSES);
    }

    @Test
    void onlyTheAppKnowsQuarkusHttpAndTheDatabase() {
        onlyIn("app", "io.quarkus..", "io.vertx..", "io.smallrye..", "jakarta..", "java.net.http..");
        onlyIn("app", "org.hibernate..", "org.flywaydb..", "org.postgresql..");
        // A GeoPackage is an SQLite file.
        noClasses()
                .that()
                .resideOutsideOfPackages("org.ridgeline.app..", "org.ridgeline.formats.geopackage..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "org.sqlite..")
                .check(CLASSES);
    }

    @Test
    void onlyFormatsKnowsFileFormats() {
        onlyIn(
                "formats",
                "com.github.mreutegg..",
                "de.javagl..",
                "org.citygml4j..",
                "mil.nga..",
                "org.apache.pdfbox..",
                "org.dhatim..");
        noClasses()
                .that()
                .resideOutsideOfPackages("org.ridgeline.formats..", "org.ridgeline.app..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.fasterxml.jackson..")
                .check(CLASSES);
    }

    @Test
    void theCommandLineStartsWithoutQuarkus() {
        noClasses()
                .that()
                .resideInAnyPackage("org.ridgeline.cli..", "org.ridgeline.app.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..")
                .check(CLASSES);
    }

    @Test
    void theAppsFeaturesHaveNoCycles() {
        slices().matching("org.ridgeline.app.(*)..").should().beFreeOfCycles().check(CLASSES);
    }
}
