package org.slabcheck.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** Maven keeps the modules apart. This holds the packages to the same order. */
class LayoutTest {
    private static final JavaClasses ALL = ArchConfiguration.withThreadLocalScope(settings -> {
        settings.setResolveMissingDependenciesFromClassPath(false);
        return new ClassFileImporter()
                .withImportOption(location -> !location.contains("/test-classes/") && !location.contains("/test/"))
                .importPackages("org.slabcheck");
    });

    @Test
    void packagesDependOneWay() {
        slices().matching("org.slabcheck.(**)").should().beFreeOfCycles().check(ALL);
    }

    @Test
    void noPackageHasMoreThanThirtyFiles() {
        assertThat(ALL.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .collect(groupingBy(JavaClass::getPackageName, counting())))
                .containsKeys("org.slabcheck.solver", "org.slabcheck.exact", "org.slabcheck.cli")
                .allSatisfy((name, files) -> assertThat(files).as(name).isLessThanOrEqualTo(30));
    }

    @Test
    void exactSolutionsShareNoNumericsWithTheSolver() {
        noClasses()
                .that()
                .resideInAPackage("org.slabcheck.exact..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.slabcheck.solver.*..")
                .check(ALL);
    }

    @Test
    void onlyCucumbersPublicClassesAreUsed() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.cucumber.core..")
                .check(ALL);
    }

    /** Without the instruction, Math.fma falls back on BigDecimal, and a run looks hung. */
    @Test
    void oneClassDecidesWhetherToFuseMultiplyAndAdd() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.(Fused|VectorLanes)")
                .should()
                .callMethod(Math.class, "fma", double.class, double.class, double.class)
                .check(ALL);
    }
}
