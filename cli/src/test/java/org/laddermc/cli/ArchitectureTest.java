package org.laddermc.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laddermc.io.YamlTree;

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
                .layer("run")
                .definedBy("org.laddermc.run..")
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
                .whereLayer("run")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(PROGRAM);
    }

    @ParameterizedTest
    @ValueSource(strings = {"event", "pdf", "gen", "histo", "analysis", "report", "run"})
    void noModuleUsesAnothersInternals(String module) {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.laddermc." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.laddermc." + module + ".internal..")
                .check(PROGRAM);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gen", "run"})
    void packagesFormNoCycle(String module) {
        slices().matching("org.laddermc.(**)")
                .should()
                .beFreeOfCycles()
                .check(PROGRAM.that(resideInAPackage("org.laddermc." + module + "..")));
    }

    @Test
    void oneClassParsesYaml() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(YamlTree.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.snakeyaml..")
                .check(PROGRAM);
    }

    @Test
    void onlyTheirServiceEntriesNameTheProcesses() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.laddermc.gen.internal.processes")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.laddermc.gen.internal.processes")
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
                .orShould()
                .callMethod(Locale.class, "setDefault", Locale.class)
                .orShould()
                .callMethod(Locale.class, "setDefault", Locale.Category.class, Locale.class)
                .check(PROGRAM);
    }
}
