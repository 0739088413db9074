package org.hopsim.runs;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hopsim.api.Node;
import org.hopsim.api.Packet;
import org.hopsim.api.Protocol;
import org.hopsim.api.RandomStream;
import org.hopsim.channel.cell.RouterState;
import org.hopsim.channel.mac.Station;
import org.hopsim.channel.mobility.Trajectory;
import org.hopsim.node.Scenario;
import org.hopsim.node.ledger.Ledger;
import org.junit.jupiter.api.Test;

/** The rules that keep one scenario and seed at one result. */
class ArchitectureTest {
  private static final String[] ACTORS = {
    "org.hopsim.channel.actor..",
    "org.hopsim.node.actor..",
    "org.hopsim.testkit..",
    "org.hopsim.engine.."
  };

  /** Everything that decides a result, the readers included. */
  private static final DescribedPredicate<JavaClass> MODELS =
      DescribedPredicate.not(
          resideInAnyPackage(ACTORS)
              .or(resideInAnyPackage("org.hopsim.runs.cli..", "org.hopsim.runs.stored..")));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("org.hopsim");

  @Test
  void eachModuleUsesOnlyThoseAboveIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("protocols")
        .definedBy("org.hopsim.api..", "org.hopsim.settings..", "org.hopsim.protocols..")
        .layer("channel")
        .definedBy("org.hopsim.channel..")
        .layer("node")
        .definedBy("org.hopsim.node..", "org.hopsim.testkit..")
        .layer("engine")
        .definedBy("org.hopsim.engine..")
        .layer("runs")
        .definedBy("org.hopsim.runs..", "org.hopsim.simulation..")
        .whereLayer("channel")
        .mayOnlyBeAccessedByLayers("node", "engine", "runs")
        .whereLayer("node")
        .mayOnlyBeAccessedByLayers("engine", "runs")
        .whereLayer("engine")
        .mayOnlyBeAccessedByLayers("runs")
        .whereLayer("runs")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.hopsim.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyActorsKnowAkka() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ACTORS)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("akka..")
        .check(CLASSES);
  }

  /** Math may round these differently from one JVM or processor to the next. */
  @Test
  void transcendentalFunctionsComeFromStrictMath() {
    forbidInModels(
        "java\\.lang\\.Math\\.(a?(sin|cos|tan)h?|atan2|exp|expm1|log|log10|log1p|pow|cbrt|hypot)");
  }

  @Test
  void modelsReadNoWallClock() {
    forbidInModels(
        "java\\.lang\\.System\\.(nanoTime|currentTimeMillis)|java\\.time\\.(Clock\\..*|.*\\.now)|java\\.util\\.Date\\..*");
  }

  @Test
  void allRandomnessComesFromTheSeed() {
    forbidInModels(
        "java\\..*Random\\..*|java\\.util\\.random\\..*|java\\..*\\.(random|randomUUID|shuffle|identityHashCode)");
  }

  @Test
  void nothingStaticCanChange() {
    fields()
        .that()
        .areStatic()
        .and()
        .areDeclaredInClassesThat(MODELS)
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .beFinal()
        .andShould()
        .notHaveRawType(describe("a mutable container", ArchitectureTest::isMutableContainer))
        .check(CLASSES);
  }

  /** Routers and stations are copied, moved and checkpointed with all that their fields reach. */
  @Test
  void stateIsData() {
    Deque<JavaClass> waiting = new ArrayDeque<>();
    CLASSES.stream().filter(ArchitectureTest::isState).forEach(waiting::add);
    Set<JavaClass> seen = new HashSet<>(waiting);
    List<String> faults = new ArrayList<>();
    while (!waiting.isEmpty()) {
      JavaClass holder = waiting.remove();
      holder.getAllSubclasses().stream().filter(seen::add).forEach(waiting::add);
      for (JavaField field : holder.getAllFields()) {
        if (field.getModifiers().contains(JavaModifier.STATIC)) {
          continue;
        }
        for (JavaClass type : field.getAllInvolvedRawTypes()) {
          if (isBehaviour(type)) {
            faults.add(field.getFullName());
          } else if (CLASSES.contain(type.getName()) && seen.add(type)) {
            waiting.add(type);
          }
        }
      }
    }
    assertThat(seen).contains(CLASSES.get(Trajectory.class), CLASSES.get(RandomStream.class));
    assertThat(faults).as("fields that hold a lambda or a Node").isEmpty();
  }

  private static boolean isState(JavaClass type) {
    return Stream.of(
            Protocol.class,
            Packet.class,
            Scenario.class,
            Ledger.class,
            Station.class,
            RouterState.class)
        .anyMatch(type::isAssignableTo);
  }

  private static boolean isBehaviour(JavaClass type) {
    return type.getPackageName().equals("java.util.function")
        || Stream.of(Node.class, Runnable.class, Comparator.class).anyMatch(type::isAssignableTo)
        || type.isAnnotatedWith(FunctionalInterface.class);
  }

  private static boolean isMutableContainer(JavaClass type) {
    boolean concreteCollection =
        !type.isInterface()
            && (type.isAssignableTo(Collection.class) || type.isAssignableTo(Map.class));
    return concreteCollection
        || type.getPackageName().startsWith("java.util.concurrent")
        || Stream.of(ThreadLocal.class, StringBuilder.class, RandomStream.class)
            .anyMatch(type::isAssignableTo);
  }

  private static void forbidInModels(String members) {
    Pattern pattern = Pattern.compile(members);
    DescribedPredicate<JavaAccess<?>> forbidden =
        describe(
            members,
            access ->
                pattern
                    .matcher(access.getTargetOwner().getName() + "." + access.getName())
                    .matches());
    noClasses().that(MODELS).should().accessTargetWhere(forbidden).check(CLASSES);
  }
}
