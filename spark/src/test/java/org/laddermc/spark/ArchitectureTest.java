package org.laddermc.spark;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void theDriverUsesNeitherTheCommandLineNorAnotherModulesInternals() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.laddermc.cli..", "picocli..", "org.laddermc..internal..")
                .check(new ClassFileImporter().importPath("target/classes"));
    }
}
