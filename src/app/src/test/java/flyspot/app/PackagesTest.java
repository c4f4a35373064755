package flyspot.app;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** This module brings in all others, so one rule covers them all. */
class PackagesTest {
  @Test
  void internalPackagesFormNoCircles() {
    // Reading the JDK and the libraries too would take most of the time.
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    slices()
        .matching("flyspot.(**)")
        .should()
        .beFreeOfCycles()
        .check(
            new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .withImportOption(place -> place.contains("/internal/"))
                .importPackages("flyspot"));
  }
}
