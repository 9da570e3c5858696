package org.modstat;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.modstat.core.Internal;

class ArchitectureTests {
  private static final JavaClasses CLASSES = Product.CLASSES;

  private static final Map<String, Set<String>> MAY_IMPORT =
      Map.ofEntries(
          entry("core", Set.of()),
          entry("io", Set.of("core")),
          entry("resampling", Set.of("core")),
          entry("leastsquares", Set.of("resampling", "core")),
          entry("noise", Set.of("leastsquares", "resampling", "core")),
          entry("selfnormalized", Set.of("leastsquares", "resampling", "core")),
          entry("season", Set.of("noise", "leastsquares", "resampling", "core")),
          entry("adaptive", Set.of("noise", "leastsquares", "resampling", "core")),
          entry("piecewise", Set.of("noise", "leastsquares", "core")),
          entry("outline", Set.of("piecewise", "noise", "leastsquares", "core")),
          entry(
              "search",
              Set.of(
                  "outline",
                  "piecewise",
                  "adaptive",
                  "season",
                  "noise",
                  "leastsquares",
                  "resampling",
                  "core")),
          entry("monitoring", Set.of("season", "noise", "leastsquares", "resampling", "core")),
          entry(
              "inference",
              Set.of(
                  "monitoring",
                  "search",
                  "outline",
                  "piecewise",
                  "adaptive",
                  "season",
                  "noise",
                  "selfnormalized",
                  "leastsquares",
                  "resampling",
                  "core")),
          entry("simulation", Set.of("inference", "resampling", "core")),
          entry("plots", Set.of("core")),
          entry("operations", Set.of("plots", "simulation", "inference", "resampling", "core")),
          entry("bridge", Set.of("io", "operations", "inference", "resampling", "core")),
          entry("spark", Set.of("operations", "resampling", "core")),
          entry("cli", Set.of("plots", "io", "bridge", "operations", "inference", "core")));

  private static String layer(JavaClass type) {
    String name = type.getBaseComponentType().getPackageName();
    return name.startsWith("org.modstat.") ? name.split("\\.")[2] : null;
  }

  @Test
  void importsPointOneWay() {
    List<String> wrong = new ArrayList<>();
    for (JavaClass type : CLASSES) {
      for (var dependency : type.getDirectDependenciesFromSelf()) {
        String target = layer(dependency.getTargetClass());
        if (target != null
            && !target.equals(layer(type))
            && !MAY_IMPORT.get(layer(type)).contains(target)) {
          wrong.add(dependency.getDescription());
        }
      }
    }
    assertEquals(List.of(), wrong);
  }

  @Test
  void eachStageOfTheReaderUsesOnlyEarlierOnes() {
    List<String> stages =
        List.of("text", "numbers", "times", "options", "lines", "workbook", "layout", "columns");
    List<String> order = new ArrayList<>();
    stages.forEach(stage -> order.add("org.modstat.io." + stage));
    order.add("org.modstat.io");
    List<String> wrong = new ArrayList<>();
    for (JavaClass type : CLASSES) {
      if (type.getPackageName().startsWith("org.modstat.io")) {
        int stage = order.indexOf(type.getPackageName());
        for (var dependency : type.getDirectDependenciesFromSelf()) {
          String target = dependency.getTargetClass().getBaseComponentType().getPackageName();
          if (stage < 0 || order.indexOf(target) > stage) {
            wrong.add(dependency.getDescription());
          }
        }
      }
    }
    assertEquals(List.of(), wrong);
  }

  @Test
  void theKernelsServeThePapersStatisticsAlone() {
    String kernels = "org.modstat.selfnormalized.kernels";
    noClasses()
        .that()
        .resideOutsideOfPackage("org.modstat.selfnormalized..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(kernels)
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage(kernels)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.modstat.selfnormalized")
        .check(CLASSES);
  }

  @Test
  void onlyTheReleasedPackagesHavePublicApi() {
    assertEquals(
        Set.of("core", "inference", "simulation", "spark"),
        CLASSES.stream()
            .filter(Product::isApi)
            .map(ArchitectureTests::layer)
            .collect(Collectors.toSet()));
  }

  @Test
  void onlyTheSparkPackageNeedsSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.modstat.spark")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(CLASSES);
  }

  @Test
  void transcendentalFunctionsComeFromStrictMath() {
    Set<String> inexact =
        Set.of(
            "exp", "expm1", "log", "log1p", "log10", "pow", "cbrt", "sin", "cos", "tan", "atan",
            "atan2", "tanh", "hypot");
    List<String> wrong = new ArrayList<>();
    for (JavaClass type : CLASSES) {
      for (var access : type.getCodeUnitAccessesFromSelf()) {
        if (access.getTargetOwner().isEquivalentTo(Math.class)
            && inexact.contains(access.getName())) {
          wrong.add(access.getDescription());
        }
      }
    }
    assertEquals(List.of(), wrong);
  }

  @Test
  void thePublicApiMentionsNothingInternal() {
    List<String> wrong = new ArrayList<>();
    for (JavaClass type : CLASSES) {
      for (JavaMethod method : Product.isApi(type) ? type.getMethods() : Set.<JavaMethod>of()) {
        boolean exposed =
            method.getModifiers().contains(JavaModifier.PUBLIC)
                && !method.getModifiers().contains(JavaModifier.SYNTHETIC)
                && !method.isAnnotatedWith(Internal.class);
        for (JavaClass used : exposed ? method.getAllInvolvedRawTypes() : Set.<JavaClass>of()) {
          if (used.getPackageName().startsWith("org.apache.commons")
              || (layer(used) != null && !Product.isApi(used))) {
            wrong.add(method.getFullName() + " mentions " + used.getName());
          }
        }
      }
    }
    assertEquals(List.of(), wrong);
  }
}
