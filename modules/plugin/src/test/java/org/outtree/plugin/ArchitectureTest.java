package org.outtree.plugin;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PLUGIN = new ClassFileImporter().importPath("target/classes");

  @Test
  void packagesFormNoCycles() {
    slices().matching("org.outtree.plugin.(**)").should().beFreeOfCycles().check(PLUGIN);
  }

  @Test
  void onlyTheSolversPublicPackagesAreUsed() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.outtree.internal..")
        .check(PLUGIN);
  }
}
