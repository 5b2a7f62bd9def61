package org.dpqs;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The order of the packages, and what else keeps the layout readable. */
class LayoutTest {
  private static final String VECTOR = "org.dpqs.internal.primitive.vector";

  /** A package may use only those before it. */
  private static final List<String> ORDER =
      List.of(
          "org.dpqs.internal.loading",
          "org.dpqs.internal.count",
          "org.dpqs.internal.primitive.element",
          "org.dpqs.internal.primitive.quicksort",
          "org.dpqs.internal.primitive.runs",
          "org.dpqs.internal.primitive.distribution",
          VECTOR,
          "org.dpqs.internal.primitive",
          "org.dpqs.internal.engine",
          "org.dpqs.internal.object.common",
          "org.dpqs.internal.object.plan",
          "org.dpqs.internal.object.value",
          "org.dpqs.internal.object.check",
          "org.dpqs.internal.object.letters",
          "org.dpqs.internal.object.order",
          "org.dpqs.internal.object.stable",
          "org.dpqs.internal.object.inplace",
          "org.dpqs.internal.column",
          "org.dpqs.internal.object.word",
          "org.dpqs.internal.object.key",
          "org.dpqs.internal.object",
          "org.dpqs.internal.top",
          "org.dpqs.internal.parallel",
          "org.dpqs.internal.stream",
          "org.dpqs",
          "org.dpqs.research");

  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .importUrl(DualPivot.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void aPackageUsesOnlyThoseBeforeIt() {
    assertEquals(
        Set.copyOf(ORDER),
        LIBRARY.stream().map(JavaClass::getPackageName).collect(Collectors.toSet()));
    for (int i = 0; i < ORDER.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(ORDER.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(ORDER.subList(i + 1, ORDER.size()).toArray(String[]::new))
          .check(LIBRARY);
    }
  }

  @Test
  void vectorCodeStaysInItsPackage() {
    noClasses()
        .that()
        .resideOutsideOfPackages(VECTOR, "org.dpqs.internal.engine")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(VECTOR)
        .check(LIBRARY);
    noClasses()
        .that()
        .resideOutsideOfPackage(VECTOR)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator.vector")
        .check(LIBRARY);
  }

  @Test
  void researchSharesNoCodeWithTheFastSorts() {
    noClasses()
        .that()
        .resideInAPackage("org.dpqs.research")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.dpqs.internal..")
        .check(LIBRARY);
  }

  @Test
  void onlyListsTheHandOverAndTheSecondOpinionCallASortOfTheJdk() {
    DescribedPredicate<JavaMethodCall> jdkSort =
        DescribedPredicate.describe(
            "a sort of the JDK",
            call ->
                call.getTargetOwner().getPackageName().startsWith("java.")
                    && call.getName().matches("sort|sorted|parallelSort"));
    noClasses()
        .that()
        .doNotHaveSimpleName("DualPivot")
        .and()
        .doNotHaveSimpleName("ListSort")
        .and()
        .doNotHaveSimpleName("NativeSorts")
        .and()
        .doNotHaveSimpleName("SecondOpinion")
        .should()
        .callMethodWhere(jdkSort)
        .check(LIBRARY);
    noClasses()
        .that()
        .doNotHaveSimpleName("NativeSorts")
        .and()
        .doNotHaveSimpleName("SecondOpinion")
        .should()
        .callMethodWhere(
            jdkSort.and(
                DescribedPredicate.describe(
                    "other than a list's own",
                    call -> !call.getTargetOwner().isEquivalentTo(List.class))))
        .check(LIBRARY);
  }

  @Test
  void everyPackageIsSmallAndDescribed() throws IOException {
    for (String name : ORDER) {
      Path folder = Path.of("src/main/java", name.replace('.', '/'));
      assertTrue(Files.readString(folder.resolve("package-info.java")).startsWith("/**"), name);
      int limit = name.contains(".internal") ? 16 : 20; // The public API cannot be split.
      try (Stream<Path> files = Files.list(folder)) {
        assertTrue(files.filter(Files::isRegularFile).count() <= limit, name);
      }
    }
  }
}
