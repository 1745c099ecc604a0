package org.laddermc.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Data flows one way: card, generator, events, files and analyses, histograms, report. */
class ArchitectureTest {
    private static final JavaClasses PROGRAM = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("org/laddermc/testing"))
            .importPackages("org.laddermc");

    @Test
    void eachModuleUsesOnlyThoseBelowIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("event")
                .definedBy("org.laddermc.event..")
                .layer("io")
                .definedBy("org.laddermc.io")
                .layer("formats")
                .definedBy("org.laddermc.io.*..")
                .layer("pdf")
                .definedBy("org.laddermc.pdf..")
                .layer("gen")
                .definedBy("org.laddermc.gen..")
                .layer("histo")
                .definedBy("org.laddermc.histo..")
                .layer("analysis")
                .definedBy("org.laddermc.analysis..")
                .layer("report")
                .definedBy("org.laddermc.report..")
                .layer("cli")
                .definedBy("org.laddermc.cli..")
                .whereLayer("event")
                .mayNotAccessAnyLayer()
                .whereLayer("io")
                .mayNotAccessAnyLayer()
                .whereLayer("formats")
                .mayOnlyAccessLayers("event", "io")
                .whereLayer("pdf")
                .mayOnlyAccessLayers("io")
                .whereLayer("gen")
                .mayOnlyAccessLayers("event", "pdf", "io")
                .whereLayer("histo")
                .mayOnlyAccessLayers("io", "formats")
                .whereLayer("analysis")
                .mayOnlyAccessLayers("event", "histo", "io")
                .whereLayer("report")
                .mayOnlyAccessLayers("histo", "io")
                .check(PROGRAM);
    }

    @Test
    void onlyTheCommandLinePrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.laddermc.cli..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(PROGRAM);
    }

    @Test
    void thereAreNoStaticVariables() {
        fields().that().areStatic().should().beFinal().check(PROGRAM);
    }

    @Test
    void nothingDependsOnTheLocale() {
        noClasses()
                .should()
                .callMethod(String.class, "format", String.class, Object[].class)
                .orShould()
                .callMethod(String.class, "toLowerCase")
                .orShould()
                .callMethod(String.class, "toUpperCase")
                .orShould()
                .callMethod(String.class, "getBytes")
                .orShould()
                .callMethod(Locale.class, "getDefault")
                .check(PROGRAM);
    }
}
